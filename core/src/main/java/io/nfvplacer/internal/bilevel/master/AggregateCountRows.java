package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.strategy.AttackerStrategy;
import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.spi.Column;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Integer columns for sums of x, to branch on. Nodes on a route are nearly symmetric, so branching on one x only moves
 * a fraction of an NFV to the next, while branching on their sum raises the bound.
 */
final class AggregateCountRows {
    private AggregateCountRows() {}

    /** Adds, for each type, the total of all nodes and that of the nodes whose filters count against each strategy. */
    static void add(MasterBuilder master, PlacementProgram placement, List<AttackerStrategy> strategies) {
        var all = new BitSet();
        Indices.addTo(all, placement.sites());
        Set<BitSet> groups = new LinkedHashSet<>(List.of(all));
        strategies.forEach(strategy -> groups.add(behindTheCuts(master, strategy)));
        groups.remove(new BitSet());
        for (BitSet group : groups) {
            for (int n = 0; n < placement.instance().catalogue().typeCount(); n++) {
                var sum = new LinearExpression();
                for (int v : Indices.of(group)) {
                    sum.add(placement.countColumn(n, v), 1);
                }
                LinearExpression total = master.add(
                        Column.integer(sum.value(j -> master.columns().get(j).upper()), 0), master.value(sum));
                master.require(total, sum);
                master.require(sum, total);
            }
        }
    }

    private static BitSet behindTheCuts(MasterBuilder master, AttackerStrategy strategy) {
        var nodes = new BitSet();
        for (FixedShareNetwork network : strategy.networks()) {
            for (int stage : Indices.of(network.cut(master::value).behind())) {
                network.stages().get(stage).loss().forEachFilter(filter -> nodes.set(filter.node()));
            }
        }
        return nodes;
    }
}

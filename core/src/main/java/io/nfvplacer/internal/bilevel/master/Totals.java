package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.bilevel.scenario.Cascade;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.spi.Column;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Whole columns for sums of x. Nodes on a route are much alike, so branching on one x only moves a fraction of an NFV to
 * the next. Branching on their sum settles it.
 */
final class Totals {
    private Totals() {}

    /** Adds, for each type, the total of all nodes and that of the nodes whose filters count against each scenario. */
    static void add(Draft draft, PlacementProgram placement, List<Scenario> scenarios) {
        var all = new BitSet();
        Indices.addTo(all, placement.sites());
        Set<BitSet> groups = new LinkedHashSet<>(List.of(all));
        scenarios.forEach(scenario -> groups.add(behindTheCuts(draft, scenario)));
        groups.remove(new BitSet());
        for (BitSet group : groups) {
            for (int n = 0; n < placement.instance().catalogue().typeCount(); n++) {
                var sum = new Sum();
                for (int v : Indices.of(group)) {
                    sum.add(placement.countColumn(n, v), 1);
                }
                Sum total = draft.add(
                        Column.integer(sum.value(j -> draft.columns().get(j).upper()), 0), draft.value(sum));
                draft.require(total, sum);
                draft.require(sum, total);
            }
        }
    }

    private static BitSet behindTheCuts(Draft draft, Scenario scenario) {
        var nodes = new BitSet();
        for (Cascade cascade : scenario.cascades()) {
            for (int stage : Indices.of(cascade.cut(draft::value).behind())) {
                cascade.stages().get(stage).toll().forEachFilter(filter -> nodes.set(filter.node()));
            }
        }
        return nodes;
    }
}

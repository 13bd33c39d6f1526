package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The arc-path attacker, (3) and (4): the most of Σ_p f_p − z_p Σ_v δ_pv, where f_p > 0 needs the binary z_p. */
final class ArcPathProgram {
    private final IndexedInstance network;
    private final List<AttackPath> paths;
    private final double[] filtered;
    private final int[] open;
    private final double unit;
    private final LinearProgram program;

    /** Builds the program on the paths that are wider than their filters. */
    ArcPathProgram(IndexedInstance network, List<AttackPath> paths, double[] filtered, int[] open) {
        this.network = network;
        this.paths = paths;
        this.filtered = filtered;
        this.open = open;
        unit = Arrays.stream(open).mapToDouble(p -> paths.get(p).width()).max().orElse(1) / AttackerMip.SPAN;
        LinearProgram.Builder builder = LinearProgram.builder();
        var limits = new SharedCapacityRows();
        for (int p : open) {
            share(limits, p, builder.addColumn(Column.continuous(paths.get(p).width() / unit, -1)));
        }
        for (int i = 0; i < open.length; i++) {
            if (filtered[open[i]] > 0) {
                int used = builder.addColumn(Column.integer(1, filtered[open[i]] / unit));
                builder.addRow(Row.builder()
                        .add(i, 1)
                        .add(used, -paths.get(open[i]).width() / unit)
                        .atMost(0));
            }
        }
        limits.addRowsTo(builder, unit);
        program = builder.build();
    }

    private void share(SharedCapacityRows limits, int p, int column) {
        AttackPath path = paths.get(p);
        Digraph graph = network.graph();
        double volume = network.attack(path.attack()).volume();
        limits.take(-1 - path.attack(), volume, column, p, path.width());
        for (int v : path.nodes()) {
            limits.take(v, network.forwarding(v), column, path.attack(), volume);
        }
        for (int arc : path.arcs()) {
            limits.take(graph.nodeCount() + arc, graph.bandwidth(arc), column, path.attack(), volume);
        }
    }

    WorstCase solve(WorstCase known, SolveContext context, boolean light, DoubleConsumer onBound) {
        return new AttackerMip(program, unit, this::routing).solve(known, context, light, onBound);
    }

    private AttackerRouting routing(double[] values) {
        var loading = new PathRoutingBuilder(network, paths, filtered);
        for (int i = 0; i < open.length; i++) {
            if (values[i] > Tolerance.NOISE) {
                loading.send(open[i], values[i] * unit);
            }
        }
        return loading.routing();
    }
}

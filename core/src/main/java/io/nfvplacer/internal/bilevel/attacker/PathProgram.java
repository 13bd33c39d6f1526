package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.Arrays;
import java.util.List;

/** The arc-path attacker, (3) and (4): the most of Σ_p f_p − z_p Σ_v δ_pv, where f_p > 0 needs the binary z_p. */
final class PathProgram {
    private final IndexedInstance network;
    private final List<Lane> lanes;
    private final double[] filtered;
    private final int[] open;
    private final double unit;
    private final LinearProgram program;

    /** Builds the program on the lanes that are wider than their filters. */
    PathProgram(IndexedInstance network, List<Lane> lanes, double[] filtered, int[] open) {
        this.network = network;
        this.lanes = lanes;
        this.filtered = filtered;
        this.open = open;
        unit = Arrays.stream(open).mapToDouble(p -> lanes.get(p).width()).max().orElse(1) / AttackProgram.SPAN;
        LinearProgram.Builder builder = LinearProgram.builder();
        var limits = new SharedLimits();
        for (int p : open) {
            share(limits, p, builder.addColumn(Column.continuous(lanes.get(p).width() / unit, -1)));
        }
        for (int i = 0; i < open.length; i++) {
            if (filtered[open[i]] > 0) {
                int used = builder.addColumn(Column.integer(1, filtered[open[i]] / unit));
                builder.addRow(Row.builder()
                        .add(i, 1)
                        .add(used, -lanes.get(open[i]).width() / unit)
                        .atMost(0));
            }
        }
        limits.addRowsTo(builder, unit);
        program = builder.build();
    }

    private void share(SharedLimits limits, int p, int column) {
        Lane lane = lanes.get(p);
        Digraph graph = network.graph();
        double volume = network.attack(lane.attack()).volume();
        limits.take(-1 - lane.attack(), volume, column, p, lane.width());
        for (int v : lane.nodes()) {
            limits.take(v, network.forwarding(v), column, lane.attack(), volume);
        }
        for (int arc : lane.arcs()) {
            limits.take(graph.nodeCount() + arc, graph.bandwidth(arc), column, lane.attack(), volume);
        }
    }

    Exposure solve(Exposure known, SolveContext context, boolean light) {
        return new AttackProgram(program, unit, this::assault).solve(known, context, light);
    }

    private Assault assault(double[] values) {
        var loading = new Loading(network, lanes, filtered);
        for (int i = 0; i < open.length; i++) {
            if (values[i] > Tolerance.NOISE) {
                loading.send(open[i], values[i] * unit);
            }
        }
        return loading.assault();
    }
}

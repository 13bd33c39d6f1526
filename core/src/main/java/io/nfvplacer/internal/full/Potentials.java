package io.nfvplacer.internal.full;

import io.nfvplacer.internal.network.Digraph;
import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Row;

/** (1.3) in polynomial size: d_s ≤ ϕ_s, d_v ≤ d_u + ϕ_v on each arc (u, v), and d_t ≥ ψ. */
final class Potentials {
    private Potentials() {}

    /** Adds a column d_v for each node, in their order, and the rows of one flood. */
    static void add(PlacementProgram program, int k) {
        Digraph graph = program.problem().graph();
        Flood flood = program.problem().flood(k);
        double volume = flood.volume() / program.unit(k);
        int[] potential = new int[graph.nodeCount()];
        for (int v = 0; v < potential.length; v++) {
            potential[v] = program.builder().addColumn(new Column(v == flood.target() ? volume : 0, volume, 0, false));
        }
        Row.Builder entry = program.filteringOn(k, new int[] {flood.source()});
        program.builder().addRow(entry.add(potential[flood.source()], -1).atLeast(0));
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            int v = graph.head(arc);
            Row.Builder step = program.filteringOn(k, new int[] {v});
            program.builder()
                    .addRow(step.add(potential[graph.tail(arc)], 1)
                            .add(potential[v], -1)
                            .atLeast(0));
        }
    }
}

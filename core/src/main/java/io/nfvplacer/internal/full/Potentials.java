package io.nfvplacer.internal.full;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Row;

/** (1.3) in polynomial size: d_s ≤ ϕ_s, d_v ≤ d_u + ϕ_v on each arc (u, v), and d_t ≥ ψ. */
final class Potentials {
    private Potentials() {}

    /** Adds a column d_v for each node, in their order, and the rows of one attack. */
    static void add(PlacementProgram program, int k) {
        Digraph graph = program.instance().graph();
        IndexedAttack attack = program.instance().attack(k);
        double volume = attack.volume() / program.unit(k);
        int[] potential = new int[graph.nodeCount()];
        for (int v = 0; v < potential.length; v++) {
            potential[v] = program.builder().addColumn(new Column(v == attack.target() ? volume : 0, volume, 0, false));
        }
        Row.Builder entry = program.filteringOn(k, new int[] {attack.source()});
        program.builder().addRow(entry.add(potential[attack.source()], -1).atLeast(0));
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

package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.TwoCore;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Tells whether a bandwidth or a forwarding capacity may hold back attacks that each take one simple path. */
final class Bottlenecks {
    private Bottlenecks() {}

    /** False only if every arc and node can carry, all at once, the attacks that could pass it. */
    static boolean mayBind(IndexedInstance instance) {
        Digraph graph = instance.graph();
        double total = instance.totalVolume();
        if (IntStream.range(0, graph.nodeCount()).allMatch(v -> instance.forwarding(v) >= total)
                && IntStream.range(0, graph.arcCount()).allMatch(arc -> graph.bandwidth(arc) >= total)) {
            return false;
        }
        int[][] neighbours = graph.neighbours();
        double[] nodeLoad = new double[graph.nodeCount()];
        double[] arcLoad = new double[graph.arcCount()];
        for (int k : instance.activeAttacks()) {
            IndexedAttack attack = instance.attack(k);
            var ends = new BitSet();
            ends.set(attack.source());
            ends.set(attack.target());
            // Access links are often narrow, but no attack passes one unless it starts or ends there.
            var core = new TwoCore(neighbours, ends);
            for (int v = 0; v < nodeLoad.length; v++) {
                nodeLoad[v] += core.degree(v) > 0 || ends.get(v) ? attack.volume() : 0;
            }
            for (int arc = 0; arc < arcLoad.length; arc++) {
                boolean onward = graph.tail(arc) != attack.target() && graph.head(arc) != attack.source();
                arcLoad[arc] += onward && core.holds(graph.tail(arc), graph.head(arc)) ? attack.volume() : 0;
            }
        }
        return IntStream.range(0, nodeLoad.length).anyMatch(v -> nodeLoad[v] > instance.forwarding(v))
                || IntStream.range(0, arcLoad.length).anyMatch(arc -> arcLoad[arc] > graph.bandwidth(arc));
    }
}

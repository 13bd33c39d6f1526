package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.TwoCore;
import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Series reduction: a path from one junction to the next, through nodes at which no attack starts, ends, branches or is
 * filtered. The attacker's program treats it as one arc.
 *
 * @param bandwidth the least of its arcs'
 * @param narrowest the node inside it with the least forwarding capacity, which the way back shares; or −1
 */
record ContractedPath(int tail, int head, int[] arcs, double bandwidth, int narrowest) {

    /** All such paths, without those into dead ends. The given nodes are junctions in any case. */
    static List<ContractedPath> of(IndexedInstance instance, BitSet fixed) {
        Digraph graph = instance.graph();
        var core = new TwoCore(graph.neighbours(), fixed);
        var junctions = (BitSet) fixed.clone();
        for (int v = 0; v < graph.nodeCount(); v++) {
            if (core.degree(v) > 2) {
                junctions.set(v);
            }
        }
        List<ContractedPath> contracted = new ArrayList<>();
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (junctions.get(graph.tail(arc)) && core.holds(graph.tail(arc), graph.head(arc))) {
                follow(instance, arc, junctions, core).ifPresent(contracted::add);
            }
        }
        return contracted;
    }

    private static Optional<ContractedPath> follow(
            IndexedInstance instance, int first, BitSet junctions, TwoCore core) {
        Digraph graph = instance.graph();
        Comparator<Integer> byCapacity =
                Comparator.<Integer>comparingDouble(instance::forwarding).thenComparingInt(v -> v);
        IntStream.Builder arcs = IntStream.builder().add(first);
        double bandwidth = graph.bandwidth(first);
        int narrowest = -1;
        int arc = first;
        while (!junctions.get(graph.head(arc))) {
            int before = graph.tail(arc);
            int v = graph.head(arc);
            narrowest = narrowest < 0 || byCapacity.compare(v, narrowest) < 0 ? v : narrowest;
            arc = graph.arc(v, core.next(v, before));
            if (arc < 0) {
                return Optional.empty();
            }
            arcs.add(arc);
            bandwidth = Math.min(bandwidth, graph.bandwidth(arc));
        }
        return graph.head(arc) == graph.tail(first) || bandwidth == 0
                ? Optional.empty()
                : Optional.of(new ContractedPath(
                        graph.tail(first), graph.head(arc), arcs.build().toArray(), bandwidth, narrowest));
    }
}

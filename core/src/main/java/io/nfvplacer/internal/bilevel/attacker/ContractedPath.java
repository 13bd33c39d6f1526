package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
        List<Set<Integer>> neighbours = neighboursWithoutDeadEnds(graph, fixed);
        var junctions = (BitSet) fixed.clone();
        for (int v = 0; v < graph.nodeCount(); v++) {
            if (neighbours.get(v).size() > 2) {
                junctions.set(v);
            }
        }
        List<ContractedPath> contracted = new ArrayList<>();
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (junctions.get(graph.tail(arc))
                    && neighbours.get(graph.tail(arc)).contains(graph.head(arc))) {
                follow(instance, arc, junctions, neighbours).ifPresent(contracted::add);
            }
        }
        return contracted;
    }

    private static List<Set<Integer>> neighboursWithoutDeadEnds(Digraph graph, BitSet fixed) {
        List<Set<Integer>> neighbours = new ArrayList<>();
        for (int v = 0; v < graph.nodeCount(); v++) {
            neighbours.add(new HashSet<>());
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            neighbours.get(graph.tail(arc)).add(graph.head(arc));
            neighbours.get(graph.head(arc)).add(graph.tail(arc));
        }
        for (int start = 0; start < graph.nodeCount(); start++) {
            for (int v = start; !fixed.get(v) && neighbours.get(v).size() == 1; ) {
                int only = neighbours.get(v).iterator().next();
                neighbours.get(v).clear();
                neighbours.get(only).remove(v);
                v = only;
            }
        }
        return neighbours;
    }

    private static Optional<ContractedPath> follow(
            IndexedInstance instance, int first, BitSet junctions, List<Set<Integer>> neighbours) {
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
            arc = graph.firstOut(v);
            while (arc < graph.firstOut(v + 1)
                    && (graph.head(arc) == before || !neighbours.get(v).contains(graph.head(arc)))) {
                arc++;
            }
            if (arc == graph.firstOut(v + 1)) {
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

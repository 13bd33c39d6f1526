package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/** Tells whether a bandwidth or a forwarding capacity may hold back attacks that each take one simple path. */
final class Bottlenecks {
    private Bottlenecks() {}

    /** False only if every arc and node can carry, all at once, the attacks that could pass it. */
    static boolean mayBind(IndexedInstance instance) {
        Digraph graph = instance.graph();
        int[][] neighbours = new int[graph.nodeCount()][];
        Arrays.setAll(neighbours, v -> neighbours(graph, v));
        double[] nodeLoad = new double[graph.nodeCount()];
        double[] arcLoad = new double[graph.arcCount()];
        for (int k : instance.activeAttacks()) {
            IndexedAttack attack = instance.attack(k);
            BitSet unused = deadEnds(neighbours, attack);
            for (int v = unused.nextClearBit(0); v < nodeLoad.length; v = unused.nextClearBit(v + 1)) {
                nodeLoad[v] += attack.volume();
                for (int arc = graph.firstOut(v); v != attack.target() && arc < graph.firstOut(v + 1); arc++) {
                    int head = graph.head(arc);
                    arcLoad[arc] += unused.get(head) || head == attack.source() ? 0 : attack.volume();
                }
            }
        }
        return IntStream.range(0, nodeLoad.length).anyMatch(v -> nodeLoad[v] > instance.forwarding(v))
                || IntStream.range(0, arcLoad.length).anyMatch(arc -> arcLoad[arc] > graph.bandwidth(arc));
    }

    private static int[] neighbours(Digraph graph, int v) {
        return IntStream.concat(
                        IntStream.range(graph.firstOut(v), graph.firstOut(v + 1))
                                .map(graph::head),
                        IntStream.range(graph.firstIn(v), graph.firstIn(v + 1)).map(i -> graph.tail(graph.inArc(i))))
                .distinct()
                .toArray();
    }

    // The trees that hang off the rest of the network and hold neither end of the attack. Access links are often
    // narrow.
    private static BitSet deadEnds(int[][] neighbours, IndexedAttack attack) {
        int[] degree = new int[neighbours.length];
        Deque<Integer> leaves = new ArrayDeque<>();
        for (int v = 0; v < degree.length; v++) {
            degree[v] = v == attack.source() || v == attack.target() ? Integer.MAX_VALUE : neighbours[v].length;
            if (degree[v] <= 1) {
                leaves.push(v);
            }
        }
        var dead = new BitSet();
        while (!leaves.isEmpty()) {
            int leaf = leaves.pop();
            dead.set(leaf);
            for (int v : neighbours[leaf]) {
                if (--degree[v] == 1) {
                    leaves.push(v);
                }
            }
        }
        return dead;
    }
}

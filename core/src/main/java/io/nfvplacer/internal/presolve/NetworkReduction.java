package io.nfvplacer.internal.presolve;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Shrinks the network, and keeps for every attack the same sets of nodes with room on its paths. Nodes without room that
 * are linked both ways become one. A node that is no end of an attack goes if no simple path passes it, and is bridged if
 * it has no room and only two neighbours.
 */
public final class NetworkReduction implements Reduction {
    private final BitSet room;
    private final IndexedInstance reduced;

    /** By node, one that it was joined to, or itself. */
    private final int[] region;

    /** By node, its new number, or −1. */
    private final int[] number;

    private final int[] kept;
    private final Neighbours[] out;
    private final Neighbours[] in;

    /** The nodes at the other end of one node's arcs, each once. */
    private static final class Neighbours {
        int[] nodes = new int[2];
        int size;

        void add(int v) {
            if (find(v) < 0) {
                nodes = size < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * size);
                nodes[size++] = v;
            }
        }

        void remove(int v) {
            nodes[find(v)] = nodes[--size];
        }

        int find(int v) {
            int at = size - 1;
            while (at >= 0 && nodes[at] != v) {
                at--;
            }
            return at;
        }
    }

    public NetworkReduction(IndexedInstance instance) {
        Digraph graph = instance.graph();
        room = instance.catalogue().nodesWithRoom();
        region = IntStream.range(0, graph.nodeCount()).toArray();
        out = new Neighbours[region.length];
        in = new Neighbours[region.length];
        joinRegions(graph);
        var ends = new BitSet();
        for (IndexedAttack attack : instance.attacks()) {
            ends.set(regionOf(attack.source()));
            ends.set(regionOf(attack.target()));
        }
        kept = Indices.of(eliminate(ends));
        number = new int[region.length];
        Arrays.fill(number, -1);
        for (int i = 0; i < kept.length; i++) {
            number[kept[i]] = i;
        }
        double[] unlimited = new double[kept.length];
        Arrays.fill(unlimited, Double.POSITIVE_INFINITY);
        reduced = new IndexedInstance(
                remainingGraph(graph.isSymmetric()),
                unlimited,
                reduce(instance.catalogue()),
                instance.attacks().stream().map(this::renumbered).toList());
    }

    private void joinRegions(Digraph graph) {
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            int u = graph.tail(arc);
            int v = graph.head(arc);
            if (u < v && !room.get(u) && !room.get(v) && (graph.isSymmetric() || graph.arc(v, u) >= 0)) {
                region[regionOf(v)] = regionOf(u);
            }
        }
        Arrays.setAll(out, v -> new Neighbours());
        Arrays.setAll(in, v -> new Neighbours());
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            link(regionOf(graph.tail(arc)), regionOf(graph.head(arc)));
        }
    }

    private int regionOf(int node) {
        int v = node;
        while (region[v] != v) {
            region[v] = region[region[v]];
            v = region[v];
        }
        return v;
    }

    private void link(int u, int v) {
        if (u != v) {
            out[u].add(v);
            in[v].add(u);
        }
    }

    /** Removes nodes for as long as it can, and returns those that are left. */
    private BitSet eliminate(BitSet ends) {
        var left = new BitSet();
        left.set(0, region.length);
        var waiting = (BitSet) left.clone();
        while (!waiting.isEmpty()) {
            for (int v = waiting.nextSetBit(0); v >= 0; v = waiting.nextSetBit(v + 1)) {
                waiting.clear(v);
                if (!ends.get(v) && isNeedless(v)) {
                    left.clear(v);
                    bridge(v, waiting);
                }
            }
        }
        return left;
    }

    private boolean isNeedless(int v) {
        if (in[v].size == 0 || out[v].size == 0) {
            return true;
        }
        int neighbours = in[v].size;
        for (int i = 0; i < out[v].size && neighbours <= 2; i++) {
            neighbours += in[v].find(out[v].nodes[i]) < 0 ? 1 : 0;
        }
        return neighbours <= (room.get(v) ? 1 : 2);
    }

    private void bridge(int v, BitSet waiting) {
        for (int i = 0; i < out[v].size; i++) {
            in[out[v].nodes[i]].remove(v);
            waiting.set(out[v].nodes[i]);
        }
        for (int i = 0; i < in[v].size; i++) {
            int u = in[v].nodes[i];
            out[u].remove(v);
            waiting.set(u);
            for (int j = 0; j < out[v].size; j++) {
                link(u, out[v].nodes[j]);
            }
        }
    }

    private Digraph remainingGraph(boolean symmetric) {
        IntStream.Builder tails = IntStream.builder();
        IntStream.Builder heads = IntStream.builder();
        for (int u : kept) {
            for (int i = 0; i < out[u].size; i++) {
                if (!symmetric || u < out[u].nodes[i]) {
                    tails.add(number[u]);
                    heads.add(number[out[u].nodes[i]]);
                }
            }
        }
        int[] from = tails.build().toArray();
        double[] unlimited = new double[from.length];
        Arrays.fill(unlimited, Double.POSITIVE_INFINITY);
        return Digraph.of(kept.length, from, heads.build().toArray(), unlimited, symmetric);
    }

    private IndexedAttack renumbered(IndexedAttack attack) {
        var barred = new BitSet();
        for (int v : attack.barred()) {
            if (room.get(v) && number[v] >= 0) {
                barred.set(number[v]);
            }
        }
        return attack.between(number[regionOf(attack.source())], number[regionOf(attack.target())], Indices.of(barred));
    }

    /** Any catalogue of the larger network, for the reduced one. */
    public NfvCatalogue reduce(NfvCatalogue catalogue) {
        return catalogue.renumbered(kept, room);
    }

    @Override
    public IndexedInstance reduced() {
        return reduced;
    }

    @Override
    public IndexedPlan reduce(IndexedPlan plan) {
        return plan.moved(v -> number[v]);
    }

    @Override
    public IndexedPlan restore(IndexedPlan plan) {
        return plan.moved(v -> kept[v]);
    }
}

package io.nfvplacer.internal.cut;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.BitSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** A set S of attacks with one path each, and what a point filters of them on the union T of those paths. Mutable. */
final class Tree {
    private final IndexedInstance instance;
    private final Point point;
    private final SortedMap<Integer, int[]> paths = new TreeMap<>();
    private final BitSet nodes = new BitSet();
    private final int[] crossings;
    private final double[] filtered;

    Tree(IndexedInstance instance, Point point) {
        this.instance = instance;
        this.point = point;
        crossings = new int[instance.nodeCount()];
        filtered = new double[instance.nodeCount()];
    }

    /** Each attack of S with the nodes of its path at which it can be filtered. Do not change the map. */
    SortedMap<Integer, int[]> paths() {
        return paths;
    }

    /** T. Do not change the set. */
    BitSet nodes() {
        return nodes;
    }

    /** Σ ϕ^k_v over the attacks whose path holds v. */
    double filtered(int v) {
        return filtered[v] > Tolerance.NOISE / 2 ? filtered[v] : 0;
    }

    void add(int k, int[] path) {
        var usable = new BitSet();
        for (int v : path) {
            usable.set(v, instance.mayFilter(k, v));
        }
        int[] members = Indices.of(usable);
        paths.put(k, members);
        count(k, members, 1);
    }

    void remove(int k) {
        count(k, Objects.requireNonNull(paths.remove(k)), -1);
    }

    void clear() {
        while (!paths.isEmpty()) {
            remove(paths.firstKey());
        }
    }

    private void count(int k, int[] members, int sign) {
        for (int v : members) {
            crossings[v] += sign;
            nodes.set(v, crossings[v] > 0);
            filtered[v] += sign * point.filtering(k, v);
        }
    }
}

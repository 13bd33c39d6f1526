package io.nfvplacer.internal.graph;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What is left of a network, whatever the links' directions, once leaves are taken off one by one. A simple path between
 * two nodes that are left stays among them. Immutable.
 */
public final class TwoCore {
    private final int[][] neighbours;
    private final int[] degree;
    private final int[] parent;

    /** Takes the {@link Digraph#neighbours}, and the nodes that stay even as leaves. */
    public TwoCore(int[][] neighbours, BitSet kept) {
        this.neighbours = neighbours;
        degree = Arrays.stream(neighbours).mapToInt(list -> list.length).toArray();
        parent = new int[degree.length];
        Arrays.fill(parent, -1);
        for (int start = 0; start < degree.length; start++) {
            for (int v = start; degree[v] == 1 && !kept.get(v); v = parent[v]) {
                parent[v] = next(v, v);
                degree[v] = 0;
                degree[parent[v]]--;
            }
        }
    }

    /** How many neighbours a node has left; 0 if it was taken off. */
    public int degree(int v) {
        return degree[v];
    }

    /** Whether the link between two neighbours is left. */
    public boolean holds(int u, int v) {
        return degree[u] > 0 && degree[v] > 0;
    }

    /** The node from which a leaf was taken off, or −1. */
    int parent(int v) {
        return parent[v];
    }

    /** A neighbour that is left, other than the previous one. There must be one. */
    public int next(int v, int previous) {
        int i = 0;
        while (neighbours[v][i] == previous || parent[neighbours[v][i]] >= 0) {
            i++;
        }
        return neighbours[v][i];
    }
}

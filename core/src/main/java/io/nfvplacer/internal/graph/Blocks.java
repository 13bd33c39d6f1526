package io.nfvplacer.internal.graph;

import java.util.Arrays;

/**
 * The biconnected components of a network, whatever the links' directions, as a tree that hangs from one node (Hopcroft
 * and Tarjan, Commun. ACM 16, 1973). A simple path to that node stays in the blocks above its start. Unlike JGraphT's, the
 * search does not recurse, so a long chain overflows no stack. Immutable.
 */
public final class Blocks {
    /** By node, when the search reached it, from 1; 0 if it did not. */
    private final int[] order;

    private final int[] parent;

    /** By node, the block that holds the link to its parent. A block goes by the number of its first such node. */
    private final int[] block;

    /** Takes the {@link Digraph#neighbours}. */
    public Blocks(int[][] neighbours, int root) {
        order = new int[neighbours.length];
        parent = new int[order.length];
        block = new int[order.length];
        int[] low = new int[order.length];
        int[] next = new int[order.length];
        int[] reached = new int[order.length];
        int count = 1;
        order[root] = 1;
        parent[root] = -1;
        for (int v = root; v >= 0; ) {
            if (next[v] == neighbours[v].length) {
                if (parent[v] >= 0) {
                    low[parent[v]] = Math.min(low[parent[v]], low[v]);
                }
                v = parent[v];
                continue;
            }
            int w = neighbours[v][next[v]++];
            if (order[w] > 0) {
                low[v] = Math.min(low[v], order[w]);
            } else {
                reached[count++] = w;
                order[w] = count;
                low[w] = count;
                parent[w] = v;
                v = w;
            }
        }
        for (int i = 1; i < count; i++) {
            int v = reached[i];
            block[v] = low[v] >= order[parent[v]] ? v : block[parent[v]];
        }
    }

    /** For each block that a simple path from a node to the root passes, the node at which it enters; else −1. */
    public int[] entries(int start) {
        int[] entry = new int[order.length];
        Arrays.fill(entry, -1);
        for (int v = start; order[v] > 1; v = parent[block[v]]) {
            entry[block[v]] = v;
        }
        return entry;
    }

    /** False if no simple path with these {@link #entries} takes the link from u to v. */
    public boolean mayTake(int[] entries, int u, int v) {
        int own = block[order[u] > order[v] ? u : v];
        return order[u] > 0 && entries[own] >= 0 && v != entries[own] && u != parent[own];
    }
}

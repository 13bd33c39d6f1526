package io.nfvplacer.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A node u dominates v if every simple path from a source to a target that passes v also passes u. This finds the two
 * common cases in linear time, whatever the links' directions: v lies in a tree that hangs off the network, or in a chain.
 */
public final class Dominators {
    /** A chain is followed so far in each direction, so that a long one takes no quadratic time. */
    private static final int MOST_STEPS = 16;

    private final int[][] neighbours;
    private final int[] degree;
    // Once leaves are taken off one by one: where each hung, and whether it or a leaf of it was a source or a target.
    private final int[] parent;
    private final BitSet holdsSource;
    private final BitSet holdsTarget;

    public Dominators(Digraph graph, BitSet sources, BitSet targets) {
        neighbours = new int[graph.nodeCount()][];
        Arrays.setAll(neighbours, v -> neighbours(graph, v));
        degree = Arrays.stream(neighbours).mapToInt(list -> list.length).toArray();
        parent = new int[degree.length];
        Arrays.fill(parent, -1);
        holdsSource = (BitSet) sources.clone();
        holdsTarget = (BitSet) targets.clone();
        for (int start = 0; start < degree.length; start++) {
            for (int v = start; degree[v] == 1; v = parent[v]) {
                parent[v] = next(v, v);
                degree[v] = 0;
                degree[parent[v]]--;
                holdsSource.set(parent[v], holdsSource.get(parent[v]) || holdsSource.get(v));
                holdsTarget.set(parent[v], holdsTarget.get(parent[v]) || holdsTarget.get(v));
            }
        }
    }

    private static int[] neighbours(Digraph graph, int v) {
        int out = graph.firstOut(v + 1) - graph.firstOut(v);
        int[] ends = new int[out + graph.firstIn(v + 1) - graph.firstIn(v)];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = i < out ? graph.head(graph.firstOut(v) + i) : graph.tail(graph.inArc(graph.firstIn(v) + i - out));
        }
        Arrays.sort(ends);
        int distinct = 0;
        for (int u : ends) {
            if (u != v && (distinct == 0 || u != ends[distinct - 1])) {
                ends[distinct++] = u;
            }
        }
        return Arrays.copyOf(ends, distinct);
    }

    /** A neighbour that is still there, other than the previous one. */
    private int next(int v, int previous) {
        int i = 0;
        while (neighbours[v][i] == previous || parent[neighbours[v][i]] >= 0) {
            i++;
        }
        return neighbours[v][i];
    }

    /** Some nodes that dominate v, with the further after the nearer. None if v is in a tree that no path enters. */
    public List<Integer> of(int v) {
        List<Integer> dominators = new ArrayList<>();
        // A path that ends in a tree must leave it, unless the tree holds its other end too.
        for (int u = v;
                parent[u] >= 0 && holdsSource.get(u) != holdsTarget.get(u) && dominators.size() < MOST_STEPS;
                u = parent[u]) {
            dominators.add(parent[u]);
        }
        if (isInChain(v)) {
            int left = next(v, v);
            followChain(v, left, dominators);
            followChain(v, next(v, left), dominators);
        }
        return dominators;
    }

    private boolean isInChain(int v) {
        return degree[v] == 2 && !holdsSource.get(v) && !holdsTarget.get(v);
    }

    private void followChain(int start, int first, List<Integer> dominators) {
        int previous = start;
        int v = first;
        for (int steps = 0; steps < MOST_STEPS && v != start; steps++) {
            dominators.add(v);
            int following = isInChain(v) ? next(v, previous) : start;
            previous = v;
            v = following;
        }
    }
}

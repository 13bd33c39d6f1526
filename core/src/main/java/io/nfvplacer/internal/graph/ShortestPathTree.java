package io.nfvplacer.internal.graph;

import java.util.Arrays;

/**
 * The lightest paths from all nodes to one target, under node weights that only fall. After a fall, Dijkstra's algorithm
 * visits only the nodes that gain by it (Ramalingam and Reps, J. Algorithms 21, 1996). Not thread-safe.
 */
public final class ShortestPathTree {
    private final Digraph graph;
    private final NodeHeap heap = new NodeHeap();
    private final int[] next;

    /** By node, the weight of its path without itself. */
    private final double[] beyond;

    private double[] weight = {};

    public ShortestPathTree(Digraph graph) {
        this.graph = graph;
        next = new int[graph.nodeCount()];
        beyond = new double[next.length];
    }

    /** Starts anew, and takes over the weights. Returns about how many elementary steps that took. */
    public long grow(int target, double[] newWeight) {
        weight = newWeight;
        Arrays.fill(beyond, Double.POSITIVE_INFINITY);
        Arrays.fill(next, -1);
        beyond[target] = 0;
        heap.add(target, weight[target]);
        return update();
    }

    /** Gives a node less weight. The paths follow at the next {@link #update}. */
    public void lower(int v, double newWeight) {
        if (newWeight < weight[v]) {
            weight[v] = newWeight;
            heap.add(v, distance(v));
        }
    }

    /** Mends the paths, and returns about how many elementary steps that took. */
    public long update() {
        long work = 0;
        while (!heap.isEmpty()) {
            double level = heap.leastKey();
            int v = heap.poll();
            for (int i = graph.firstIn(v); level <= distance(v) && i < graph.firstIn(v + 1); i++) {
                int u = graph.tail(graph.inArc(i));
                if (level < beyond[u]) {
                    beyond[u] = level;
                    next[u] = v;
                    heap.add(u, distance(u));
                }
            }
            work += 40;
        }
        return work;
    }

    /** The weight of a node's path, both ends included. */
    public double distance(int v) {
        return beyond[v] + weight[v];
    }

    /** The same without the node itself. */
    public double beyond(int v) {
        return beyond[v];
    }

    /** The node that follows on the path; −1 at the target. */
    public int next(int v) {
        return next[v];
    }
}

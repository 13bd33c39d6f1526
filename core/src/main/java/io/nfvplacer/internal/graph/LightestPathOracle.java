package io.nfvplacer.internal.graph;

import java.util.Arrays;
import java.util.Optional;

/**
 * Shortest paths under node weights: Dijkstra's algorithm with each arc weighed by its head, starting from the source's
 * own weight. Not thread-safe; one oracle reuses its arrays for any number of searches.
 *
 * <p>With weights on nodes, the first label that a node gets is final. Nodes of weight 0, which are nearly all, go
 * through a queue instead of the heap. So a search costs O(|E| + s log s) for s weighted nodes, and it prefers few hops.
 */
public final class LightestPathOracle {
    private final Digraph graph;
    private final double[] distance;
    private final int[] previous;
    private final int[] queue;
    private final NodeHeap heap;

    public LightestPathOracle(Digraph graph) {
        this.graph = graph;
        distance = new double[graph.nodeCount()];
        previous = new int[graph.nodeCount()];
        queue = new int[graph.nodeCount()];
        heap = new NodeHeap();
    }

    /** The lightest path, if it weighs less than the limit. */
    public Optional<WeightedPath> lighterThan(double limit, int source, int target, double[] weight) {
        search(source, target, weight, limit);
        if (!(distance[target] < limit)) {
            return Optional.empty();
        }
        int length = 1;
        for (int v = target; v != source; v = previous[v]) {
            length++;
        }
        int[] nodes = new int[length];
        for (int v = target; length > 0; v = previous[v]) {
            nodes[--length] = v;
        }
        return Optional.of(new WeightedPath(nodes, distance[target]));
    }

    /** The lightest path, if there is a path of finite weight. */
    public Optional<WeightedPath> lightest(int source, int target, double[] weight) {
        return lighterThan(Double.POSITIVE_INFINITY, source, target, weight);
    }

    /** The weight of the lightest path to each node, both ends included. The next search overwrites the array. */
    public double[] distances(int source, double[] weight) {
        search(source, -1, weight, Double.POSITIVE_INFINITY);
        return distance;
    }

    private void search(int source, int target, double[] weight, double limit) {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        heap.clear();
        distance[source] = weight[source];
        heap.add(source, distance[source]);
        while (!heap.isEmpty() && heap.leastKey() < limit) {
            double level = heap.leastKey();
            int size = 0;
            queue[size++] = heap.poll();
            for (int i = 0; i < size; i++) {
                int u = queue[i];
                for (int arc = graph.firstOut(u), end = graph.firstOut(u + 1); arc < end; arc++) {
                    int v = graph.head(arc);
                    if (distance[v] == Double.POSITIVE_INFINITY) {
                        distance[v] = level + weight[v];
                        previous[v] = u;
                        if (v == target) {
                            return;
                        } else if (weight[v] == 0) {
                            queue[size++] = v;
                        } else {
                            heap.add(v, distance[v]);
                        }
                    }
                }
            }
        }
    }
}

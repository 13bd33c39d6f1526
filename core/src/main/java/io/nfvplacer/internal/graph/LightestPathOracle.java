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
    private final int[] labelled;
    private final int[] queue;
    private final NodeHeap heap = new NodeHeap();
    private int labels;
    private long work;
    private int queueStart;
    private int queueEnd;

    private int target;
    private double[] weight = {};
    private double limit;

    public LightestPathOracle(Digraph graph) {
        this.graph = graph;
        distance = new double[graph.nodeCount()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        previous = new int[graph.nodeCount()];
        labelled = new int[graph.nodeCount()];
        queue = new int[graph.nodeCount()];
    }

    /** The lightest path, if it weighs less than the limit. */
    public Optional<WeightedPath> lighterThan(double limit, int source, int target, double[] weight) {
        begin(source, target, weight, limit);
        advance(Integer.MAX_VALUE);
        return weight() < limit ? Optional.of(new WeightedPath(pathTo(target), weight())) : Optional.empty();
    }

    /** The lightest path, if there is a path of finite weight. */
    public Optional<WeightedPath> lightest(int source, int target, double[] weight) {
        return lighterThan(Double.POSITIVE_INFINITY, source, target, weight);
    }

    /** The weight of the lightest path to each node, both ends included. The next search overwrites the array. */
    public double[] distances(int source, double[] weight) {
        begin(source, -1, weight, Double.POSITIVE_INFINITY);
        advance(Integer.MAX_VALUE);
        return distance;
    }

    /** The path on which the last search reached a node. */
    public int[] pathTo(int end) {
        int length = 0;
        for (int v = end; v >= 0; v = previous[v]) {
            length++;
        }
        int[] nodes = new int[length];
        for (int v = end; v >= 0; v = previous[v]) {
            nodes[--length] = v;
        }
        return nodes;
    }

    /** Starts a search for a path that weighs less than a limit, which {@link #advance} carries out. */
    public void begin(int source, int newTarget, double[] newWeight, double newLimit) {
        target = newTarget;
        weight = newWeight;
        limit = newLimit;
        if (labels > distance.length / 8) {
            Arrays.fill(distance, Double.POSITIVE_INFINITY);
            labels = 0;
        }
        while (labels > 0) {
            distance[labelled[--labels]] = Double.POSITIVE_INFINITY;
        }
        queueStart = 0;
        queueEnd = 0;
        heap.clear();
        if (weight[source] < Double.POSITIVE_INFINITY) {
            label(source, weight[source], -1);
            heap.add(source, weight[source]);
        }
    }

    /** Scans at most so many nodes, and tells whether the search has ended. */
    public boolean advance(int most) {
        for (int scanned = 0; scanned < most; scanned++) {
            boolean exhausted = queueStart == queueEnd && (heap.isEmpty() || !(heap.leastKey() < limit));
            if (exhausted || (target >= 0 && distance[target] < Double.POSITIVE_INFINITY)) {
                return true;
            }
            scan(queueStart < queueEnd ? queue[queueStart++] : heap.poll());
        }
        return false;
    }

    /** Once the search has ended: the weight of the lightest path, or else a figure that is at least the limit. */
    public double weight() {
        return distance[target];
    }

    /** About how many elementary steps all searches have taken. */
    public long work() {
        return work;
    }

    private void scan(int u) {
        double level = distance[u];
        for (int arc = graph.firstOut(u), end = graph.firstOut(u + 1); arc < end; arc++) {
            int v = graph.head(arc);
            if (distance[v] == Double.POSITIVE_INFINITY && weight[v] < Double.POSITIVE_INFINITY) {
                label(v, level + weight[v], u);
                if (weight[v] == 0) {
                    queue[queueEnd++] = v;
                } else {
                    heap.add(v, distance[v]);
                }
            }
        }
    }

    private void label(int v, double length, int before) {
        distance[v] = length;
        previous[v] = before;
        labelled[labels++] = v;
        work += weight[v] == 0 ? 10 : 30;
    }
}

package io.nfvplacer.internal.graph;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The lightest set of nodes that meets every path from a source to a target, ends included: a minimum cut of the graph
 * with each node split in two (Ford and Fulkerson, Flows in Networks, 1962). It augments along wide paths first, as in
 * capacity scaling, since a search that fails ends as soon as either side is enclosed. Not thread-safe.
 */
public final class NodeCutFinder {
    /** After a search that failed, the next takes edges down to this share of the widest that was in the way. */
    private static final double SCALING = 0.5;

    private final int nodes;
    private final AugmentingPaths search;

    // By edge, as AugmentingPaths numbers them.
    private final double[] capacity;
    private final double[] residual;

    /** The edges whose room differs from their capacity. */
    private int[] changed = new int[16];

    private int changes;
    private int source;
    private int target;
    private double negligible;
    private double flow;
    private List<int[]> paths = new ArrayList<>();
    private long work;

    public NodeCutFinder(Digraph graph) {
        nodes = graph.nodeCount();
        capacity = new double[2 * (nodes + graph.arcCount())];
        for (int edge = 2 * nodes; edge < capacity.length; edge += 2) {
            capacity[edge] = Double.POSITIVE_INFINITY;
        }
        residual = capacity.clone();
        search = new AugmentingPaths(graph, residual);
    }

    /** Sets the weights and starts from no flow. A weight is 0 or more, and infinite where a node may not be cut. */
    public void reset(int newSource, int newTarget, double[] weight) {
        setWeights(weight);
        begin(newSource, newTarget, 1);
    }

    /** Sets the weights with which each {@link #begin} starts. */
    public void setWeights(double[] weight) {
        for (int v = 0; v < nodes; v++) {
            capacity[2 * v] = weight[v];
            residual[2 * v] = weight[v];
        }
        work += 2L * nodes;
    }

    /** Starts from no flow. The caller will multiply the flow by this scale, which tells how little is negligible. */
    public void begin(int newSource, int newTarget, double scale) {
        while (changes > 0) {
            int edge = changed[--changes];
            residual[edge] = capacity[edge];
            residual[edge ^ 1] = capacity[edge ^ 1];
        }
        source = newSource;
        target = newTarget;
        negligible = Tolerance.NOISE / scale;
        flow = 0;
        paths = new ArrayList<>();
    }

    /** Gives a node another weight, for this flow only. It must be at least the flow through the node. */
    public void setWeight(int v, double weight) {
        reserve(1);
        changed[changes++] = 2 * v;
        residual[2 * v] = weight - flowThrough(v);
    }

    private void reserve(int more) {
        if (changes + more > changed.length) {
            changed = Arrays.copyOf(changed, 2 * (changes + more));
        }
    }

    /** The augmenting paths since the flow began. */
    public List<int[]> paths() {
        return paths;
    }

    /** Sends what fits along the {@link #paths} of an earlier flow between the same ends. That spares most searches. */
    public void warmStart(List<int[]> earlier) {
        for (int i = 0; i < earlier.size() && Double.isFinite(flow); i++) {
            send(earlier.get(i));
        }
    }

    /** A lower bound on the weight of any cut, and the weight of the last one found. */
    public double flow() {
        return flow;
    }

    /** The part of that flow which passes a node. */
    public double flowThrough(int v) {
        return residual[2 * v + 1];
    }

    /** About how many elementary steps all searches have taken: a clock that every run reads alike. */
    public long work() {
        return work + 12 * search.scanned();
    }

    /** The lightest cut, if it weighs less than the limit. */
    public Optional<int[]> lighterThan(double limit) {
        double threshold = Math.max(negligible, SCALING * Math.min(limit - flow, Double.MAX_VALUE));
        while (flow < limit) {
            int[] path = search.find(source, target, threshold);
            if (path.length > 0) {
                send(path);
            } else if (search.widestBlocked() > negligible) {
                threshold = Math.max(negligible, SCALING * search.widestBlocked());
            } else {
                return Optional.of(search.cut());
            }
        }
        return Optional.empty();
    }

    private void send(int[] path) {
        double amount = Double.POSITIVE_INFINITY;
        work += 2L * path.length;
        for (int edge : path) {
            amount = residual[edge] < amount ? residual[edge] : amount;
        }
        if (amount > negligible) {
            flow += amount;
            paths.add(path);
            reserve(path.length);
            for (int i = 0; i < path.length && amount < Double.POSITIVE_INFINITY; i++) {
                residual[path[i]] -= amount;
                residual[path[i] ^ 1] += amount;
                changed[changes++] = path[i];
            }
            work += 4L * path.length;
        }
    }
}

package io.nfvplacer.internal.graph;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The lightest set of nodes that meets every path from a source to a target, ends included: a minimum cut of the graph
 * with each node v split into an arc from 2v to 2v + 1 (Ford and Fulkerson, Flows in Networks, 1962). Not thread-safe.
 */
public final class NodeCutFinder {
    private final MaxFlow network;
    private final int nodes;
    private int from;
    private int to;
    private double flow;
    private List<int[]> paths = new ArrayList<>();
    private long resets;

    public NodeCutFinder(Digraph graph) {
        nodes = graph.nodeCount();
        network = new MaxFlow(2 * graph.nodeCount(), Tolerance.NOISE);
        for (int v = 0; v < graph.nodeCount(); v++) {
            network.addArc(2 * v, 2 * v + 1, 0);
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            network.addArc(2 * graph.tail(arc) + 1, 2 * graph.head(arc), Double.POSITIVE_INFINITY);
        }
    }

    /** Starts from no flow. A weight is 0 or more, and infinite where a node may not be cut. */
    public void reset(int source, int target, double[] weight) {
        network.reset(weight, nodes);
        from = 2 * source;
        to = 2 * target + 1;
        flow = 0;
        resets++;
        paths = new ArrayList<>();
    }

    /** The augmenting paths since the last reset. */
    public List<int[]> paths() {
        return paths;
    }

    /** Sends what fits along the {@link #paths} of an earlier flow between the same ends. That spares most searches. */
    public void warmStart(List<int[]> earlier) {
        for (int i = 0; i < earlier.size() && Double.isFinite(flow); i++) {
            send(earlier.get(i));
        }
    }

    /** Raises a node's weight to this, if it is lower, and keeps the flow. */
    public void raise(int v, double weight) {
        network.raise(v, weight);
    }

    /** A lower bound on the weight of any cut, and the weight of the last one found. */
    public double flow() {
        return flow;
    }

    /** The part of that flow which passes a node. */
    public double flowThrough(int v) {
        return network.flow(v);
    }

    /** About how many elementary steps all searches have taken: a clock that every run reads alike. */
    public long work() {
        return 12 * network.scanned() + 4 * resets * nodes;
    }

    /** The lightest cut, if it weighs less than the limit. */
    public Optional<int[]> lighterThan(double limit) {
        while (flow < limit) {
            int[] path = network.augmentingPath(from, to);
            if (path.length == 0) {
                return Optional.of(network.splitArcsInCut());
            }
            send(path);
        }
        return Optional.empty();
    }

    private void send(int[] path) {
        double amount = network.push(path, Double.POSITIVE_INFINITY);
        flow += amount;
        if (amount > 0) {
            paths.add(path);
        }
    }
}

package io.nfvplacer.internal.graph;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The lightest set of nodes that meets every path from a source to a target, ends included, by Ford and Fulkerson's
 * augmenting paths on the graph with each node split in two. Not thread-safe.
 *
 * <p>JGraphT's flows would start afresh on the whole graph. Here a weight can be raised and the flow kept, and each
 * search runs from both ends and stops when either is shut in, so a cut near an end costs next to nothing.
 */
public final class NodeCutFinder {
    private static final double EMPTY = Tolerance.NOISE;

    // Node v enters at 2v and leaves at 2v + 1, through edge 2v. Edge e ^ 1 is the reverse of edge e.
    private final int[] firstEdge;
    private final int[] nextEdge;
    private final int[] head;
    private final double[] unused;
    private final double[] residual;
    private final Side forward;
    private final Side backward;
    private int searches;
    private int from;
    private int to;
    private double flow;

    public NodeCutFinder(Digraph graph) {
        int nodes = graph.nodeCount();
        firstEdge = new int[2 * nodes];
        Arrays.fill(firstEdge, -1);
        nextEdge = new int[2 * (nodes + graph.arcCount())];
        head = new int[nextEdge.length];
        unused = new double[nextEdge.length];
        residual = new double[nextEdge.length];
        for (int v = 0; v < nodes; v++) {
            join(2 * v, 2 * v, 2 * v + 1);
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            join(2 * (nodes + arc), 2 * graph.tail(arc) + 1, 2 * graph.head(arc));
        }
        forward = new Side(0);
        backward = new Side(1);
    }

    private void join(int edge, int u, int v) {
        unused[edge] = Double.POSITIVE_INFINITY;
        head[edge] = v;
        nextEdge[edge] = firstEdge[u];
        firstEdge[u] = edge;
        head[edge + 1] = u;
        nextEdge[edge + 1] = firstEdge[v];
        firstEdge[v] = edge + 1;
    }

    /** Starts from no flow. A weight is 0 or more, and infinite where a node may not be cut. */
    public void reset(int source, int target, double[] weight) {
        System.arraycopy(unused, 0, residual, 0, unused.length);
        for (int v = 0; v < weight.length; v++) {
            residual[2 * v] = weight[v];
        }
        from = 2 * source;
        to = 2 * target + 1;
        flow = 0;
    }

    /** Raises a node's weight to this, if it is lower. */
    public void raise(int v, double weight) {
        residual[2 * v] = Math.max(residual[2 * v], weight - residual[2 * v + 1]);
    }

    /** A lower bound on the weight of any cut, and the weight of the last one found. */
    public double flow() {
        return flow;
    }

    /** The lightest cut, if it weighs less than the limit. */
    public Optional<int[]> lighterThan(double limit) {
        while (flow < limit) {
            searches++;
            forward.begin(from);
            backward.begin(to);
            int meeting = -1;
            while (meeting < 0) {
                Side side = forward.waiting() <= backward.waiting() ? forward : backward;
                if (side.waiting() == 0) {
                    return Optional.of(side.border());
                }
                meeting = side.expand(side == forward ? backward : forward);
            }
            double amount = Math.min(forward.narrowest(meeting), backward.narrowest(meeting));
            flow += amount;
            if (Double.isFinite(amount)) {
                forward.push(meeting, amount);
                backward.push(meeting, amount);
            }
        }
        return Optional.empty();
    }

    /** A breadth-first search in the residual graph: along its edges, or with {@code flip} 1 against them. */
    private final class Side {
        private final int flip;
        private final int[] seenAt = new int[firstEdge.length];
        private final int[] via = new int[firstEdge.length];
        private final int[] queue = new int[firstEdge.length];
        private int done;
        private int size;

        Side(int flip) {
            this.flip = flip;
        }

        void begin(int end) {
            seenAt[end] = searches;
            queue[0] = end;
            done = 0;
            size = 1;
        }

        int waiting() {
            return size - done;
        }

        /** Scans one vertex, and returns where it met the other side, or −1. */
        int expand(Side other) {
            for (int edge = firstEdge[queue[done++]]; edge >= 0; edge = nextEdge[edge]) {
                int v = head[edge];
                if (seenAt[v] != searches && residual[edge ^ flip] > EMPTY) {
                    seenAt[v] = searches;
                    via[v] = edge;
                    queue[size++] = v;
                    if (other.seenAt[v] == searches) {
                        return v;
                    }
                }
            }
            return -1;
        }

        double narrowest(int meeting) {
            double least = Double.POSITIVE_INFINITY;
            for (int v = meeting; v != queue[0]; v = head[via[v] ^ 1]) {
                least = Math.min(least, residual[via[v] ^ flip]);
            }
            return least;
        }

        void push(int meeting, double amount) {
            for (int v = meeting; v != queue[0]; v = head[via[v] ^ 1]) {
                residual[via[v] ^ flip] -= amount;
                residual[via[v] ^ flip ^ 1] += amount;
            }
        }

        /** The nodes that the search reached and could not pass. */
        int[] border() {
            var cut = new BitSet();
            for (int i = 0; i < size; i++) {
                if ((queue[i] & 1) == flip && seenAt[queue[i] ^ 1] != searches) {
                    cut.set(queue[i] / 2);
                }
            }
            return Indices.of(cut);
        }
    }
}

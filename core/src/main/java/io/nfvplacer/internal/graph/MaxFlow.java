package io.nfvplacer.internal.graph;

import io.nfvplacer.spi.Monitor;
import java.util.Arrays;

/**
 * Shortest augmenting paths (Edmonds and Karp, J. ACM 19, 1972), found by breadth-first search from both ends. Not
 * thread-safe.
 *
 * <p>JGraphT's flows would start afresh on the whole graph. This one keeps its flow when the sink
 * changes, and a search ends once either side is enclosed, so a cut near an end costs next to nothing.
 */
public final class MaxFlow {
    private final double negligible;
    // Arc a is edge 2a of the residual graph, and edge e ^ 1 is the reverse of edge e.
    private final int[] firstEdge;
    private int[] nextEdge = new int[16];
    private int[] head = new int[16];
    private double[] residual = new double[16];
    private int edges;
    private final int[] path;
    private final Side forward;
    private final Side backward;
    private int searches;

    /** A network with no arcs yet, in which a residual capacity up to {@code negligible} counts as none. */
    public MaxFlow(int nodes, double negligible) {
        this.negligible = negligible;
        firstEdge = new int[nodes];
        Arrays.fill(firstEdge, -1);
        path = new int[nodes];
        forward = new Side(0);
        backward = new Side(1);
    }

    /** Adds an arc, whose capacity may be infinite. Arcs are numbered from 0. */
    public void addArc(int from, int to, double arcCapacity) {
        if (edges == head.length) {
            nextEdge = Arrays.copyOf(nextEdge, 2 * edges);
            head = Arrays.copyOf(head, 2 * edges);
            residual = Arrays.copyOf(residual, 2 * edges);
        }
        addEdge(from, to, arcCapacity);
        addEdge(to, from, 0);
    }

    private void addEdge(int from, int to, double edgeCapacity) {
        head[edges] = to;
        residual[edges] = edgeCapacity;
        nextEdge[edges] = firstEdge[from];
        firstEdge[from] = edges++;
    }

    /** Sends as much more as fits, up to a limit, and returns how much. If it is stopped, it returns the limit. */
    public double send(int source, int sink, double limit, Monitor monitor) {
        double sent = 0;
        while (sent < limit && !monitor.shouldStop()) {
            double amount = push(augmentingPath(source, sink), limit - sent);
            if (amount == 0) {
                return sent;
            }
            sent = amount == limit - sent ? limit : sent + amount;
        }
        return limit;
    }

    /** The edges of a shortest augmenting path, in no order; none if no path is left. */
    private int[] augmentingPath(int source, int sink) {
        searches++;
        forward.begin(source);
        backward.begin(sink);
        int meeting = -1;
        while (meeting < 0) {
            Side side = shorterQueue();
            if (side.waiting() == 0) {
                return new int[0];
            }
            meeting = side.expand(side == forward ? backward : forward);
        }
        return Arrays.copyOf(path, backward.trace(meeting, forward.trace(meeting, 0)));
    }

    /** Sends up to this much along a path, and returns how much: 0 if there is no path. */
    private double push(int[] along, double most) {
        double amount = along.length > 0 ? most : 0;
        for (int edge : along) {
            amount = Math.min(amount, residual[edge]);
        }
        for (int i = 0; i < along.length && Double.isFinite(amount); i++) {
            residual[along[i]] -= amount;
            residual[along[i] ^ 1] += amount;
        }
        return amount;
    }

    private Side shorterQueue() {
        return forward.waiting() <= backward.waiting() ? forward : backward;
    }

    /** Once no path is left: whether a node is on the source's side of the minimum cut nearest to the source. */
    public boolean isOnSourceSide(int v) {
        while (forward.waiting() > 0) {
            forward.expand(backward);
        }
        return forward.seenAt[v] == searches;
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
                if (seenAt[v] != searches && residual[edge ^ flip] > negligible) {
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

        /** Writes the edges between its end and a vertex into the path, and returns the next free place. */
        int trace(int meeting, int first) {
            int at = first;
            for (int v = meeting; v != queue[0]; v = head[via[v] ^ 1]) {
                path[at++] = via[v] ^ flip;
            }
            return at;
        }
    }
}

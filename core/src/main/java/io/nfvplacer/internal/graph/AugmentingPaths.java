package io.nfvplacer.internal.graph;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Breadth-first search from both ends in the residual graph of a flow with capacities on nodes. Node v is split into an
 * entrance 2v and an exit 2v + 1. The edge between them is 2v, arc a is the edge 2(|V| + a), and e ^ 1 is the reverse of
 * e. Few nodes carry flow, and the search passes any other in one step. Not thread-safe.
 */
final class AugmentingPaths {
    private final double[] residual;
    private final Direction forward;
    private final Direction backward;

    /** By vertex: the mark of the side that has reached it, and from where and by which edge it did. */
    private final int[] reachedBy;

    private final int[] previous;
    private final int[] via;
    private final int[] path;

    private double threshold;
    private int length;
    private long scanned;

    /** Searches in these residual capacities, which the caller changes. */
    AugmentingPaths(Digraph graph, double[] residual) {
        this.residual = residual;
        reachedBy = new int[2 * graph.nodeCount()];
        previous = new int[reachedBy.length];
        via = new int[reachedBy.length];
        path = new int[reachedBy.length];
        IncidentArcs outgoing = new IncidentArcs(graph, true);
        IncidentArcs incoming = new IncidentArcs(graph, false);
        forward = new Direction(0, outgoing, incoming);
        backward = new Direction(1, incoming, outgoing);
    }

    /** The arcs that leave each node, or else those that enter it, as edges with their other ends. */
    private static final class IncidentArcs {
        final int[] first;
        final int[] edge;
        final int[] other;

        IncidentArcs(Digraph graph, boolean outgoing) {
            first = new int[graph.nodeCount() + 1];
            Arrays.setAll(first, outgoing ? graph::firstOut : graph::firstIn);
            edge = new int[graph.arcCount()];
            other = new int[edge.length];
            for (int i = 0; i < edge.length; i++) {
                int arc = outgoing ? i : graph.inArc(i);
                edge[i] = 2 * (graph.nodeCount() + arc);
                other[i] = outgoing ? graph.head(arc) : graph.tail(arc);
            }
        }
    }

    /** The edges, in no order, of a path on which each has more than this room; none if there is no such path. */
    int[] find(int source, int target, double least) {
        threshold = least;
        length = 0;
        forward.begin();
        backward.begin();
        boolean met = forward.enter(source, -1, -1) || backward.enter(target, -1, -1);
        while (!met && enclosed().waiting() > 0) {
            met = enclosed().expand();
        }
        scanned += 2 + forward.done + backward.done;
        return Arrays.copyOf(path, length);
    }

    /** The side with fewer vertices waiting. After a search that failed, it has none. */
    private Direction enclosed() {
        return forward.waiting() <= backward.waiting() ? forward : backward;
    }

    /** After a search that failed: the most room on any edge that was too narrow to leave the enclosed side. */
    double widestBlocked() {
        return enclosed().widestBlocked;
    }

    /** After a search that failed: the nodes that enclose that side, ascending. */
    int[] cut() {
        Direction side = enclosed();
        var cut = new BitSet();
        for (int i = 0; i < side.blockedCount; i++) {
            int v = side.blocked[i];
            cut.set(v, reachedBy[2 * v + (side.near ^ 1)] != side.mark);
        }
        return Indices.of(cut);
    }

    /** How many vertices all searches have scanned. */
    long scanned() {
        return scanned;
    }

    /** The search from the source along the edges, or that from the target against them. */
    private final class Direction {
        /** Which half of a node it meets first: 0 for the entrance, and 1 for the exit. */
        final int near;

        final IncidentArcs ahead;
        final IncidentArcs behind;
        final int[] queue = new int[reachedBy.length];
        final int[] blocked = new int[reachedBy.length / 2];
        int mark;
        int done;
        int size;
        int blockedCount;
        double widestBlocked;

        Direction(int near, IncidentArcs ahead, IncidentArcs behind) {
            this.near = near;
            this.ahead = ahead;
            this.behind = behind;
            mark = near;
        }

        void begin() {
            mark += 2;
            done = 0;
            size = 0;
            blockedCount = 0;
            widestBlocked = 0;
        }

        int waiting() {
            return size - done;
        }

        /** Scans one vertex, and tells whether it met the other side. */
        boolean expand() {
            int vertex = queue[done++];
            int u = vertex >> 1;
            if ((vertex & 1) == near) {
                for (int i = behind.first[u], end = behind.first[u + 1]; i < end; i++) {
                    if (cross(2 * behind.other[i] + (near ^ 1), vertex, behind.edge[i] ^ 1)) {
                        return true;
                    }
                }
                return false;
            }
            for (int i = ahead.first[u], end = ahead.first[u + 1]; i < end; i++) {
                int v = ahead.other[i];
                if (reachedBy[2 * v + near] != mark && enter(v, vertex, ahead.edge[i])) {
                    return true;
                }
            }
            return cross(vertex ^ 1, vertex, 2 * u + 1);
        }

        /** Reaches the near half of a node, and its far half too if there is room. */
        boolean enter(int v, int from, int edge) {
            int vertex = 2 * v + near;
            if (reach(vertex, from, edge)) {
                return true;
            } else if (residual[2 * v + 1] > 0) {
                queue[size++] = vertex;
            }
            if (residual[2 * v] <= threshold) {
                blocked[blockedCount++] = v;
            }
            return cross(vertex ^ 1, vertex, 2 * v);
        }

        private boolean cross(int vertex, int from, int edge) {
            double room = residual[edge];
            if (reachedBy[vertex] == mark) {
                return false;
            } else if (room <= threshold) {
                widestBlocked = room > widestBlocked ? room : widestBlocked;
                return false;
            }
            queue[size++] = vertex;
            return reach(vertex, from, edge);
        }

        private boolean reach(int vertex, int from, int edge) {
            if (reachedBy[vertex] == (mark ^ 1)) {
                trace(previous[vertex], via[vertex]);
                trace(from, edge);
                return true;
            }
            reachedBy[vertex] = mark;
            previous[vertex] = from;
            via[vertex] = edge;
            return false;
        }

        private void trace(int from, int firstEdge) {
            for (int vertex = from, edge = firstEdge; vertex >= 0; edge = via[vertex], vertex = previous[vertex]) {
                path[length++] = edge;
            }
        }
    }
}

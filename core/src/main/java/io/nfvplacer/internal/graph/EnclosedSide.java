package io.nfvplacer.internal.graph;

/**
 * Finds the smaller side of a node cut, in time that grows with that side: the search from the source and the search
 * back from the target take turns until one is enclosed. Not thread-safe.
 */
public final class EnclosedSide {
    private final Digraph[] graphs;
    private final int[][] queues;
    private final int[] sizes = new int[2];
    private final int[] seenAt;
    private int searches;
    private int enclosed;
    private long work;

    public EnclosedSide(Digraph graph, Digraph reversed) {
        graphs = new Digraph[] {graph, reversed};
        queues = new int[2][graph.nodeCount()];
        seenAt = new int[graph.nodeCount()];
    }

    /** Searches, given a cut that meets every path between the two ends, and tells whether that side is the source's. */
    public boolean find(int source, int target, int[] cut) {
        searches++;
        for (int v : cut) {
            seenAt[v] = searches;
        }
        sizes[0] = 0;
        sizes[1] = 0;
        visit(0, source);
        visit(1, target);
        for (int done = 0; ; done++) {
            for (enclosed = 0; enclosed < 2; enclosed++) {
                if (done == sizes[enclosed]) {
                    work += 20L * done;
                    return enclosed == 0;
                }
                Digraph graph = graphs[enclosed];
                int u = queues[enclosed][done];
                for (int arc = graph.firstOut(u); arc < graph.firstOut(u + 1); arc++) {
                    visit(enclosed, graph.head(arc));
                }
            }
        }
    }

    private void visit(int side, int v) {
        if (seenAt[v] != searches) {
            seenAt[v] = searches;
            queues[side][sizes[side]++] = v;
        }
    }

    /** How many nodes that side has, without those of the cut. */
    public int size() {
        return sizes[enclosed];
    }

    public int node(int i) {
        return queues[enclosed][i];
    }

    /** About how many elementary steps all searches have taken. */
    public long work() {
        return work;
    }
}

package io.nfvplacer.internal.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A simple directed graph in compressed rows. Immutable. The arcs out of v are numbered from {@code firstOut(v)} up to
 * {@code firstOut(v + 1)}.
 */
public final class Digraph {
    private final int[] firstOut;
    private final int[] tail;
    private final int[] head;
    private final int[] firstIn;
    private final int[] inArc;
    private final double[] bandwidth;
    private final boolean symmetric;

    private Digraph(int nodes, int[] tail, int[] head, double[] bandwidth, boolean symmetric) {
        this.tail = tail;
        this.head = head;
        this.bandwidth = bandwidth;
        this.symmetric = symmetric;
        firstOut = offsets(nodes, tail);
        firstIn = offsets(nodes, head);
        inArc = sortedBy(head, firstIn);
    }

    /** The graph of these links, each both ways if symmetric. Loops are dropped, and parallel links add up. */
    public static Digraph of(int nodes, int[] from, int[] to, double[] bandwidth, boolean symmetric) {
        int[] tails = symmetric ? concat(from, to) : from;
        int[] heads = symmetric ? concat(to, from) : to;
        int[] tail = new int[tails.length];
        int[] head = new int[tails.length];
        double[] sum = new double[tails.length];
        int[] lastInto = new int[nodes];
        Arrays.fill(lastInto, -1);
        int arcs = 0;
        for (int link : sortedBy(tails, offsets(nodes, tails))) {
            int u = tails[link];
            int v = heads[link];
            if (u != v) {
                if (lastInto[v] < 0 || tail[lastInto[v]] != u) {
                    tail[arcs] = u;
                    head[arcs] = v;
                    lastInto[v] = arcs++;
                }
                sum[lastInto[v]] += bandwidth[link % from.length];
            }
        }
        return new Digraph(
                nodes, Arrays.copyOf(tail, arcs), Arrays.copyOf(head, arcs), Arrays.copyOf(sum, arcs), symmetric);
    }

    /** The graph with every arc turned round. Arc numbers do not carry over. */
    public Digraph reversed() {
        return symmetric ? this : of(nodeCount(), head, tail, bandwidth, false);
    }

    /** The same arcs, each of unlimited bandwidth. */
    public Digraph unlimited() {
        double[] infinite = new double[arcCount()];
        Arrays.fill(infinite, Double.POSITIVE_INFINITY);
        return new Digraph(nodeCount(), tail, head, infinite, symmetric);
    }

    /** Whether every link goes both ways. */
    public boolean isSymmetric() {
        return symmetric;
    }

    public int nodeCount() {
        return firstOut.length - 1;
    }

    public int arcCount() {
        return head.length;
    }

    public int firstOut(int v) {
        return firstOut[v];
    }

    /** The arcs into v are {@code inArc(i)} for i from {@code firstIn(v)} up to {@code firstIn(v + 1)}. */
    public int firstIn(int v) {
        return firstIn[v];
    }

    public int inArc(int i) {
        return inArc[i];
    }

    /** For each node, those that have an arc from it or to it, ascending. */
    public int[][] neighbours() {
        int[][] neighbours = new int[nodeCount()][];
        Arrays.setAll(neighbours, this::neighbours);
        return neighbours;
    }

    private int[] neighbours(int v) {
        int[] heads = Arrays.copyOfRange(head, firstOut[v], firstOut[v + 1]);
        if (symmetric) {
            Arrays.sort(heads);
            return heads;
        }
        IntStream tails = Arrays.stream(inArc, firstIn[v], firstIn[v + 1]).map(this::tail);
        return IntStream.concat(Arrays.stream(heads), tails).sorted().distinct().toArray();
    }

    /** The arc from u to v, or −1. */
    public int arc(int u, int v) {
        for (int arc = firstOut[u]; arc < firstOut[u + 1]; arc++) {
            if (head[arc] == v) {
                return arc;
            }
        }
        return -1;
    }

    public int tail(int arc) {
        return tail[arc];
    }

    public int head(int arc) {
        return head[arc];
    }

    /** b_u, which may be infinite. */
    public double bandwidth(int arc) {
        return bandwidth[arc];
    }

    private static int[] concat(int[] a, int[] b) {
        int[] both = Arrays.copyOf(a, a.length + b.length);
        System.arraycopy(b, 0, both, a.length, b.length);
        return both;
    }

    private static int[] offsets(int nodes, int[] keys) {
        int[] first = new int[nodes + 1];
        for (int key : keys) {
            first[key + 1]++;
        }
        for (int v = 0; v < nodes; v++) {
            first[v + 1] += first[v];
        }
        return first;
    }

    private static int[] sortedBy(int[] keys, int[] offsets) {
        int[] next = offsets.clone();
        int[] order = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            order[next[keys[i]]++] = i;
        }
        return order;
    }
}

package io.nfvplacer.internal.graph;

import io.nfvplacer.spi.Monitor;
import java.util.Arrays;

/**
 * The method of Edmonds and Karp. Unlike JGraphT's, it keeps its flow from one sink to the next, and can be stopped.
 * Not thread-safe.
 */
public final class MaxFlow {
    private static final int UNREACHED = -2;

    private final int[] lastArc;
    private final int[] via;
    private int[] head = new int[16];
    private int[] previousArc = new int[16];
    private double[] room = new double[16];
    private int arcs;

    public MaxFlow(int nodes) {
        lastArc = new int[nodes];
        via = new int[nodes];
        Arrays.fill(lastArc, -1);
    }

    /** Adds an arc. Its capacity may be infinite, unless it leaves the source. */
    public void addArc(int from, int to, double capacity) {
        if (arcs == head.length) {
            head = Arrays.copyOf(head, 2 * arcs);
            previousArc = Arrays.copyOf(previousArc, 2 * arcs);
            room = Arrays.copyOf(room, 2 * arcs);
        }
        link(from, to, capacity);
        link(to, from, 0);
    }

    private void link(int from, int to, double capacity) {
        head[arcs] = to;
        room[arcs] = capacity;
        previousArc[arcs] = lastArc[from];
        lastArc[from] = arcs++;
    }

    /** Sends as much more as fits, up to a limit, and returns how much. If it is stopped, it returns the limit. */
    public double send(int source, int sink, double limit, Monitor monitor) {
        double sent = 0;
        while (sent < limit && search(source, sink)) {
            if (monitor.shouldStop()) {
                return limit;
            }
            double amount = limit - sent;
            for (int v = sink; v != source; v = head[via[v] ^ 1]) {
                amount = Math.min(amount, room[via[v]]);
            }
            for (int v = sink; v != source; v = head[via[v] ^ 1]) {
                room[via[v]] -= amount;
                room[via[v] ^ 1] += amount;
            }
            sent = amount == limit - sent ? limit : sent + amount;
        }
        return sent;
    }

    /** After a send that fell short of its limit: whether a node is on the source's side of the minimum cut. */
    public boolean wasReached(int v) {
        return via[v] != UNREACHED;
    }

    private boolean search(int source, int sink) {
        Arrays.fill(via, UNREACHED);
        int[] queue = new int[via.length];
        queue[0] = source;
        via[source] = -1;
        for (int i = 0, size = 1; i < size && !wasReached(sink); i++) {
            for (int arc = lastArc[queue[i]]; arc >= 0; arc = previousArc[arc]) {
                if (room[arc] > 0 && !wasReached(head[arc])) {
                    via[head[arc]] = arc;
                    queue[size++] = head[arc];
                }
            }
        }
        return wasReached(sink);
    }
}

package io.nfvplacer.internal.auto.annealing;

import java.util.Arrays;

/** A node cut to which parts of attacks may be assigned. It knows which ends it keeps apart, so many attacks share it. */
final class CandidateCut {
    /** Stands for what is not filtered at all. */
    static final CandidateCut LEAK = new CandidateCut(new int[0], new LoadedNode[0], new byte[0], 0, 0);

    // Where an end of an attack lies.
    static final byte OUTSIDE = 0;
    static final byte INSIDE = 1;
    static final byte ON = 2;

    /** Ascending. */
    final int[] numbers;

    final LoadedNode[] nodes;

    /** By class, the price of a unit of traffic if NFVs could be divided. */
    final double[] rate;

    /** By end of an attack, where it lies. The inside is the smaller side. */
    final byte[] side;

    /** The step at which it was last of use. */
    long used;

    /** Bit 3a + b is set if it cuts every path from side a to side b. */
    private final int separated;

    CandidateCut(int[] numbers, LoadedNode[] allNodes, byte[] side, int separated, int classes) {
        this.numbers = numbers;
        this.side = side;
        this.separated = separated;
        nodes = new LoadedNode[numbers.length];
        rate = new double[classes];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = allNodes[numbers[i]];
            for (int c = 0; c < classes; c++) {
                rate[c] += nodes[i].rate[c];
            }
        }
    }

    /** The pairs of sides that a cut keeps apart, given whether it cuts all paths that leave the inside, or enter it. */
    static int separated(boolean leaving, boolean entering) {
        int pairs = (leaving ? 1 << (3 * INSIDE + OUTSIDE) : 0) | (entering ? 1 << (3 * OUTSIDE + INSIDE) : 0);
        for (int other = OUTSIDE; other <= ON; other++) {
            pairs |= 1 << (3 * ON + other) | 1 << (3 * other + ON);
        }
        return pairs;
    }

    boolean isLeak() {
        return nodes.length == 0;
    }

    /** Whether it meets every path between two ends. */
    boolean separates(int sourceEnd, int targetEnd) {
        return (separated >> (3 * side[sourceEnd] + side[targetEnd]) & 1) != 0;
    }

    boolean holdsAny(int[] some) {
        for (int v : some) {
            if (Arrays.binarySearch(numbers, v) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** How much more of a class all its nodes can filter for nothing. */
    double idle(int c) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodes.length && least > 0; i++) {
            double idle = nodes[i].idle[c];
            least = idle < least ? idle : least;
        }
        return least;
    }

    /** The part of its rate that falls on the nodes with less idle capacity than this. */
    double rateOfFull(int c, double idle) {
        double sum = 0;
        for (LoadedNode node : nodes) {
            sum += node.idle[c] <= idle ? node.rate[c] : 0;
        }
        return sum;
    }

    /** {@link #bestFit} then considers only amounts that cost at most the money. */
    double costOfAdding(int c, double amount, double money) {
        double sum = 0;
        for (LoadedNode node : nodes) {
            sum += node.costOfAdding(c, amount, money / nodes.length);
        }
        return sum;
    }

    /** After {@link #costOfAdding}: the least {@link LoadedNode#bestFit} of its nodes. */
    double bestFit() {
        double least = Double.POSITIVE_INFINITY;
        for (LoadedNode node : nodes) {
            least = node.bestFit() < least ? node.bestFit() : least;
        }
        return least;
    }
}

package io.nfvplacer.internal.auto.heuristic;

import java.util.Arrays;

/** A node cut to which {@link RuinAndRecreate} may assign a part of an attack. */
final class CandidateCut {
    /** Stands for what is not filtered at all. */
    static final CandidateCut LEAK = new CandidateCut(new int[0], new LoadedNode[0]);

    /** Ascending. */
    final int[] numbers;

    final LoadedNode[] nodes;

    /** The price of a unit of traffic if NFVs could be divided. */
    final double rate;

    /** The iteration at which it was last of use. */
    long used;

    CandidateCut(int[] numbers, LoadedNode[] allNodes) {
        this.numbers = numbers;
        nodes = new LoadedNode[numbers.length];
        Arrays.setAll(nodes, i -> allNodes[numbers[i]]);
        rate = Arrays.stream(nodes).mapToDouble(LoadedNode::rate).sum();
    }

    boolean isLeak() {
        return nodes.length == 0;
    }

    /** How much more of an attack in these pools all its nodes can filter for nothing. */
    double idle(int[] pools) {
        double least = Double.POSITIVE_INFINITY;
        for (LoadedNode node : nodes) {
            double idle = node.idle(pools);
            least = idle < least ? idle : least;
        }
        return least;
    }

    /** The money is what a {@link #bestFit} may cost. */
    double costOfAdding(int[] pools, double amount, double money) {
        double sum = 0;
        for (LoadedNode node : nodes) {
            sum += node.costOfAdding(pools, amount, money / nodes.length);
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

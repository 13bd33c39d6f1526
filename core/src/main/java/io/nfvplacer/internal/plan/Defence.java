package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.network.Supply;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A plan in a problem's own numbers and units: the positive x and ϕ. Immutable.
 *
 * @param starts ordered by node, then type
 * @param shares ordered by flood, then node
 */
public record Defence(List<Start> starts, List<Share> shares) {
    /** Starts nothing and filters nothing. */
    public static final Defence NONE = new Defence(List.of(), List.of());

    /** x^n_v. */
    public record Start(int node, int type, long count) implements Comparable<Start> {
        @Override
        public int compareTo(Start other) {
            return node != other.node ? Integer.compare(node, other.node) : Integer.compare(type, other.type);
        }
    }

    /** ϕ^k_v or, with a path, the δ^k_pv of the arc-path model. */
    public record Share(int flood, int node, double amount, List<Integer> path) implements Comparable<Share> {
        public Share(int flood, int node, double amount) {
            this(flood, node, amount, List.of());
        }

        public Share withAmount(double newAmount) {
            return new Share(flood, node, newAmount, path);
        }

        @Override
        public int compareTo(Share other) {
            return flood != other.flood ? Integer.compare(flood, other.flood) : Integer.compare(node, other.node);
        }
    }

    public Defence {
        starts = sorted(starts);
        shares = sorted(shares);
    }

    private static <T extends Comparable<T>> List<T> sorted(List<T> items) {
        var copy = new ArrayList<>(items);
        Collections.sort(copy);
        return List.copyOf(copy);
    }

    /** (1.0). */
    public double cost(Supply supply) {
        double sum = 0;
        for (Start start : starts) {
            sum += start.count() * supply.cost()[start.type()][start.node()];
        }
        return sum;
    }

    /** ϕ^k as a new array with an entry for each node. */
    public double[] filtering(int flood, int nodeCount) {
        double[] filtering = new double[nodeCount];
        for (Share share : shares) {
            if (share.flood() == flood) {
                filtering[share.node()] += share.amount();
            }
        }
        return filtering;
    }
}

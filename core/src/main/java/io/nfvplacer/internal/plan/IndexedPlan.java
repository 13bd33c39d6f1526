package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.NfvCatalogue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A plan in an instance's own numbers and units: the positive x and ϕ. Immutable.
 *
 * @param starts ordered by node, then type
 * @param shares ordered by attack, then node
 * @param failovers for a scenario that filters at a node, the shares of its attacks once that node has failed
 */
public record IndexedPlan(List<Start> starts, List<Share> shares, Map<IndexedCase, List<Share>> failovers) {
    /** Starts nothing and filters nothing. */
    public static final IndexedPlan NONE = new IndexedPlan(List.of(), List.of());

    /** x^n_v. */
    public record Start(int node, int type, long count) implements Comparable<Start> {
        @Override
        public int compareTo(Start other) {
            return node != other.node ? Integer.compare(node, other.node) : Integer.compare(type, other.type);
        }
    }

    /** ϕ^k_v or, with a path, the δ^k_pv of the arc-path model. */
    public record Share(int attack, int node, double amount, List<Integer> path) implements Comparable<Share> {
        public Share(int attack, int node, double amount) {
            this(attack, node, amount, List.of());
        }

        public Share withAmount(double newAmount) {
            return new Share(attack, node, newAmount, path);
        }

        @Override
        public int compareTo(Share other) {
            return attack != other.attack ? Integer.compare(attack, other.attack) : Integer.compare(node, other.node);
        }
    }

    public IndexedPlan {
        starts = sorted(starts);
        shares = sorted(shares);
        failovers = Map.copyOf(failovers);
    }

    /** A plan that provides for no failure. */
    public IndexedPlan(List<Start> starts, List<Share> shares) {
        this(starts, shares, Map.of());
    }

    private static <T extends Comparable<T>> List<T> sorted(List<T> items) {
        var copy = new ArrayList<>(items);
        Collections.sort(copy);
        return List.copyOf(copy);
    }

    /** (1.0). */
    public double cost(NfvCatalogue catalogue) {
        double sum = 0;
        for (Start start : starts) {
            sum += start.count() * catalogue.cost()[start.type()][start.node()];
        }
        return sum;
    }

    /** The catalogue once the plan's NFVs run. */
    public NfvCatalogue installedIn(NfvCatalogue catalogue) {
        long[][] installed =
                Arrays.stream(catalogue.installed()).map(long[]::clone).toArray(long[][]::new);
        double[][] spare = catalogue.spare().clone();
        for (Start start : starts) {
            installed[start.type()][start.node()] += start.count();
            double[] left = spare[start.node()].clone();
            Arrays.setAll(
                    left, r -> Math.max(0, left[r] - start.count() * catalogue.need()[start.type()][r]));
            spare[start.node()] = left;
        }
        return new NfvCatalogue(
                catalogue.capacity(), catalogue.cost(), catalogue.need(), spare, installed, catalogue.wholeCosts());
    }

    /** The same, but no more can start. */
    public NfvCatalogue deployed(NfvCatalogue catalogue) {
        long[][] installed = installedIn(catalogue).installed();
        // Every type needs a resource that no node has.
        double[][] need = new double[catalogue.typeCount()][];
        Arrays.fill(need, new double[] {1});
        double[][] spare = new double[catalogue.spare().length][1];
        return new NfvCatalogue(catalogue.capacity(), catalogue.cost(), need, spare, installed, catalogue.wholeCosts());
    }

    /** ϕ^k as a new array with an entry for each node. */
    public double[] filtering(int attack, int nodeCount) {
        double[] filtering = new double[nodeCount];
        for (Share share : shares) {
            if (share.attack() == attack) {
                filtering[share.node()] += share.amount();
            }
        }
        return filtering;
    }
}

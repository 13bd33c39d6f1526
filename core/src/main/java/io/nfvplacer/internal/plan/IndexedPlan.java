package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.NfvCatalogue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntUnaryOperator;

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

    /** The same plan, with one entry for each node and type, and one for each attack and node. */
    public IndexedPlan addedUp() {
        return new IndexedPlan(
                addedUp(starts, (a, b) -> new Start(a.node(), a.type(), a.count() + b.count())),
                addedUp(shares, (a, b) -> a.withAmount(a.amount() + b.amount())),
                failovers);
    }

    private static <T extends Comparable<T>> List<T> addedUp(List<T> sorted, BinaryOperator<T> sum) {
        List<T> sums = new ArrayList<>();
        for (T item : sorted) {
            boolean repeats = !sums.isEmpty() && item.compareTo(sums.get(sums.size() - 1)) == 0;
            sums.add(repeats ? sum.apply(sums.remove(sums.size() - 1), item) : item);
        }
        return sums;
    }

    /** The same plan with each node replaced by another, or left out where that is negative. */
    public IndexedPlan moved(IntUnaryOperator newNode) {
        List<Start> newStarts = new ArrayList<>();
        for (Start start : starts) {
            if (newNode.applyAsInt(start.node()) >= 0) {
                newStarts.add(new Start(newNode.applyAsInt(start.node()), start.type(), start.count()));
            }
        }
        List<Share> newShares = new ArrayList<>();
        for (Share share : shares) {
            if (newNode.applyAsInt(share.node()) >= 0) {
                newShares.add(new Share(share.attack(), newNode.applyAsInt(share.node()), share.amount()));
            }
        }
        return new IndexedPlan(newStarts, newShares).addedUp();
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
        double[] licences = catalogue.licences().clone();
        for (Start start : starts) {
            installed[start.type()][start.node()] += start.count();
            double[] left = spare[start.node()].clone();
            Arrays.setAll(
                    left, r -> Math.max(0, left[r] - start.count() * catalogue.need()[start.type()][r]));
            spare[start.node()] = left;
            licences[start.type()] = Math.max(0, licences[start.type()] - start.count());
        }
        return catalogue.with(installed, spare).withLicences(licences);
    }

    /** The same, but no more can start. */
    public NfvCatalogue deployed(NfvCatalogue catalogue) {
        // With a resource that no node has and every type needs, the checker finds any further start in breach of
        // (1.1).
        double[][] need = new double[catalogue.typeCount()][];
        Arrays.fill(need, new double[] {1});
        double[][] spare = new double[catalogue.spare().length][1];
        long[][] installed = installedIn(catalogue).installed();
        return new NfvCatalogue(catalogue.capacity(), catalogue.cost(), need, spare, installed, catalogue.wholeCosts());
    }

    /** The shares of one attack. */
    public List<Share> sharesOf(int attack) {
        return shares.subList(firstShare(attack), firstShare(attack + 1));
    }

    private int firstShare(int attack) {
        int low = 0;
        for (int high = shares.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (shares.get(middle).attack() < attack) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** ϕ^k as a new array with an entry for each node. */
    public double[] filtering(int attack, int nodeCount) {
        double[] filtering = new double[nodeCount];
        for (Share share : sharesOf(attack)) {
            filtering[share.node()] += share.amount();
        }
        return filtering;
    }
}

package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.List;

/**
 * What the defender minimises, and within which limits. A missing limit is infinite. Whatever puts a price on NFVs or on
 * a leak asks this class.
 *
 * <p>A best effort settles the leak of one priority after another, as in goal programming. So attacks fall into levels:
 * one for each settled priority, which may leak no more than it did, and a last one for all others. "The leak" is that of
 * the last level. Without a best effort it is the only one.
 *
 * @param filteringWeight the factor on Σ ϕ
 * @param settledLeaks the limits of the levels before the last
 */
public record Objective(
        double costWeight,
        double leakWeight,
        double filteringWeight,
        double budget,
        double leakLimit,
        List<Double> settledLeaks) {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** Model 1: the least cost with no leak. */
    public static final Objective STOP_EVERYTHING = leastCost(0);

    /** Cost + penalty × leak. */
    public static Objective weighed(double penalty, double budget) {
        return new Objective(1, penalty, 0, budget, NO_LIMIT, List.of());
    }

    public static Objective leastLeak(double budget) {
        return new Objective(0, 1, 0, budget, NO_LIMIT, List.of());
    }

    public static Objective leastCost(double leakLimit) {
        return new Objective(1, 0, 0, NO_LIMIT, leakLimit, List.of());
    }

    public static Objective leastFiltering(double leakLimit) {
        return new Objective(0, 0, 1, NO_LIMIT, leakLimit, List.of());
    }

    /** The same, once the first priorities may leak no more than this. */
    public Objective after(List<Double> leaks) {
        return new Objective(costWeight, leakWeight, filteringWeight, budget, leakLimit, List.copyOf(leaks));
    }

    /** The same limits, with nothing to minimise: any plan within them will do. */
    public Objective anyPlan() {
        return new Objective(0, 0, 0, budget, leakLimit, settledLeaks);
    }

    public int levels() {
        return settledLeaks.size() + 1;
    }

    /** The objective treats all attacks of one level alike. */
    public int level(IndexedAttack attack) {
        return Math.min(attack.priority(), settledLeaks.size());
    }

    /** What a unit of a level's leak adds to the objective. */
    public double leakWeight(int level) {
        return level < settledLeaks.size() ? 0 : leakWeight;
    }

    public double leakLimit(int level) {
        return level < settledLeaks.size() ? settledLeaks.get(level) : leakLimit;
    }

    /** Adds up the leaks of the attacks by level. */
    public double[] byLevel(IndexedInstance instance, double[] leaks) {
        double[] sums = new double[levels()];
        for (int k : instance.activeAttacks()) {
            sums[level(instance.attack(k))] += leaks[k];
        }
        return sums;
    }

    /** The objective of a plan with these leaks by level, or infinity if it breaks a limit. */
    public double value(IndexedPlan plan, NfvCatalogue catalogue, double... leaks) {
        double filtering = 0;
        for (int i = 0; filteringWeight > 0 && i < plan.shares().size(); i++) {
            filtering += plan.shares().get(i).amount();
        }
        return value(plan.cost(catalogue), leaks) + filteringWeight * filtering;
    }

    /** The same, given the plan's cost, where Σ ϕ does not count. */
    public double value(double cost, double[] leaks) {
        double value = cost > budget * (1 + Tolerance.NOISE) ? Double.POSITIVE_INFINITY : costWeight * cost;
        for (int level = 0; level < leaks.length; level++) {
            value += forbids(level, leaks[level]) ? Double.POSITIVE_INFINITY : leakWeight(level) * leaks[level];
        }
        return value;
    }

    public boolean forbids(double leak) {
        return forbids(settledLeaks.size(), leak);
    }

    public boolean forbids(int level, double leak) {
        return leak > leakLimit(level) * (1 + Tolerance.SOLVER);
    }

    /** Whether NFVs are free, so that only the room limits them. */
    public boolean ignoresCost() {
        return costWeight == 0 && Double.isInfinite(budget);
    }

    /** Whether the objective of every plan is a whole number. */
    public boolean isWhole(NfvCatalogue catalogue) {
        return leakWeight == 0 && filteringWeight == 0 && catalogue.wholeCosts();
    }
}

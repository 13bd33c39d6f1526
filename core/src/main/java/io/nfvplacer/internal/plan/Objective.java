package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;

/**
 * What the defender minimises, and within which limits. A missing limit is infinite.
 *
 * @param filteringWeight the factor on Σ ϕ
 */
public record Objective(double costWeight, double leakWeight, double filteringWeight, double budget, double leakLimit) {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** Model 1: the least cost with no leak. */
    public static final Objective STOP_EVERYTHING = leastCost(0);

    /** Cost + penalty × leak. */
    public static Objective weighed(double penalty, double budget) {
        return new Objective(1, penalty, 0, budget, NO_LIMIT);
    }

    public static Objective leastLeak(double budget) {
        return new Objective(0, 1, 0, budget, NO_LIMIT);
    }

    public static Objective leastCost(double leakLimit) {
        return new Objective(1, 0, 0, NO_LIMIT, leakLimit);
    }

    public static Objective leastFiltering(double leakLimit) {
        return new Objective(0, 0, 1, NO_LIMIT, leakLimit);
    }

    /** The objective of a plan with this leak, or infinity if it breaks a limit. */
    public double value(IndexedPlan plan, NfvCatalogue catalogue, double leak) {
        double cost = plan.cost(catalogue);
        if (cost > budget * (1 + Tolerance.NOISE) || forbids(leak)) {
            return Double.POSITIVE_INFINITY;
        }
        double filtering =
                plan.shares().stream().mapToDouble(IndexedPlan.Share::amount).sum();
        return costWeight * cost + leakWeight * leak + filteringWeight * filtering;
    }

    public boolean forbids(double leak) {
        return leak > leakLimit * (1 + Tolerance.SOLVER);
    }

    /** Whether the objective of every plan is a whole number. */
    public boolean isWhole(NfvCatalogue catalogue) {
        return leakWeight == 0 && filteringWeight == 0 && catalogue.wholeCosts();
    }
}

package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Objective;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * What the annealing minimises, in money: the objective, and terms that guide it between the steps in which cost falls.
 *
 * <p>A limit on the leak is soft. An NFV may go, and what it filtered then leaks at a price until idle capacity takes it
 * up. That price rises while no plan keeps the limit (Glover's strategic oscillation). Not thread-safe.
 */
final class Energy {
    /** The weight of the linear cost. It tells apart plans that cost the same, by their idle capacity. */
    private static final double LINEAR_WEIGHT = 0.3;

    /** What leaking is worth, in mean prices of filtering: under a budget, and at least under a limit on the leak. */
    private static final double SHADOW_PRICE = 3;

    private static final double LEAST_PENALTY = 4;
    private static final double MOST_PENALTY = 1e9;
    private static final double PENALTY_FACTOR = 1.1;

    /** Each move draws the price from which traffic leaks within this factor of the energy's. */
    private static final double SPREAD = 3;

    private final Objective objective;
    private final CutAssignment assignment;
    private final double totalVolume;
    private final double leastRate;

    // By level.
    private final double[] limit;
    private final double[] leakPrice;
    private final double[] leaks;

    private double meanRate;
    private double penalty = LEAST_PENALTY;
    private boolean keptLimits;

    Energy(MasterProblem problem, CutAssignment assignment, LoadedNode[] nodes) {
        this.assignment = assignment;
        objective = problem.objective();
        totalVolume = problem.instance().totalVolume();
        leastRate = Arrays.stream(nodes)
                .flatMapToDouble(node -> Arrays.stream(node.rate))
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .min()
                .orElse(1);
        limit = new double[objective.levels()];
        Arrays.setAll(limit, objective::leakLimit);
        leakPrice = new double[limit.length];
        leaks = new double[limit.length];
    }

    /** Begins a run. */
    void reset() {
        penalty = LEAST_PENALTY;
        keptLimits = true;
        adjust();
    }

    /** Until the next {@link #reset}, traffic passes a limit on the leak only where nothing can filter it. */
    void hardenLimits() {
        penalty = MOST_PENALTY;
    }

    /** Sets the prices for the next moves. */
    void adjust() {
        penalty = keptLimits
                ? Math.max(LEAST_PENALTY, penalty / PENALTY_FACTOR)
                : Math.min(MOST_PENALTY, penalty * PENALTY_FACTOR);
        keptLimits = false;
        double stopped = totalVolume - Arrays.stream(assignment.leaks()).sum();
        meanRate = Math.max(leastRate, stopped > Tolerance.SOLVER * totalVolume ? assignment.cost() / stopped : 0);
        for (int level = 0; level < limit.length; level++) {
            double inMoney = objective.leakWeight(level) > 0 ? objective.leakWeight(level) / objective.costWeight() : 0;
            // Under a budget, an NFV could never be sold to buy a better one if its leak outweighed any price.
            double most = objective.ignoresCost() ? LEAST_PENALTY * SHADOW_PRICE : SHADOW_PRICE;
            boolean capped = Double.isFinite(objective.budget()) || objective.costWeight() == 0;
            leakPrice[level] = capped ? Math.min(inMoney, most * meanRate) : inMoney;
        }
    }

    double value() {
        double energy = assignment.cost() + LINEAR_WEIGHT * assignment.linearCost();
        for (int level = 0; level < limit.length; level++) {
            double leak = assignment.leaks()[level];
            energy += leakPrice[level] * leak + (leak > limit[level] ? excessPrice() * (leak - limit[level]) : 0);
        }
        return energy;
    }

    private double excessPrice() {
        return penalty * meanRate * (objective.ignoresCost() ? LEAST_PENALTY : 1);
    }

    /** The objective of the present plan; infinite if it breaks a limit. */
    double objective() {
        for (int level = 0; level < leaks.length; level++) {
            double leak = assignment.leaks()[level];
            leaks[level] = leak > Tolerance.NOISE * totalVolume / 1000 ? leak : 0;
        }
        double value = objective.value(assignment.cost(), leaks);
        keptLimits |= value < Double.POSITIVE_INFINITY;
        return value;
    }

    /** How much more a level may leak. */
    double allowance(int level) {
        return limit[level] - assignment.leaks()[level];
    }

    /** Traffic that is dearer to filter than this leaks, within its level's limit or else beyond it. */
    double priceOfLeak(int level, boolean withinLimit) {
        if (!withinLimit) {
            return excessPrice();
        }
        return Double.isFinite(limit[level]) ? SHADOW_PRICE * meanRate : leakPrice[level];
    }

    /** A random factor on those prices. */
    double drawSpread(SplittableRandom random) {
        double factor = 1 + (SPREAD - 1) * random.nextDouble();
        return random.nextBoolean() ? factor : 1 / factor;
    }
}

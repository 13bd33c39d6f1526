package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The cuts that follow from a {@link MetricInequality} a·x ≥ b, since counts are whole and nodes may fail.
 *
 * <ul>
 *   <li>Its mixed-integer roundings. With one type they say that a set of paths needs a whole number of NFVs.
 *   <li>Any of these without the terms of one node.
 *   <li>Σ_j a_j / (b + a_j) x_j ≥ 1, for all failures at once. If A is the largest a_j that is used, the failure of its
 *       node needs a·x ≥ b + A, and every other term is divided by less. With one type it says "one NFV more".
 * </ul>
 */
final class MetricCuts {
    private static final int MOST_DIVISORS = 3;

    private final StandingProblem problem;
    private final double[] point;
    private @Nullable CountRow best;
    private double deepest;

    private MetricCuts(StandingProblem problem, double[] point, double leastDistance) {
        this.problem = problem;
        this.point = point;
        deepest = leastDistance;
    }

    /** The cut that is farthest from a point, on the started NFVs alone, if one is farther than this. */
    static Optional<CountRow> deepest(
            StandingProblem problem, MetricInequality metric, double[] point, double leastDistance) {
        var cuts = new MetricCuts(problem, point, leastDistance);
        cuts.derive(metric.running());
        return Optional.ofNullable(cuts.best);
    }

    private void derive(CountRow running) {
        double surplus = -running.side;
        int heaviest = IndexedCase.NO_FAILURE;
        double most = 0;
        for (int i = 0; i < running.counts.length; ) {
            int v = problem.nodeOf(running.counts[i]);
            double share = 0;
            for (; i < running.counts.length && problem.nodeOf(running.counts[i]) == v; i++) {
                share += running.weights[i] * (point[running.counts[i]] + problem.installed(running.counts[i]));
            }
            surplus += share;
            if (problem.hasFailures() && share > most) {
                most = share;
                heaviest = v;
            }
        }
        // No rounding gains as much as one NFV.
        double largest = running.largestWeight();
        if (surplus - most <= largest) {
            tryRoundings(started(running, heaviest));
        }
        if (problem.hasFailures() && surplus < 2 * largest) {
            tryRoundings(started(surviving(running.tightened()), IndexedCase.NO_FAILURE));
            for (double divisor : divisors(running)) {
                tryRoundings(started(surviving(running.rounded(divisor)), IndexedCase.NO_FAILURE));
            }
        }
    }

    private static CountRow surviving(CountRow running) {
        double[] weights = new double[running.weights.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = running.weights[i] / (running.side + running.weights[i]);
        }
        return new CountRow(running.counts, weights, 1);
    }

    // What a row on the running NFVs leaves to the started ones, with a node failed.
    private CountRow started(CountRow running, int failed) {
        var row = new CountRow.Builder();
        double side = running.side * (1 - CountRow.ROUNDING_ERROR);
        for (int i = 0; i < running.counts.length; i++) {
            int j = running.counts[i];
            if (problem.nodeOf(j) != failed) {
                side -= running.weights[i] * problem.installed(j);
                row.add(j, problem.upper(j) > 0 ? running.weights[i] : 0);
            }
        }
        return row.atLeast(side);
    }

    private void tryRoundings(CountRow row) {
        if (row.side > 0) {
            CountRow tight = row.tightened();
            keepIfDeeper(tight);
            for (double divisor : divisors(tight)) {
                keepIfDeeper(tight.rounded(divisor));
            }
        }
    }

    private void keepIfDeeper(CountRow cut) {
        double distance = cut.distance(point);
        if (distance > deepest) {
            deepest = distance;
            best = cut.tightened();
        }
    }

    // The largest weight, and then those of the counts that the point uses.
    private double[] divisors(CountRow row) {
        double[] divisors = new double[MOST_DIVISORS];
        int size = 0;
        for (int i = -1; i < row.counts.length && size < MOST_DIVISORS; i++) {
            double weight = i < 0 ? row.largestWeight() : point[row.counts[i]] > Tolerance.SOLVER ? row.weights[i] : 0;
            boolean isNew = weight > 0;
            for (int d = 0; d < size; d++) {
                isNew &= Math.abs(divisors[d] - weight) > Tolerance.SOLVER * weight;
            }
            divisors[size] = weight;
            size += isNew ? 1 : 0;
        }
        return Arrays.copyOf(divisors, size);
    }
}

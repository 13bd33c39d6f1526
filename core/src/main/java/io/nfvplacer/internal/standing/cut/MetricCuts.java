package io.nfvplacer.internal.standing.cut;

import io.nfvplacer.internal.auto.cut.Rounding;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.standing.subproblem.MetricInequality;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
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
public final class MetricCuts {
    private static final int MOST_DIVISORS = 3;

    private final StandingProblem problem;
    private final double[] point;
    private @Nullable Inequality best;
    private double deepest;

    private MetricCuts(StandingProblem problem, double[] point, double leastDistance) {
        this.problem = problem;
        this.point = point;
        deepest = leastDistance;
    }

    /** The cut that is farthest from a point, on the started NFVs alone, if one is farther than this. */
    static Optional<Inequality> deepest(
            StandingProblem problem, MetricInequality metric, double[] point, double leastDistance) {
        var cuts = new MetricCuts(problem, point, leastDistance);
        cuts.derive(metric.running());
        return Optional.ofNullable(cuts.best);
    }

    private void derive(Inequality running) {
        double surplus = -running.side();
        int heaviest = IndexedCase.NO_FAILURE;
        double most = 0;
        for (int i = 0; i < running.counts().length; ) {
            int v = problem.nodeOf(running.counts()[i]);
            double share = 0;
            for (; i < running.counts().length && problem.nodeOf(running.counts()[i]) == v; i++) {
                share += running.weights()[i] * (point[running.counts()[i]] + problem.installed(running.counts()[i]));
            }
            surplus += share;
            if (problem.hasFailures() && share > most) {
                most = share;
                heaviest = v;
            }
        }
        // No rounding gains as much as one NFV.
        double largest = largestWeight(running);
        if (surplus - most <= largest) {
            tryRoundings(started(running, heaviest));
        }
        if (problem.hasFailures() && surplus < 2 * largest) {
            tryRoundings(started(surviving(tightened(running)), IndexedCase.NO_FAILURE));
            for (double divisor : divisors(running)) {
                tryRoundings(started(surviving(rounded(running, divisor)), IndexedCase.NO_FAILURE));
            }
        }
    }

    private static Inequality surviving(Inequality running) {
        double[] weights = new double[running.weights().length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = running.weights()[i] / (running.side() + running.weights()[i]);
        }
        return new Inequality(running.counts(), weights, 1);
    }

    // What a row on the running NFVs leaves to the started ones, with a node failed.
    private Inequality started(Inequality running, int failed) {
        double[] weights = new double[running.counts().length];
        double side = running.side() * (1 - Tolerance.ROUNDED_SIDE);
        for (int i = 0; i < running.counts().length; i++) {
            int j = running.counts()[i];
            if (problem.nodeOf(j) != failed) {
                side -= running.weights()[i] * problem.installed(j);
                weights[i] = problem.upper(j) > 0 ? running.weights()[i] : 0;
            }
        }
        return Inequality.sparse(running.counts().clone(), weights, side);
    }

    private void tryRoundings(Inequality row) {
        if (row.side() > 0) {
            Inequality tight = tightened(row);
            keepIfDeeper(tight);
            for (double divisor : divisors(tight)) {
                keepIfDeeper(rounded(tight, divisor));
            }
        }
    }

    private void keepIfDeeper(Inequality cut) {
        double squares = 0;
        for (double weight : cut.weights()) {
            squares += weight * weight;
        }
        double distance = cut.violation(point) / Math.sqrt(squares);
        if (distance > deepest) {
            deepest = distance;
            best = tightened(cut);
        }
    }

    // The same row with no weight above the side, and 1 as its largest.
    private static Inequality tightened(Inequality row) {
        double scale = row.counts().length == 0 ? row.side() : Math.min(row.side(), largestWeight(row));
        double[] weights = new double[row.weights().length];
        Arrays.setAll(weights, i -> Math.min(row.weights()[i], row.side()) / scale);
        return new Inequality(row.counts(), weights, row.side() / scale);
    }

    private static Inequality rounded(Inequality row, double divisor) {
        Rounding rounding = Rounding.mixedInteger(row.weights(), row.side() * (1 - Tolerance.ROUNDED_SIDE), divisor);
        return new Inequality(row.counts(), rounding.typeWeight(), rounding.side());
    }

    private static double largestWeight(Inequality row) {
        double largest = 0;
        for (double weight : row.weights()) {
            largest = Math.max(largest, weight);
        }
        return largest;
    }

    // The largest weight, and then those of the counts that the point uses.
    private double[] divisors(Inequality row) {
        double[] divisors = new double[MOST_DIVISORS];
        int size = 0;
        for (int i = -1; i < row.counts().length && size < MOST_DIVISORS; i++) {
            double weight =
                    i < 0 ? largestWeight(row) : point[row.counts()[i]] > Tolerance.SOLVER ? row.weights()[i] : 0;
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

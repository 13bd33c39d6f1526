package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.auto.master.BranchingBound;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.WarmStart;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.presolve.ReducedIncumbent;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Fractional diving with pricing (Sadykov et al., 2019): rounds up the counts that are nearest to it, solves the master
 * again, and so on, until all are whole.
 */
public final class Diving implements PrimalHeuristic {
    private static final double DIVING_EFFORT = 0.4;
    private static final double LEAST_EFFORT = 0.1;

    /** One in so many fractional counts is rounded at a time, so that a large dive takes few more steps. */
    private static final int BATCH = 8;

    /** A dive that keeps meeting the cutoff seldom ends below it. */
    private static final int MOST_BACKTRACKS = 3;

    private static final double DIVING_JITTER = 0.2;
    private static final double DIVING_TOLERANCE = 0.3;

    private final Step step;
    private final SplittableRandom random = new SplittableRandom(1);
    private int dives;

    private record Fraction(int count, double value, double score) {}

    /** Solves the master under a dive's bounds, and offers what plans it meets. */
    @FunctionalInterface
    public interface Step {
        /** The solution, or null if it is no better than the best plan. */
        @Nullable
        MasterPoint solve(ColumnGeneration relaxation);
    }

    public Diving(Step step) {
        this.step = step;
    }

    /** For a master that holds all constraints, so that rounding any of its points up gives a plan. */
    public Diving(ReducedIncumbent incumbent) {
        this(relaxation -> {
            MasterPoint point = relaxation.solveRoughly(incumbent.whole().cutoff(0), DIVING_TOLERANCE);
            if (point != null) {
                point.offerRoundedUp(incumbent, "diving");
            }
            return point;
        });
    }

    @Override
    public String name() {
        return "diving";
    }

    @Override
    public double effort() {
        return Math.max(LEAST_EFFORT, DIVING_EFFORT / (1 + dives / 40.0));
    }

    @Override
    public long run(ColumnGeneration relaxation, MasterPoint start) {
        dives++;
        List<BranchingBound> before = relaxation.master().bounds();
        WarmStart basis = relaxation.master().warmStart();
        int backtracks = 0;
        for (MasterPoint point = start; point != null; ) {
            List<Fraction> fractions = new ArrayList<>();
            for (int j : point.fractionalCounts(Tolerance.SOLVER)) {
                fractions.add(
                        new Fraction(j, point.count(j), point.count(j) % 1 + DIVING_JITTER * random.nextDouble()));
            }
            if (fractions.isEmpty()) {
                break;
            }
            fractions.sort((a, b) -> Double.compare(b.score(), a.score()));
            List<BranchingBound> bounds = relaxation.master().bounds();
            point = round(relaxation, bounds, fractions.subList(0, 1 + fractions.size() / BATCH), true);
            if (point == null && backtracks++ < MOST_BACKTRACKS) {
                point = round(relaxation, bounds, fractions.subList(0, 1), false);
            }
        }
        relaxation.master().restrict(before);
        relaxation.master().startFrom(basis);
        return 0;
    }

    private @Nullable MasterPoint round(
            ColumnGeneration relaxation, List<BranchingBound> before, List<Fraction> fractions, boolean up) {
        List<BranchingBound> bounds = new ArrayList<>(before);
        for (Fraction fraction : fractions) {
            int[] only = {fraction.count()};
            bounds.add(
                    up
                            ? BranchingBound.atLeast(only, Math.ceil(fraction.value()))
                            : BranchingBound.atMost(only, Math.floor(fraction.value())));
        }
        return relaxation.master().restrict(bounds) ? step.solve(relaxation) : null;
    }
}

package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.master.BranchingBound;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A known optimal plan that no step of the search may cut off, as in SCIP and HiGHS. A step that does throws an
 * {@link AssertionError}. With no plan, nothing is checked.
 */
final class DebugSolution {
    private final @Nullable MasterPoint optimum;

    DebugSolution(MasterProblem problem, Optional<IndexedPlan> plan) {
        optimum = plan.map(known -> MasterPoint.of(problem, known)).orElse(null);
    }

    void checkCut(Inequality cut) {
        if (optimum != null) {
            // The plan may miss each attack by a hair, which a cut magnifies by that attack's weight.
            double weight = Arrays.stream(cut.terms())
                    .mapToDouble(term -> Math.abs(term.weight()))
                    .sum();
            double violation = cut.violation(optimum);
            check(violation <= Tolerance.SOLVER * (1 + weight), "A cut misses it by " + violation);
        }
    }

    /** Checks a subproblem's bound. Every pruning rests on one, which is infinite if there is no solution. */
    void checkBound(List<BranchingBound> subproblem, double bound) {
        if (optimum != null && liesIn(subproblem)) {
            double value = optimum.value();
            check(bound <= value + Tolerance.SOLVER * Math.max(1, value), "The bound " + bound + " is above " + value);
        }
    }

    void checkFixings(List<BranchingBound> subproblem, List<BranchingBound> fixings, double cutoff) {
        if (!liesIn(fixings)) {
            checkBound(subproblem, cutoff);
        }
    }

    void checkBranch(List<BranchingBound> sides) {
        check(
                optimum == null || sides.stream().anyMatch(side -> liesIn(List.of(side))),
                "No side of a branch holds it");
    }

    private boolean liesIn(List<BranchingBound> bounds) {
        MasterPoint point = optimum;
        return point != null && bounds.stream().allMatch(bound -> bound.holdsAt(point));
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError("The debug solution is cut off. " + otherwise + ".");
        }
    }
}

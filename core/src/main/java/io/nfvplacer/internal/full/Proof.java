package io.nfvplacer.internal.full;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.program.PlacementProgram;
import io.nfvplacer.internal.solve.BackendFaults;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import java.util.function.BiConsumer;

/**
 * Runs a program that has Model 1's optimum until the incumbent is closed. A solver's usual tolerance can let a volume
 * just above a multiple of the capacity slip through; the checker then rejects its plan, and it runs again, tighter.
 */
final class Proof {
    private Proof() {}

    /** Returns whether the backend called the program infeasible. */
    static boolean seek(
            SolveContext context,
            Incumbent incumbent,
            PlacementProgram program,
            long nodeLimit,
            BiConsumer<MipSolve, Double> setUp) {
        LinearProgram built = program.builder().build();
        for (double tolerance : new double[] {Tolerance.SOLVER, Tolerance.NOISE}) {
            MipSolve search = new MipSolve(context.until(incumbent::isClosed), built)
                    .settings(request -> request.tolerance(tolerance)
                            .relativeGap(incumbent.gap())
                            .nodeLimit(nodeLimit))
                    .onSolution(values -> incumbent.offer(program.plan(values)))
                    .onBound(incumbent::raiseBound);
            setUp.accept(search, tolerance);
            Outcome outcome = search.solve().outcome();
            if (outcome == Outcome.INFEASIBLE) {
                return true;
            } else if (incumbent.isClosed() || context.shouldStop() || nodeLimit < Long.MAX_VALUE) {
                return false;
            } else if (outcome == Outcome.SOLVED
                    && tolerance == Tolerance.NOISE
                    && incumbent.best().isEmpty()) {
                throw BackendFaults.of(context, "returned a plan that breaks a constraint");
            }
        }
        return false;
    }
}

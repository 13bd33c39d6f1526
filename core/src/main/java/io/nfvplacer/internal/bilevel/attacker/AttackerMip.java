package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.BackendFaults;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.SolveResult;
import java.util.Optional;
import java.util.function.Function;

/**
 * The attacker's mixed-integer program against one plan. It minimises −H / unit.
 *
 * @param unit the traffic that 1 in a column stands for
 * @param routing the routing in a solution, cut back to what really keeps every limit and passes every filter
 */
record AttackerMip(LinearProgram program, double unit, Function<double[], AttackerRouting> routing) {
    /** The largest flow of a program is about this many of its units, whatever the instance's. */
    static final double SPAN = 100;

    /**
     * Solves. A solver's tolerance on a binary lets traffic slip past a filter, which can only raise its bound. If the
     * checked routing then falls short of that bound, it solves again, tighter.
     */
    WorstCase solve(WorstCase known, SolveContext context, boolean light) {
        AttackerRouting worst = known.routing();
        double bound = known.leak();
        double slack = Tolerance.SOLVER * unit;
        for (double tolerance : new double[] {Tolerance.SOLVER, Tolerance.NOISE}) {
            SolveResult result = new MipSolve(context, program)
                    .settings(request -> request.tolerance(tolerance).light(light))
                    .solve();
            if (result.outcome() == Outcome.INFEASIBLE) {
                throw BackendFaults.of(
                        context, "called the attacker's program infeasible, although sending nothing solves it");
            }
            double claimed = Double.isNaN(result.bound()) ? bound : -result.bound() * unit;
            Optional<double[]> values = result.values();
            if (values.isPresent() && claimed > worst.leak() + slack) {
                worst = worst.orWorse(routing.apply(values.get()));
            }
            if (claimed < worst.leak() - SPAN * slack) {
                throw BackendFaults.of(context, "bounded the leak below that of a checked routing");
            }
            bound = Math.min(bound, claimed);
            if (bound <= worst.leak() + slack) {
                return new WorstCase(worst, worst.leak());
            } else if (result.outcome() == Outcome.STOPPED) {
                break;
            }
        }
        return WorstCase.of(worst, bound);
    }
}

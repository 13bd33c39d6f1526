package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.SolveResult;
import java.util.Optional;
import java.util.function.DoubleConsumer;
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
    WorstCase solve(WorstCase known, SolveContext context, boolean light, DoubleConsumer onBound) {
        WorstCase[] worst = {known};
        context.retryTighter(tolerance -> {
            SolveResult result = new MipSolve(context, program)
                    .feasible(true)
                    .settings(request -> request.tolerance(tolerance).light(light))
                    .onBound((bound, proven) -> onBound.accept(-bound * unit))
                    .solve();
            worst[0] = improved(worst[0], result, context);
            return worst[0].isExact();
        });
        return worst[0];
    }

    private WorstCase improved(WorstCase known, SolveResult result, SolveContext context) {
        double slack = Tolerance.SOLVER * unit;
        double bound = Double.isNaN(result.bound()) ? known.leak() : -result.bound() * unit;
        AttackerRouting worst = known.routing();
        Optional<double[]> values = result.values();
        if (values.isPresent() && bound > worst.leak() + slack) {
            worst = worst.orWorse(routing.apply(values.get()));
        }
        if (bound < worst.leak() - SPAN * slack) {
            context.reportFault("bounded the leak below that of a checked routing");
            bound = known.leak();
        }
        bound = Math.min(bound, known.leak());
        return WorstCase.of(worst, bound <= worst.leak() + slack ? worst.leak() : bound);
    }
}

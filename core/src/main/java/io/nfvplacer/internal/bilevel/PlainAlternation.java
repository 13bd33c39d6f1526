package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.WorstCase;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Optional;

/** The baseline: one worst routing a round, and the master solved afresh each time, on the backend's own settings. */
final class PlainAlternation {
    private PlainAlternation() {}

    static WorstCase evaluate(Attacker attacker, IndexedPlan plan, SolveContext context) {
        return attacker.worst(
                plan, WorstCase.of(AttackerRouting.NONE, attacker.upperBound(plan, context)), context, false);
    }

    static void close(StrategyPool pool, Standing standing, SolveContext context) {
        Attacker attacker = pool.attacker();
        pool.activate(attacker.plainStrategy(standing.best().worstCase().routing()), context);
        for (double tolerance : new double[] {Tolerance.SOLVER, Tolerance.NOISE}) {
            boolean added = true;
            while (added && standing.isOpen()) {
                Optional<EvaluatedPlan> candidate = standing.relax(
                                standing.master(IndexedPlan.NONE).plain(),
                                request -> request.tolerance(tolerance).relativeGap(standing.finestGap()))
                        .filter(solution -> !standing.isClosed())
                        .flatMap(solution -> pool.examine(solution.plan(), plan -> evaluate(attacker, plan, context)));
                candidate.ifPresent(standing::offer);
                added = candidate.isPresent()
                        && pool.activate(
                                attacker.plainStrategy(
                                        candidate.get().worstCase().routing()),
                                context);
            }
        }
    }
}

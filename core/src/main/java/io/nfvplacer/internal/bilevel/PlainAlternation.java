package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.WorstCase;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;

/**
 * The baseline: textbook column-and-constraint generation, with one worst routing a round, and the master solved afresh
 * each time on the backend's own settings.
 */
final class PlainAlternation {
    private PlainAlternation() {}

    static WorstCase evaluate(Attacker attacker, IndexedPlan plan, SolveContext context) {
        return attacker.worst(
                plan,
                WorstCase.of(AttackerRouting.NONE, attacker.upperBound(plan, context)),
                context,
                false,
                bound -> {});
    }

    static void close(BilevelSearch search) {
        activate(search, search.best());
        search.repeat(tolerance -> round(search, tolerance));
    }

    private static boolean round(BilevelSearch search, double tolerance) {
        return search.relax(
                        search.master(IndexedPlan.NONE).plain(),
                        request -> request.tolerance(tolerance).relativeGap(search.finestGap()))
                .filter(solution -> !search.incumbent().isClosed())
                .flatMap(solution -> search.offer(
                        solution.plan(), plan -> evaluate(search.pool().attacker(), plan, search.context())))
                .map(evaluated -> activate(search, evaluated))
                .orElse(false);
    }

    private static boolean activate(BilevelSearch search, EvaluatedPlan evaluated) {
        AttackerRouting worst = evaluated.worstCase().routing();
        return search.pool().activate(search.pool().attacker().plainStrategy(worst), search.context());
    }
}

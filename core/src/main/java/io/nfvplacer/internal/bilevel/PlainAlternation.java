package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Optional;

/** The baseline: one worst routing a round, and the master solved afresh each time, on the backend's own settings. */
final class PlainAlternation {
    private PlainAlternation() {}

    static Exposure expose(Attacker attacker, IndexedPlan plan, SolveContext context) {
        return attacker.worst(plan, Exposure.of(Assault.NONE, attacker.ceiling(plan, context)), context, false);
    }

    static void close(Lore lore, Standing standing, SolveContext context) {
        Attacker attacker = lore.attacker();
        lore.learn(attacker.plainScenario(standing.best().exposure().assault()), context);
        for (double tolerance : new double[] {Tolerance.SOLVER, Tolerance.NOISE}) {
            boolean learnt = true;
            while (learnt && standing.isOpen()) {
                Optional<Candidate> candidate = standing.relax(
                                standing.master(IndexedPlan.NONE).plain(),
                                request -> request.tolerance(tolerance).relativeGap(standing.finestGap()))
                        .filter(proposal -> !standing.isClosed())
                        .flatMap(proposal -> lore.examine(proposal.plan(), plan -> expose(attacker, plan, context)));
                candidate.ifPresent(standing::offer);
                learnt = candidate.isPresent()
                        && lore.learn(
                                attacker.plainScenario(
                                        candidate.get().exposure().assault()),
                                context);
            }
        }
    }
}

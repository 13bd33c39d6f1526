package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.master.Goal;
import io.nfvplacer.internal.bilevel.master.Proposal;
import io.nfvplacer.internal.bilevel.master.ScenarioMaster;
import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.List;
import java.util.Optional;

/**
 * Takes from a plan the filtering that its leak does not depend on, so that idle NFVs show as such. A master's solution
 * may dedicate any capacity that is paid for. This lowers Σ ϕ by linear programs, against ever more scenarios.
 */
final class Paring {
    private static final int MOST_ROUNDS = 50;

    private Paring() {}

    static Candidate lean(Lore lore, Candidate full, SolveContext context) {
        Attacker attacker = lore.attacker();
        Goal goal = Goal.leastFiltering(full.leak());
        double total = goal.value(full.plan(), lore.instance().catalogue(), 0);
        for (int round = 0; round < MOST_ROUNDS && total > 0 && !context.shouldStop(); round++) {
            Optional<Proposal> proposal = new ScenarioMaster(
                            lore.instance(), goal, lore.scenarios(), full.plan(), total)
                    .settledBut(List.of())
                    .grain(ScenarioMaster.Grain.TOTAL)
                    .withinReference()
                    .solve(context, request -> request.light(true).tolerance(Tolerance.NOISE));
            if (proposal.isEmpty() || proposal.get().objective() > total * (1 - Tolerance.SOLVER)) {
                break;
            }
            var plan =
                    new IndexedPlan(full.plan().starts(), proposal.get().plan().shares());
            List<Assault> threats = attacker.guesses(plan, context);
            Assault guess = threats.get(0);
            if (!goal.forbids(guess.leak())) {
                Optional<Candidate> lean = lore.examine(plan, checked -> attacker.expose(checked, guess, context));
                if (lean.isEmpty() || !goal.forbids(lean.get().leak())) {
                    return lean.filter(candidate -> candidate.exposure().isExact())
                            .orElse(full);
                }
                threats = List.of(lean.get().exposure().assault());
            }
            boolean learnt = false;
            for (Assault threat : threats) {
                learnt |= goal.forbids(threat.leak()) && lore.learn(attacker.scenario(threat), context);
            }
            if (!learnt) {
                break;
            }
        }
        return full;
    }
}

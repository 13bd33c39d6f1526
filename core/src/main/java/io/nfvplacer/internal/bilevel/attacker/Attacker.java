package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.List;

/** The attacker of one of the two bilevel models. Immutable. */
public sealed interface Attacker permits NodeArcAttacker, ArcPathAttacker {
    /** The instance whose attacks the defender dedicates capacity to. All plans and routings here are in its terms. */
    IndexedInstance instance();

    /** Bad routings against a plan, found without a solver, the worst first. There is at least one. */
    List<Assault> guesses(IndexedPlan plan, SolveContext context);

    /** An upper bound on the leak, found without a solver. */
    double ceiling(IndexedPlan plan, SolveContext context);

    /**
     * Solves the attacker's program.
     *
     * @param known a routing against this plan, and an upper bound on the leak
     * @param light whether to spare the backend its costly presolving and heuristics
     */
    Exposure worst(IndexedPlan plan, Exposure known, SolveContext context, boolean light);

    /** What the default method keeps of a routing. */
    Scenario scenario(Assault assault);

    /** What the plain method keeps of a routing. */
    Scenario plainScenario(Assault assault);

    /** A plan in terms of the instance's attacks. */
    IndexedPlan published(IndexedPlan plan);

    /** The attack to which one of {@link #instance()}'s attacks belongs. */
    int attack(int attack);

    /** The worst case of any plan, which need not pass the checker. */
    default Exposure expose(IndexedPlan plan, SolveContext context) {
        return expose(plan, guesses(plan, context).get(0), context);
    }

    /** The same, given a routing against the plan. The program is solved only if that falls short of the ceiling. */
    default Exposure expose(IndexedPlan plan, Assault known, SolveContext context) {
        Exposure quick = Exposure.of(known, ceiling(plan, context));
        return quick.isExact() ? quick : worst(plan, quick, context, true);
    }
}

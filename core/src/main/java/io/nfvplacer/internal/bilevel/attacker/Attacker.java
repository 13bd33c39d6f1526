package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.run.Run;
import java.util.List;

/** The attacker of one of the two bilevel models. Immutable. */
public sealed interface Attacker permits NodeArcAttacker, ArcPathAttacker {
    /** The problem whose floods the defender dedicates capacity to. All plans and routings here are in its terms. */
    Problem problem();

    /** Bad routings against a plan, found without a solver, the worst first. There is at least one. */
    List<Assault> guesses(Defence plan, Run run);

    /** An upper bound on the leak, found without a solver. */
    double ceiling(Defence plan, Run run);

    /**
     * Solves the attacker's program.
     *
     * @param known a routing against this plan, and an upper bound on the leak
     * @param light whether to spare the backend its costly presolving and heuristics
     */
    Exposure worst(Defence plan, Exposure known, Run run, boolean light);

    /** What the default method keeps of a routing. */
    Scenario scenario(Assault assault);

    /** What the plain method keeps of a routing. */
    Scenario plainScenario(Assault assault);

    /** A plan in terms of the instance's attacks. */
    Defence published(Defence plan);

    /** The attack to which one of {@link #problem()}'s floods belongs. */
    int attack(int flood);

    /** The worst case of any plan, which need not pass the checker. */
    default Exposure expose(Defence plan, Run run) {
        return expose(plan, guesses(plan, run).get(0), run);
    }

    /** The same, given a routing against the plan. The program is solved only if that falls short of the ceiling. */
    default Exposure expose(Defence plan, Assault known, Run run) {
        Exposure quick = Exposure.of(known, ceiling(plan, run));
        return quick.isExact() ? quick : worst(plan, quick, run, true);
    }
}

package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.bilevel.master.Goal;
import io.nfvplacer.internal.bilevel.master.Proposal;
import io.nfvplacer.internal.bilevel.master.ScenarioMaster;
import io.nfvplacer.internal.bilevel.master.ScenarioMaster.Grain;
import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Cascade;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.run.Run;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The default method. A full master is costly, so it is solved seldom, and only as closely as the present gap calls
 * for. From its solution a dive gathers scenarios and plans with masters whose cuts are settled, which cost little.
 * Counts of NFVs are made whole step by step, as their fractions become all that keeps the gap open. Not thread-safe.
 */
final class Alternation {
    private static final int SCENARIOS_A_ROUND = 2;
    private static final long DIVE_NODES = 30;
    private static final double DIVE_GAP = 0.005;

    private final Lore lore;
    private final Attacker attacker;
    private final Standing standing;
    private final Goal goal;
    private final Run run;
    private Grain grain = Grain.TOTAL;
    private double tolerance = Tolerance.SOLVER;

    Alternation(Lore lore, Standing standing, Run run) {
        this.lore = lore;
        this.standing = standing;
        this.run = run;
        attacker = lore.attacker();
        goal = standing.goal();
    }

    static Exposure expose(Attacker attacker, Defence plan, Run run) {
        return attacker.expose(plan, attacker.guesses(plan, run).get(0), run);
    }

    void close() {
        lore.examine(standing.best().plan(), plan -> expose(attacker, plan, run))
                .ifPresent(standing::offer);
        lore.learn(attacker.scenario(standing.best().exposure().assault()), run);
        double closeness = 1.0 / 5;
        while (isOpen()) {
            double gap = Math.max(finestGap(), closeness * standing.gap());
            int known = lore.scenarios().size();
            double before = standing.objective();
            List<Proposal> proposals = standing.relax(
                            master(standing.best().plan(), grain),
                            request -> request.tolerance(tolerance)
                                    .relativeGap(gap)
                                    .light(grain != Grain.NODES))
                    .proposals();
            boolean exact = gap == finestGap()
                    || (!proposals.isEmpty()
                            && Tolerance.gap(proposals.get(0).objective(), standing.bound()) <= finestGap());
            double unrefuted = proposals.isEmpty() ? Double.POSITIVE_INFINITY : dive(proposals.get(0));
            boolean stalled = lore.scenarios().size() == known && standing.objective() == before;
            boolean boundIsSpent = Tolerance.gap(unrefuted, standing.bound()) <= finestGap();
            if (grain != Grain.NODES && exact && (stalled || boundIsSpent)) {
                grain = grain == Grain.TOTAL ? Grain.ROUTES : Grain.NODES;
            } else if (stalled && !exact) {
                closeness = 0;
            } else if (stalled && tolerance > Tolerance.NOISE) {
                tolerance = Tolerance.NOISE;
            } else if (stalled) {
                return;
            }
        }
    }

    // Returns the objective of the first proposal that the attacker could not refute, or infinity.
    private double dive(Proposal start) {
        Proposal proposal = start;
        Grain whole = grain;
        double unrefuted = Double.POSITIVE_INFINITY;
        while (standing.isPromising(proposal.objective()) && isOpen()) {
            Set<Cascade> fresh = refute(proposal);
            unrefuted = fresh.isEmpty() ? Math.min(unrefuted, proposal.objective()) : unrefuted;
            if (!isOpen() || (fresh.isEmpty() && whole == Grain.NODES)) {
                break;
            }
            whole = fresh.isEmpty() ? Grain.NODES : whole;
            double gap = Math.max(finestGap(), standing.gap() / 50);
            List<Proposal> next = master(proposal.plan(), whole)
                    .settledBut(fresh)
                    .solve(
                            run,
                            request -> request.tolerance(tolerance)
                                    .relativeGap(Math.min(gap, DIVE_GAP))
                                    .light(true)
                                    .nodeLimit(DIVE_NODES),
                            bound -> {})
                    .proposals();
            if (next.isEmpty()) {
                break;
            }
            proposal = next.get(0);
        }
        return unrefuted;
    }

    // Learns scenarios that deliver more against a proposal than its master knew, and returns their cascades.
    private Set<Cascade> refute(Proposal proposal) {
        Set<Cascade> fresh = new HashSet<>();
        lore.recall(proposal.plan(), leak -> refutes(leak, proposal)).ifPresent(scenario -> learn(scenario, fresh));
        List<Assault> guesses = attacker.guesses(proposal.plan(), run);
        int learnt = fresh.isEmpty() ? 0 : 1;
        for (Assault guess : guesses) {
            if (learnt < SCENARIOS_A_ROUND
                    && refutes(guess.leak(), proposal)
                    && learn(attacker.scenario(guess), fresh)) {
                learnt++;
            }
        }
        // The exact attacker is worth its time if the guesses fail, or if the plan may close a good part of the gap.
        double hope = goal.value(
                proposal.plan(), lore.problem().supply(), guesses.get(0).leak());
        if (fresh.isEmpty() || hope < standing.objective() - (standing.objective() - standing.bound()) / 4) {
            lore.examine(proposal.plan(), plan -> attacker.expose(plan, guesses.get(0), run))
                    .ifPresent(candidate -> {
                        standing.offer(candidate);
                        Assault worst = candidate.exposure().assault();
                        if (refutes(worst.leak(), proposal)) {
                            learn(attacker.scenario(worst), fresh);
                        }
                    });
        }
        return fresh;
    }

    // A scenario that lifts a proposal by a small part of its lead over the best plan is not yet worth its columns.
    private boolean refutes(double leak, Proposal proposal) {
        double lead = standing.objective() - proposal.objective();
        double negligible = Math.max(standing.wantedGap() * proposal.objective() / 10, lead / 20);
        return goal.forbids(leak) || goal.leakWeight() * (leak - proposal.leak()) > negligible;
    }

    private boolean learn(Scenario scenario, Set<Cascade> fresh) {
        boolean added = lore.learn(scenario, run);
        if (added) {
            fresh.addAll(scenario.cascades());
        }
        return added;
    }

    private boolean isOpen() {
        return !standing.isClosed() && !run.shouldStop();
    }

    // Half of the wanted gap is the master's, and the other half is left for the scenarios that it lacks.
    private double finestGap() {
        return standing.wantedGap() / 2;
    }

    private ScenarioMaster master(Defence reference, Grain whole) {
        return new ScenarioMaster(lore.problem(), goal, lore.scenarios(), reference, standing.objective()).grain(whole);
    }
}

package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.bilevel.master.Goal;
import io.nfvplacer.internal.bilevel.master.Proposal;
import io.nfvplacer.internal.bilevel.master.ScenarioMaster;
import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Cascade;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.run.Run;
import io.nfvplacer.spi.SolveRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The default method. A full master is costly, so it is solved seldom, and only as closely as the present gap calls
 * for. From its solution a dive gathers scenarios and plans with masters whose cuts are settled, which cost little.
 * Fractions of an NFV are allowed until they are all that keeps the gap open. Not thread-safe.
 */
final class Alternation {
    private static final int SCENARIOS_A_ROUND = 2;
    private static final long DIVE_NODES = 30;

    private final Lore lore;
    private final Attacker attacker;
    private final Standing standing;
    private final Goal goal;
    private final Run run;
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
        lore.learn(attacker.scenario(standing.best().exposure().assault()), run);
        boolean fractional = true;
        double closeness = 1.0 / 5;
        while (!standing.isClosed() && !run.shouldStop()) {
            double gap = Math.max(standing.wantedGap() / 2, closeness * standing.gap());
            ScenarioMaster.Answer answer = standing.relax(
                    master(standing.best().plan()).fractional(fractional),
                    request -> settings(request, gap).light(true));
            int known = lore.scenarios().size();
            double before = standing.objective();
            if (!answer.proposals().isEmpty()) {
                dive(answer.proposals().get(0), fractional);
            }
            if (lore.scenarios().size() > known || standing.objective() < before) {
                continue;
            }
            boolean exhausted = gap <= standing.wantedGap() / 2;
            if (fractional
                    && (exhausted
                            || answer.proposals().isEmpty()
                            || standing.isPromising(answer.proposals().get(0).objective()))) {
                fractional = false;
            } else if (!exhausted) {
                closeness = 0;
            } else if (tolerance > Tolerance.NOISE) {
                tolerance = Tolerance.NOISE;
            } else {
                return;
            }
        }
    }

    private void dive(Proposal start, boolean startsFractional) {
        Proposal proposal = start;
        boolean fractional = startsFractional;
        while (standing.isPromising(proposal.objective()) && !standing.isClosed() && !run.shouldStop()) {
            Set<Cascade> fresh = refute(proposal);
            if (fresh.isEmpty() && !fractional) {
                return;
            }
            fractional &= !fresh.isEmpty();
            double gap = Math.max(standing.wantedGap() / 2, standing.gap() / 20);
            List<Proposal> next = master(proposal.plan())
                    .settledBut(fresh)
                    .fractional(fractional)
                    .solve(run, request -> settings(request, gap).light(true).nodeLimit(DIVE_NODES), bound -> {})
                    .proposals();
            if (next.isEmpty()) {
                return;
            }
            proposal = next.get(0);
        }
    }

    // Learns scenarios that deliver more against a proposal than its master knew, and returns their cascades.
    private Set<Cascade> refute(Proposal proposal) {
        List<Assault> guesses = attacker.guesses(proposal.plan(), run);
        Set<Cascade> fresh = new HashSet<>();
        int learnt = 0;
        for (Assault guess : guesses) {
            if (learnt < SCENARIOS_A_ROUND && learn(guess, proposal, fresh)) {
                learnt++;
            }
        }
        double hope = goal.value(
                proposal.plan(), lore.problem().supply(), guesses.get(0).leak());
        if (fresh.isEmpty() || hope < standing.objective() - (standing.objective() - standing.bound()) / 4) {
            lore.examine(proposal.plan(), plan -> attacker.expose(plan, guesses.get(0), run))
                    .ifPresent(candidate -> {
                        standing.offer(candidate);
                        learn(candidate.exposure().assault(), proposal, fresh);
                    });
        }
        return fresh;
    }

    private boolean learn(Assault assault, Proposal proposal, Set<Cascade> fresh) {
        double negligible = Math.max(
                standing.wantedGap() * proposal.objective() / 10, (standing.objective() - proposal.objective()) / 20);
        if (!goal.forbids(assault.leak()) && goal.leakWeight() * (assault.leak() - proposal.leak()) <= negligible) {
            return false;
        }
        Scenario scenario = attacker.scenario(assault);
        return lore.learn(scenario, run) && fresh.addAll(scenario.cascades());
    }

    private ScenarioMaster master(Defence reference) {
        return new ScenarioMaster(lore.problem(), goal, lore.scenarios(), reference, standing.objective());
    }

    private SolveRequest.Builder settings(SolveRequest.Builder request, double gap) {
        return request.tolerance(tolerance).absoluteGap(0).relativeGap(gap);
    }
}

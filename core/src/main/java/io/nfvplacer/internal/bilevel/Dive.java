package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.master.Proposal;
import io.nfvplacer.internal.bilevel.master.ScenarioMaster;
import io.nfvplacer.internal.bilevel.master.ScenarioMaster.Grain;
import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A local search from a full master's proposal. Each step learns scenarios that refute the proposal, and solves a master
 * in which only they may choose their cuts, which costs little. It ends at a plan that the attacker cannot refute, or
 * once it can no longer beat the best plan. Not thread-safe.
 */
final class Dive {
    private static final int SCENARIOS_A_STEP = 2;
    private static final long MOST_NODES = 30;
    private static final double WIDEST_GAP = 0.005;
    private static final int LONG_DIVE = 8;

    // A scenario is as good as binding within this part of the smallest NFV's capacity.
    private static final double NEARLY = 0.02;

    private final Lore lore;
    private final Attacker attacker;
    private final Standing standing;
    private final SolveContext context;
    private final Grain grain;
    private final double tolerance;
    private final List<Scenario> learnt = new ArrayList<>();
    private Optional<Proposal> last = Optional.empty();
    private double unrefuted = Double.POSITIVE_INFINITY;

    Dive(Lore lore, Standing standing, SolveContext context, Grain grain, double tolerance) {
        this.lore = lore;
        this.standing = standing;
        this.context = context;
        this.grain = grain;
        this.tolerance = tolerance;
        attacker = lore.attacker();
    }

    void from(Proposal start) {
        Optional<Proposal> next = Optional.of(start);
        Grain whole = grain;
        for (int step = 1; next.isPresent() && standing.isOpen(); step++) {
            last = next;
            Proposal proposal = next.get();
            if (!standing.isPromising(proposal.objective())) {
                return;
            }
            List<Scenario> fresh = refute(proposal);
            if (fresh.isEmpty()) {
                unrefuted = Math.min(unrefuted, proposal.objective());
                if (whole == Grain.NODES) {
                    return;
                }
                whole = Grain.NODES;
            }
            if (step >= LONG_DIVE && Integer.bitCount(step) == 1 && standing.isOpen()) {
                // A time limit may end a long dive, so what it has learnt is turned into a bound now and then.
                standing.relax(
                        standing.master(standing.best().plan()).grain(grain),
                        request -> request.relativeGap(standing.gap() / 2)
                                .light(true)
                                .nodeLimit(1));
            }
            next = standing.isOpen()
                    ? solve(standing.master(proposal.plan()).grain(whole).settledBut(fresh))
                    : Optional.empty();
        }
    }

    /** The least objective of a proposal that the attacker could not refute, or infinity. */
    double unrefuted() {
        return unrefuted;
    }

    /** Whether a scenario refuted the start, or binds at the end of the dive or at the best plan. */
    boolean needs(Scenario scenario) {
        Candidate best = standing.best();
        return learnt.stream().limit(SCENARIOS_A_STEP).anyMatch(scenario::equals)
                || last.filter(end -> scenario.leak(end.plan()) >= end.leak() - NEARLY)
                        .isPresent()
                || (best.leak() > 0 && scenario.leak(best.plan()) >= best.leak() - NEARLY);
    }

    private Optional<Proposal> solve(ScenarioMaster master) {
        double gap = Math.min(WIDEST_GAP, Math.max(standing.finestGap(), standing.gap() / 50));
        return master.solve(
                context,
                request -> request.tolerance(tolerance)
                        .relativeGap(gap)
                        .light(true)
                        .nodeLimit(MOST_NODES));
    }

    // Learns scenarios that deliver more against a proposal than its master knew, and returns them.
    private List<Scenario> refute(Proposal proposal) {
        int before = learnt.size();
        lore.recall(proposal.plan(), leak -> refutes(leak, proposal)).ifPresent(this::learn);
        List<Assault> guesses = attacker.guesses(proposal.plan(), context);
        for (Assault guess : guesses) {
            if (learnt.size() < before + SCENARIOS_A_STEP && refutes(guess.leak(), proposal)) {
                learn(attacker.scenario(guess));
            }
        }
        // The exact attacker is worth its time if the guesses fail, or if the plan may close a good part of the gap.
        double hope = standing.goal()
                .value(
                        proposal.plan(),
                        lore.instance().catalogue(),
                        guesses.get(0).leak());
        if (learnt.size() == before || hope < standing.objective() * (1 - standing.gap() / 4)) {
            lore.examine(proposal.plan(), plan -> attacker.expose(plan, guesses.get(0), context))
                    .ifPresent(candidate -> {
                        standing.offer(candidate);
                        Assault worst = candidate.exposure().assault();
                        if (refutes(worst.leak(), proposal)) {
                            learn(attacker.scenario(worst));
                        }
                    });
        }
        return List.copyOf(learnt.subList(before, learnt.size()));
    }

    // A scenario that lifts a proposal by a small part of its lead over the best plan is not yet worth its columns.
    private boolean refutes(double leak, Proposal proposal) {
        double lead = standing.objective() - proposal.objective();
        double negligible = Math.max(standing.finestGap() * proposal.objective() / 5, lead / 20);
        return standing.goal().forbids(leak) || standing.goal().leakWeight() * (leak - proposal.leak()) > negligible;
    }

    private void learn(Scenario scenario) {
        if (lore.learn(scenario, context)) {
            learnt.add(scenario);
        }
    }
}

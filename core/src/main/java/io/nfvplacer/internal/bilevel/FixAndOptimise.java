package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.master.BilevelMaster;
import io.nfvplacer.internal.bilevel.master.BilevelMaster.Integrality;
import io.nfvplacer.internal.bilevel.master.MasterSolution;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.bilevel.strategy.AttackerStrategy;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Fix-and-optimise (Helber and Sahling, Int. J. Prod. Econ. 123, 2010) from a full master's solution. Each step adds
 * strategies that the solution violates, and solves a master in which the cuts of all others are fixed, which costs
 * little. It ends at a plan that violates none, or once it can no longer beat the incumbent. Not thread-safe.
 */
final class FixAndOptimise {
    private static final int STRATEGIES_A_STEP = 2;
    private static final long MOST_NODES = 30;
    private static final int LONG_SEARCH = 8;

    private final StrategyPool pool;
    private final Attacker attacker;
    private final BilevelSearch search;
    private final Incumbent incumbent;
    private final SolveContext context;
    private final Integrality integrality;
    private final double tolerance;
    private final List<AttackerStrategy> added = new ArrayList<>();
    private Optional<MasterSolution> last = Optional.empty();
    private double unrefuted = Double.POSITIVE_INFINITY;

    FixAndOptimise(BilevelSearch search, Integrality integrality, double tolerance) {
        this.search = search;
        pool = search.pool();
        incumbent = search.incumbent();
        context = search.context();
        this.integrality = integrality;
        this.tolerance = tolerance;
        attacker = pool.attacker();
    }

    void from(MasterSolution start) {
        Optional<MasterSolution> next = Optional.of(start);
        Integrality whole = integrality;
        for (int step = 1; next.isPresent() && search.isOpen(); step++) {
            last = next;
            MasterSolution solution = next.get();
            if (!search.isPromising(solution.objective())) {
                return;
            }
            List<AttackerStrategy> fresh = refute(solution);
            if (fresh.isEmpty()) {
                unrefuted = Math.min(unrefuted, solution.objective());
                if (whole == Integrality.NODES) {
                    return;
                }
                whole = Integrality.NODES;
            }
            if (step >= LONG_SEARCH && Integer.bitCount(step) == 1 && search.isOpen()) {
                // A time limit may end a long search, so its strategies are turned into a bound now and then.
                search.relax(
                        search.master(search.best().plan()).integrality(integrality),
                        request -> request.relativeGap(incumbent.gap() / 2)
                                .light(true)
                                .nodeLimit(1));
            }
            next = search.isOpen()
                    ? solve(search.master(solution.plan()).integrality(whole).settledBut(fresh))
                    : Optional.empty();
        }
    }

    /** The least objective of a solution that the attacker could not refute, or infinity. */
    double unrefuted() {
        return unrefuted;
    }

    /** Whether a strategy refuted the start, or binds at the end of the search or at the best plan. */
    boolean needs(AttackerStrategy strategy) {
        EvaluatedPlan best = search.best();
        return added.stream().limit(STRATEGIES_A_STEP).anyMatch(strategy::equals)
                || last.filter(end -> strategy.leak(end.plan()) >= end.leak() - Tolerance.NEARLY_BINDING)
                        .isPresent()
                || (best.leak() > 0 && strategy.leak(best.plan()) >= best.leak() - Tolerance.NEARLY_BINDING);
    }

    private Optional<MasterSolution> solve(BilevelMaster master) {
        double gap = Math.min(Tolerance.HEURISTIC_GAP, Math.max(search.finestGap(), incumbent.gap() / 50));
        return master.solve(
                context,
                request -> request.tolerance(tolerance)
                        .relativeGap(gap)
                        .light(true)
                        .nodeLimit(MOST_NODES));
    }

    // Activates strategies that deliver more against a solution than its master knew, and returns them.
    private List<AttackerStrategy> refute(MasterSolution solution) {
        int before = added.size();
        pool.recall(solution.plan(), leak -> refutes(leak, solution)).ifPresent(this::activate);
        List<AttackerRouting> found = attacker.heuristicRoutings(solution.plan(), context);
        for (AttackerRouting routing : found) {
            if (added.size() < before + STRATEGIES_A_STEP && refutes(routing.leak(), solution)) {
                activate(attacker.strategy(routing));
            }
        }
        // The exact attacker is worth its time if the heuristics fail, or if the plan may close a good part of the gap.
        double optimistic = incumbent
                .objective()
                .value(
                        solution.plan(),
                        pool.instance().catalogue(),
                        found.get(0).leak());
        if (added.size() == before || optimistic < incumbent.value() * (1 - incumbent.gap() / 4)) {
            search.offer(solution.plan(), plan -> attacker.evaluate(plan, found.get(0), context))
                    .ifPresent(candidate -> {
                        AttackerRouting worst = candidate.worstCase().routing();
                        if (refutes(worst.leak(), solution)) {
                            activate(attacker.strategy(worst));
                        }
                    });
        }
        return List.copyOf(added.subList(before, added.size()));
    }

    // A strategy makes the master larger. So it counts only if it takes away a fair part of the margin by which the
    // solution seems to beat the best plan.
    private boolean refutes(double leak, MasterSolution solution) {
        double lead = incumbent.value() - solution.objective();
        double negligible = Math.max(search.finestGap() * solution.objective() / 5, lead / 20);
        return incumbent.objective().forbids(leak)
                || incumbent.objective().leakWeight() * (leak - solution.leak()) > negligible;
    }

    private void activate(AttackerStrategy strategy) {
        if (pool.activate(strategy, context)) {
            added.add(strategy);
        }
    }
}

package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.master.BilevelMaster;
import io.nfvplacer.internal.bilevel.master.MasterSolution;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Takes from a plan the filtering that its leak does not depend on, so that idle NFVs show as such. A master's solution
 * may dedicate any capacity that is paid for. This lowers Σ ϕ by linear programs, against ever more strategies. Where no
 * limit can bind, shortest paths suffice.
 */
final class FilteringReduction {
    private static final int MOST_ROUNDS = 50;

    private FilteringReduction() {}

    static EvaluatedPlan lean(StrategyPool pool, EvaluatedPlan full, SolveContext context) {
        Attacker attacker = pool.attacker();
        if (attacker.takesWeakestPaths()) {
            return trimmed(pool, full, context);
        }
        Objective objective = Objective.leastFiltering(full.leak());
        double total = objective.value(full.plan(), pool.instance().catalogue(), 0);
        for (int round = 0; round < MOST_ROUNDS && total > 0 && !context.shouldStop(); round++) {
            Optional<MasterSolution> solution = new BilevelMaster(
                            pool.instance(), objective, pool.strategies(), full.plan(), total)
                    .settledBut(List.of())
                    .integrality(BilevelMaster.Integrality.TOTAL)
                    .withinReference()
                    .solve(context, request -> request.light(true).tolerance(Tolerance.NOISE));
            if (solution.isEmpty() || solution.get().objective() > total * (1 - Tolerance.SOLVER)) {
                break;
            }
            var plan =
                    new IndexedPlan(full.plan().starts(), solution.get().plan().shares());
            List<AttackerRouting> routings = attacker.heuristicRoutings(plan, context);
            AttackerRouting heuristic = routings.get(0);
            if (!objective.forbids(heuristic.leak())) {
                Optional<EvaluatedPlan> lean =
                        pool.examine(plan, checked -> attacker.evaluate(checked, heuristic, context));
                if (lean.isEmpty() || !objective.forbids(lean.get().leak())) {
                    return lean.filter(candidate -> candidate.worstCase().isExact())
                            .orElse(full);
                }
                routings = List.of(lean.get().worstCase().routing());
            }
            boolean added = false;
            for (AttackerRouting routing : routings) {
                added |= objective.forbids(routing.leak()) && pool.activate(attacker.strategy(routing), context);
            }
            if (!added) {
                break;
            }
        }
        return full;
    }

    // Shrinks each attack to what its weakest path filters. The plan then stops them all, so Model 1's trimming
    // applies.
    private static EvaluatedPlan trimmed(StrategyPool pool, EvaluatedPlan full, SolveContext context) {
        IndexedInstance instance = pool.instance();
        var paths = new PathConstraints(instance);
        List<IndexedAttack> stopped = new ArrayList<>(instance.attacks());
        for (int k : instance.activeAttacks()) {
            paths.violatedPath(k, full.plan().filtering(k, instance.nodeCount()))
                    .ifPresent(path -> stopped.set(k, instance.attack(k).withVolume(path.weight())));
        }
        IndexedPlan plan = Trimming.minimal(instance.withAttacks(stopped), full.plan(), context::shouldStop);
        return pool.examine(plan, checked -> pool.attacker().estimate(checked, context))
                .filter(lean -> !Tolerance.exceeds(lean.leak(), full.leak()))
                .orElse(full);
    }
}

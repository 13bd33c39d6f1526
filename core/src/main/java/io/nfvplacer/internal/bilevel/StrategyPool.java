package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.WorstCase;
import io.nfvplacer.internal.bilevel.strategy.AttackerStrategy;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The cut pool of Model 2: the attacker's strategies, active in the master or not, and the plans whose leak is known.
 * All of it holds for every objective. Not thread-safe.
 */
final class StrategyPool {
    private final Attacker attacker;
    private final Set<AttackerStrategy> strategies = new LinkedHashSet<>();
    private final Set<AttackerStrategy> inactive = new LinkedHashSet<>();
    private final Set<AttackerStrategy> recalled = new HashSet<>();
    private final Map<IndexedPlan, EvaluatedPlan> candidates = new LinkedHashMap<>();

    StrategyPool(Attacker attacker) {
        this.attacker = attacker;
    }

    Attacker attacker() {
        return attacker;
    }

    IndexedInstance instance() {
        return attacker.instance();
    }

    /** The strategies that a master holds. */
    Collection<AttackerStrategy> strategies() {
        return strategies;
    }

    Collection<EvaluatedPlan> candidates() {
        return candidates.values();
    }

    /** The best of the candidates for an objective, and among equals the cheapest. */
    EvaluatedPlan best(Objective objective) {
        return Collections.min(
                candidates(),
                Comparator.<EvaluatedPlan>comparingDouble(known ->
                                objective.value(known.plan(), instance().catalogue(), known.leak()))
                        .thenComparingDouble(EvaluatedPlan::cost));
    }

    /** What is known of a checked plan. One that was never examined gets an estimate. */
    EvaluatedPlan evaluated(IndexedPlan plan, SolveContext context) {
        return candidates.computeIfAbsent(
                plan,
                unknown ->
                        new EvaluatedPlan(plan, plan.cost(instance().catalogue()), attacker.estimate(plan, context)));
    }

    /** Takes all strategies out of the master. Few of those for one budget matter for another. */
    void deactivateAll() {
        inactive.addAll(strategies);
        strategies.clear();
        recalled.clear();
    }

    /** Deactivates the strategies that fail a test, but for those that had to be recalled before. */
    void deactivateUnless(Predicate<AttackerStrategy> matters) {
        List<AttackerStrategy> idle = strategies.stream()
                .filter(strategy -> !recalled.contains(strategy) && !matters.test(strategy))
                .toList();
        inactive.addAll(idle);
        idle.forEach(strategies::remove);
    }

    /** The inactive strategy that delivers most against a plan, if that passes a test. */
    Optional<AttackerStrategy> recall(IndexedPlan plan, DoublePredicate matters) {
        AttackerStrategy worst = null;
        double most = 0;
        for (AttackerStrategy strategy : inactive) {
            double leak = strategy.leak(plan);
            if (leak > most) {
                most = leak;
                worst = strategy;
            }
        }
        return matters.test(most) ? Optional.ofNullable(worst) : Optional.empty();
    }

    /** Puts a strategy into the master, and tells whether it is new there. */
    boolean activate(AttackerStrategy strategy, SolveContext context) {
        boolean added = !strategy.networks().isEmpty() && strategies.add(strategy);
        if (added && inactive.remove(strategy)) {
            recalled.add(strategy);
        } else if (added) {
            context.counters().cuts().incrementAndGet();
        }
        return added;
    }

    /** A plan without its idle NFVs, with its worst case, if it passes the checker. Each plan is examined once. */
    Optional<EvaluatedPlan> examine(IndexedPlan proposed, Function<IndexedPlan, WorstCase> worstCase) {
        IndexedPlan plan = Trimming.withoutIdleStarts(instance(), proposed);
        EvaluatedPlan known = candidates.get(plan);
        if (known == null || !known.worstCase().isExact()) {
            if (!Checker.fits(instance(), plan)) {
                return Optional.empty();
            }
            WorstCase found = worstCase.apply(plan);
            // Rounding may put the worst routing a hair above a bound that was tight.
            if (known == null || found.isExact() || found.leak() <= known.leak()) {
                known = new EvaluatedPlan(plan, plan.cost(instance().catalogue()), found);
                candidates.put(plan, known);
            }
        }
        return Optional.of(known);
    }
}

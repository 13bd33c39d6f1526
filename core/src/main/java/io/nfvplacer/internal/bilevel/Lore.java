package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.bilevel.scenario.Scenario;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Collection;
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

/** All that a call has learnt and that holds for every goal: scenarios, and plans with their leaks. Not thread-safe. */
final class Lore {
    private final Attacker attacker;
    private final Set<Scenario> scenarios = new LinkedHashSet<>();
    private final Set<Scenario> dormant = new LinkedHashSet<>();
    private final Set<Scenario> recalled = new HashSet<>();
    private final Map<IndexedPlan, Candidate> candidates = new LinkedHashMap<>();

    Lore(Attacker attacker) {
        this.attacker = attacker;
    }

    Attacker attacker() {
        return attacker;
    }

    IndexedInstance instance() {
        return attacker.instance();
    }

    /** The scenarios that a master holds. */
    Collection<Scenario> scenarios() {
        return scenarios;
    }

    Collection<Candidate> candidates() {
        return candidates.values();
    }

    /** Takes all scenarios out of the master. Few of those for one budget matter for another. */
    void shelve() {
        dormant.addAll(scenarios);
        scenarios.clear();
        recalled.clear();
    }

    /** Shelves the scenarios that fail a test, but for those that had to be recalled before. */
    void shelveUnless(Predicate<Scenario> matters) {
        List<Scenario> idle = scenarios.stream()
                .filter(scenario -> !recalled.contains(scenario) && !matters.test(scenario))
                .toList();
        dormant.addAll(idle);
        idle.forEach(scenarios::remove);
    }

    /** The shelved scenario that delivers most against a plan, if that passes a test. */
    Optional<Scenario> recall(IndexedPlan plan, DoublePredicate matters) {
        Scenario worst = null;
        double most = 0;
        for (Scenario scenario : dormant) {
            double leak = scenario.leak(plan);
            if (leak > most) {
                most = leak;
                worst = scenario;
            }
        }
        return matters.test(most) ? Optional.ofNullable(worst) : Optional.empty();
    }

    /** Puts a scenario into the master, and tells whether it is new there. */
    boolean learn(Scenario scenario, SolveContext context) {
        boolean added = !scenario.cascades().isEmpty() && scenarios.add(scenario);
        if (added && dormant.remove(scenario)) {
            recalled.add(scenario);
        } else if (added) {
            context.counters().cuts().incrementAndGet();
        }
        return added;
    }

    /** A plan without its idle NFVs, with its worst case, if it passes the checker. Each plan is examined once. */
    Optional<Candidate> examine(IndexedPlan proposed, Function<IndexedPlan, Exposure> exposure) {
        IndexedPlan plan = Trimming.withoutIdleStarts(instance(), proposed);
        Candidate known = candidates.get(plan);
        if (known == null || !known.exposure().isExact()) {
            if (!Checker.fits(instance(), plan)) {
                return Optional.empty();
            }
            Exposure found = exposure.apply(plan);
            if (known == null || found.leak() <= known.leak()) {
                known = new Candidate(plan, plan.cost(instance().catalogue()), found);
                candidates.put(plan, known);
            }
        }
        return Optional.of(known);
    }
}

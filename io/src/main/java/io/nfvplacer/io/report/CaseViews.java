package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.AttackLeak;
import io.nfvplacer.Audit;
import io.nfvplacer.Conflict;
import io.nfvplacer.Filtering;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.Solution;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.internal.call.WeakestPaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes each kind of result apart into its cases. Every scenario has one in which nothing fails. */
final class CaseViews {
    /** An attack counts as stopped if less than this share of it is left, as in the check of a plan. */
    private static final double STOPPED = 1e-6;

    private static final Optional<String> NONE = Optional.empty();

    private final Instance instance;
    private final Plan plan;
    private final PlanCases cases;
    private final ResultTables tables;

    CaseViews(Instance instance, Plan plan) {
        this.instance = instance;
        this.plan = plan;
        cases = new PlanCases(instance, plan);
        tables = new ResultTables(instance);
    }

    /**
     * The cases of a solution that has a plan, the worst first.
     *
     * @param withPaths whether to find the weakest path of each attack, and not only where its leak must be worked out
     */
    List<CaseView> of(Solution solution, boolean withPaths) {
        if (solution.model() != Model.FULL) {
            return List.of(routed(List.of(), solution.routing(), solution.leak(), true));
        }
        Map<String, AttackLeak> worst = new HashMap<>();
        solution.leaks().forEach(one -> worst.put(one.attack(), one));
        List<CaseView> views = new ArrayList<>();
        for (Optional<String> failed : cases.failures()) {
            List<Optional<String>> scenarios = cases.changedBy(failed);
            Map<Optional<String>, List<WeakestPath>> paths = weakestPaths(
                    scenarios, failed, attack -> withPaths || isWorstInAnotherCase(worst.get(attack.id()), failed));
            for (Optional<String> scenario : scenarios) {
                views.add(onPaths(scenario, failed, paths.getOrDefault(scenario, List.of()), worst));
            }
        }
        // The sort is stable and blind to the last digits, so a failure comes first only if it makes things worse.
        views.sort(Comparator.comparingDouble(view -> (float) -view.leak().orElse(0)));
        return views;
    }

    /** The cases of an audit, the worst first. */
    List<CaseView> of(Audit audit) {
        if (audit.cases().isEmpty()) {
            return List.of(routed(audit.weakestPaths(), audit.routing(), audit.leak(), audit.exact()));
        }
        return audit.cases().stream()
                .map(one -> routed(
                        one.scenario(), one.failed(), one.weakestPaths(), one.routing(), one.leak(), one.exact()))
                .toList();
    }

    CaseView of(Frontier.Point point) {
        return routed(List.of(), point.routing(), point.leak(), true);
    }

    /** The cases of a result without a plan. Those that hold its conflict come first. */
    List<CaseView> unplanned(Optional<Conflict> conflict) {
        Optional<String> failed = conflict.flatMap(Conflict::failed);
        Map<Optional<String>, List<WeakestPath>> paths =
                cases.byScenario(conflict.map(Conflict::paths).orElse(List.of()), WeakestPath::attack);
        Set<Optional<String>> blamed = cases.byScenario(
                        conflict.map(Conflict::attacks).orElse(List.of()), Function.identity())
                .keySet();
        List<CaseView> views = new ArrayList<>();
        cases.scenarios().stream()
                .filter(blamed::contains)
                .forEach(name -> views.add(CaseView.unplanned(name, failed, paths.getOrDefault(name, List.of()))));
        cases.scenarios().stream()
                .filter(name -> failed.isPresent() || !blamed.contains(name))
                .forEach(name -> views.add(CaseView.unplanned(name, NONE, List.of())));
        return views;
    }

    private static boolean isWorstInAnotherCase(@Nullable AttackLeak worst, Optional<String> failed) {
        return worst != null && !worst.failed().equals(failed);
    }

    private Map<Optional<String>, List<WeakestPath>> weakestPaths(
            List<Optional<String>> scenarios, Optional<String> failed, Predicate<Attack> wanted) {
        List<Attack> attacks = scenarios.stream()
                .flatMap(name -> cases.attacks(name).stream())
                .filter(wanted)
                .toList();
        if (attacks.isEmpty()) {
            return Map.of();
        }
        List<Filtering> filtering = scenarios.stream()
                .flatMap(name -> cases.filtering(name, failed).stream())
                .toList();
        return cases.byScenario(
                WeakestPaths.of(instance.toBuilder().attacks(attacks).build(), plan.withFiltering(filtering)),
                WeakestPath::attack);
    }

    private CaseView onPaths(
            Optional<String> scenario,
            Optional<String> failed,
            List<WeakestPath> paths,
            Map<String, AttackLeak> worst) {
        Map<String, Double> filtered = new HashMap<>();
        paths.forEach(path -> filtered.put(path.attack(), path.filtered()));
        Map<String, Double> leaks = new LinkedHashMap<>();
        for (Attack attack : cases.attacks(scenario)) {
            AttackLeak known = worst.get(attack.id());
            double left = attack.volume() - filtered.getOrDefault(attack.id(), attack.volume());
            if (known != null && known.failed().equals(failed)) {
                leaks.put(attack.id(), known.leak());
            } else if (known != null && left > STOPPED * attack.volume()) {
                leaks.put(attack.id(), left);
            }
        }
        double leak = leaks.values().stream().mapToDouble(Double::doubleValue).sum();
        return new CaseView(
                scenario,
                failed,
                cases.filtering(scenario, failed),
                paths,
                List.of(),
                Optional.of(leaks),
                OptionalDouble.of(leak),
                true);
    }

    /** The one case of a result that has a single scenario. */
    private CaseView routed(List<WeakestPath> paths, List<Routing> routing, double leak, boolean exact) {
        return routed(cases.scenarios().get(0), NONE, paths, routing, leak, exact);
    }

    private CaseView routed(
            Optional<String> scenario,
            Optional<String> failed,
            List<WeakestPath> paths,
            List<Routing> routing,
            double leak,
            boolean exact) {
        Map<String, Double> leaks = new LinkedHashMap<>();
        routing.forEach(route -> leaks.put(route.attack(), tables.denoised(route.leak())));
        return new CaseView(
                scenario,
                failed,
                cases.filtering(scenario, failed),
                paths,
                routing,
                routing.isEmpty() ? Optional.empty() : Optional.of(leaks),
                OptionalDouble.of(tables.denoised(leak)),
                exact);
    }
}

package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Conflict;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.internal.call.WeakestPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One scenario with at most one node failed: how it is filtered then, and what its attacks can do. */
public record CaseView(
        Optional<String> scenario,
        Optional<String> failed,
        List<Filtering> filtering,
        List<WeakestPath> paths,
        List<Routing> routing) {
    /** Each scenario of a solved plan, and then each failure that changes a scenario's filtering. */
    static List<CaseView> of(Instance instance, Plan plan) {
        var cases = new PlanCases(instance, plan);
        List<CaseView> views = new ArrayList<>();
        for (Optional<String> failed : cases.isStanding() ? cases.failures() : List.<Optional<String>>of()) {
            List<Optional<String>> scenarios = cases.changedBy(failed);
            List<Attack> attacks = scenarios.stream()
                    .flatMap(name -> cases.attacks(name).stream())
                    .toList();
            List<Filtering> filtering = scenarios.stream()
                    .flatMap(name -> cases.filtering(name, failed).stream())
                    .toList();
            Map<Optional<String>, List<WeakestPath>> paths = cases.byScenario(
                    WeakestPaths.of(instance.toBuilder().attacks(attacks).build(), plan.withFiltering(filtering)),
                    WeakestPath::attack);
            for (Optional<String> scenario : scenarios) {
                views.add(new CaseView(
                        scenario,
                        failed,
                        cases.filtering(scenario, failed),
                        paths.getOrDefault(scenario, List.of()),
                        List.of()));
            }
        }
        return views;
    }

    /** The cases of an audit, the worst first. */
    static List<CaseView> of(Instance instance, Audit audit) {
        var cases = new PlanCases(instance, audit.plan());
        return audit.cases().stream()
                .map(one -> new CaseView(
                        one.scenario(),
                        one.failed(),
                        cases.filtering(one.scenario(), one.failed()),
                        one.weakestPaths(),
                        one.routing()))
                .toList();
    }

    /** The case of a conflict, if it names one. */
    static List<CaseView> of(Conflict conflict) {
        return conflict.scenario().isEmpty() && conflict.failed().isEmpty()
                ? List.of()
                : List.of(new CaseView(conflict.scenario(), conflict.failed(), List.of(), conflict.paths(), List.of()));
    }
}

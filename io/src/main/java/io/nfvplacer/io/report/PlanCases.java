package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Failover;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A plan's filtering, taken apart by scenario and failed node. Either is empty where there is none. */
final class PlanCases {
    private final Map<Optional<String>, List<Attack>> scenarios = new LinkedHashMap<>();
    private final Map<String, Optional<String>> scenarioOf = new HashMap<>();
    private final Map<Optional<String>, Map<Optional<String>, List<Filtering>>> byFailure = new LinkedHashMap<>();
    private final Map<Optional<String>, List<Filtering>> intact;

    PlanCases(Instance instance, Plan plan) {
        for (Attack attack : instance.attacks()) {
            scenarios
                    .computeIfAbsent(attack.scenario(), name -> new ArrayList<>())
                    .add(attack);
            scenarioOf.put(attack.id(), attack.scenario());
        }
        if (scenarios.isEmpty()) {
            scenarios.put(Optional.empty(), List.of());
        }
        intact = byScenario(plan.filtering(), Filtering::attack);
        byFailure.put(Optional.empty(), intact);
        for (Failover failover : plan.failovers()) {
            byFailure.put(Optional.of(failover.failed()), byScenario(failover.filtering(), Filtering::attack));
        }
    }

    /** Whether there is more than one case. */
    boolean isStanding() {
        return scenarios.size() > 1 || byFailure.size() > 1;
    }

    List<Optional<String>> scenarios() {
        return List.copyOf(scenarios.keySet());
    }

    /** No failure, and then each that has a failover. */
    List<Optional<String>> failures() {
        return List.copyOf(byFailure.keySet());
    }

    List<Attack> attacks(Optional<String> scenario) {
        return scenarios.getOrDefault(scenario, List.of());
    }

    /** The scenarios that are filtered differently after a failure; with none, all. */
    List<Optional<String>> changedBy(Optional<String> failed) {
        return scenarios.keySet().stream()
                .filter(name -> failed.isEmpty() || !filtering(name, failed).equals(filtering(name, Optional.empty())))
                .toList();
    }

    /** What filters in a case. The failed node never does. */
    List<Filtering> filtering(Optional<String> scenario, Optional<String> failed) {
        return byFailure.getOrDefault(failed, intact).getOrDefault(scenario, List.of()).stream()
                .filter(share -> !share.node().equals(failed.orElse(null)))
                .toList();
    }

    /** The traffic that each node filters in a case. */
    Map<String, Double> loads(Optional<String> scenario, Optional<String> failed) {
        Map<String, Double> loads = new LinkedHashMap<>();
        filtering(scenario, failed).forEach(share -> loads.merge(share.node(), share.capacity(), Double::sum));
        return loads;
    }

    <T> Map<Optional<String>, List<T>> byScenario(List<T> entries, Function<T, String> attack) {
        return entries.stream()
                .collect(
                        Collectors.groupingBy(entry -> scenarioOf.getOrDefault(attack.apply(entry), Optional.empty())));
    }
}

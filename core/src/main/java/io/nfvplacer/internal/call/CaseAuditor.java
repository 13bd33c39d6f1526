package io.nfvplacer.internal.call;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Failover;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Model;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.internal.call.AuditResult.CaseResult;
import io.nfvplacer.internal.mapping.InstanceIndexer;
import io.nfvplacer.internal.mapping.PlanIndexer;
import io.nfvplacer.internal.mapping.UnreachableAttacks;
import io.nfvplacer.internal.mapping.ViolationMapping;
import io.nfvplacer.internal.mapping.ViolationMapping.Description;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.internal.validation.Validation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An audit of scenarios and failures. Each case is audited as an instance of its own, and the worst gives the leak. */
final class CaseAuditor {
    private final PlacerCall call;
    private final Instance instance;
    private final Plan plan;
    private final Options options;
    private final boolean byPath;
    private final PathConstraints paths;
    private final Map<Optional<String>, List<Attack>> scenarios = new LinkedHashMap<>();
    private final Map<String, Optional<String>> scenarioOf = new HashMap<>();
    private final Map<Optional<String>, CaseResult> intact = new LinkedHashMap<>();
    private final Map<String, List<Filtering>> written = new HashMap<>();
    private final List<CaseResult> cases = new ArrayList<>();
    private final Set<Description> violations = new LinkedHashSet<>();

    private CaseAuditor(PlacerCall call, Plan plan) {
        this.call = call;
        this.plan = plan;
        instance = call.indexer().instance();
        byPath = Auditor.isByPath(call.options(), plan);
        paths = new PathConstraints(call.indexed());
        options = call.options().withModel(byPath ? Model.ARC_PATH : Model.NODE_ARC);
        for (Attack attack : instance.attacks()) {
            scenarios
                    .computeIfAbsent(attack.scenario(), name -> new ArrayList<>())
                    .add(attack);
            scenarioOf.put(attack.id(), attack.scenario());
        }
        // Faults are named by their place in the whole plan, before it is taken apart.
        PlanIndexer.check(call.indexer(), plan, byPath);
        Validation.each("failovers", plan.failovers(), failover -> {
            PlanIndexer.check(call.indexer(), Plan.of(List.of()).withFiltering(failover.filtering()), byPath);
            if (written.put(failover.failed(), failover.filtering()) != null) {
                throw new InvalidInputException(
                        "failed", Words.quote(failover.failed()) + " has an earlier failover. Keep one for each node.");
            }
        });
    }

    static AuditResult audit(PlacerCall call, Plan plan) {
        return new CaseAuditor(call, plan).audit();
    }

    private AuditResult audit() {
        Map<Optional<String>, List<Filtering>> shares = byScenario(plan.filtering());
        for (Optional<String> scenario : scenarios.keySet()) {
            Plan own = plan.withFiltering(shares.getOrDefault(scenario, List.of()));
            var result = new CaseResult(
                    scenario,
                    Optional.empty(),
                    cases.isEmpty() || !call.context().shouldStop()
                            ? audit(scenario, instance, own, plan.filtering().isEmpty())
                            : bounded(scenario, own));
            intact.put(scenario, result);
            cases.add(result);
            violations.addAll(result.audit().violations());
        }
        if (call.context().shouldStop()) {
            var whole = new PlanIndexer(call.indexer(), plan, byPath);
            violations.addAll(ViolationMapping.of(
                    call.indexer(),
                    new IndexedPlan(whole.running(), whole.indexedPlan().shares())));
        }
        Plan audited = plan.filtering().isEmpty() ? plan.withFiltering(filtering(intact.values())) : plan;
        if (options.survive() > 0) {
            List<Failover> failovers = auditFailures(audited.filtering());
            audited = written.isEmpty() ? audited.withFailovers(failovers) : audited;
        }
        return summary(audited);
    }

    // A plan that has failovers is taken at its word. In any other, the NFVs that are left are shared anew.
    private List<Failover> auditFailures(List<Filtering> filtering) {
        List<Failover> failovers = new ArrayList<>();
        Set<String> worthFailing = new HashSet<>(written.keySet());
        filtering.stream().filter(share -> share.capacity() > 0).forEach(share -> worthFailing.add(share.node()));
        for (Node node : instance.nodes()) {
            if (worthFailing.contains(node.id())) {
                failovers.add(auditFailure(node, filtering));
            }
        }
        return failovers;
    }

    private Failover auditFailure(Node node, List<Filtering> filtering) {
        String failed = node.id();
        Instance rest = call.context().shouldStop() ? instance : without(node);
        Plan left = Plan.of(elsewhere(plan.placement(), failed))
                .withInstalled(elsewhere(plan.installed(), failed))
                .withUnneeded(elsewhere(plan.unneeded(), failed));
        Map<Optional<String>, List<Filtering>> shares = byScenario(written.getOrDefault(failed, filtering));
        List<CaseResult> results = new ArrayList<>();
        intact.forEach((scenario, before) -> {
            List<Filtering> own = shares.getOrDefault(scenario, List.of());
            double lost = own.stream()
                    .filter(share -> share.node().equals(failed))
                    .mapToDouble(Filtering::capacity)
                    .sum();
            if (lost == 0 && own.equals(before.audit().plan().filtering())) {
                results.add(before);
                return;
            }
            List<Filtering> kept =
                    own.stream().filter(share -> !share.node().equals(failed)).toList();
            AuditResult audit = call.context().shouldStop()
                    ? bounded(scenario, left.withFiltering(kept))
                    : audit(
                            scenario,
                            rest,
                            left.withFiltering(written.isEmpty() ? List.of() : kept),
                            written.isEmpty());
            results.add(new CaseResult(scenario, Optional.of(failed), audit));
            cases.add(results.get(results.size() - 1));
            if (written.containsKey(failed)) {
                noteViolations(failed, lost, audit);
            }
        });
        return new Failover(failed, filtering(results));
    }

    private void noteViolations(String failed, double lost, AuditResult audit) {
        String when = " in the failover for " + Words.quote(failed);
        if (lost > 0) {
            String message =
                    "The plan filters " + Words.number(lost) + " at the failed node" + when + ", which does not count.";
            violations.add(new Description(Audit.Violation.Kind.CAPACITY, failed, Optional.empty(), lost, 0, message));
        }
        for (Description fault : audit.violations()) {
            if (!violations.contains(fault) && fault.kind() != Audit.Violation.Kind.LIMIT) {
                violations.add(new Description(
                        fault.kind(),
                        fault.node(),
                        fault.resource(),
                        fault.used(),
                        fault.available(),
                        fault.message() + " This is so" + when + "."));
            }
        }
    }

    private AuditResult audit(Optional<String> scenario, Instance network, Plan own, boolean choose) {
        Instance alone = network.toBuilder()
                .attacks(scenarios.getOrDefault(scenario, List.of()))
                .build();
        var part = new PlacerCall(options, call.context(), new InstanceIndexer(alone), Optional.empty());
        return Auditor.auditOneCase(part, own, choose);
    }

    /** For a case that the time limit leaves: only an upper bound on its leak, from the weakest paths of its filtering. */
    private AuditResult bounded(Optional<String> scenario, Plan own) {
        Plan filtering = Plan.of(List.of()).withFiltering(byPath ? List.of() : own.filtering());
        IndexedPlan shares = new PlanIndexer(call.indexer(), filtering, false).counted();
        double leak = Arrays.stream(call.indexed().activeAttacks(call.indexer().scenario(scenario)))
                .mapToDouble(k -> paths.leak(k, shares))
                .sum();
        AuditResult first = cases.get(0).audit();
        return new AuditResult(
                first.model(),
                first.backend(),
                own,
                first.cost(),
                false,
                List.of(),
                call.indexer().traffic(leak),
                false,
                List.of(),
                List.of(),
                List.of(),
                options.survive(),
                List.of(),
                first.statistics());
    }

    private Instance without(Node failed) {
        Node idle = failed;
        for (String type : failed.installed().keySet()) {
            idle = idle.withInstalled(type, 0);
        }
        List<Node> nodes = new ArrayList<>(instance.nodes());
        nodes.set(nodes.indexOf(failed), idle);
        return instance.toBuilder().nodes(nodes).build();
    }

    private static List<Placement> elsewhere(List<Placement> nfvs, String node) {
        return nfvs.stream().filter(entry -> !entry.node().equals(node)).toList();
    }

    private Map<Optional<String>, List<Filtering>> byScenario(List<Filtering> filtering) {
        return filtering.stream()
                .collect(Collectors.groupingBy(share -> scenarioOf.getOrDefault(share.attack(), Optional.empty())));
    }

    private static List<Filtering> filtering(Collection<CaseResult> results) {
        return results.stream()
                .flatMap(result -> result.audit().plan().filtering().stream())
                .toList();
    }

    private AuditResult summary(Plan audited) {
        AuditResult first = cases.get(0).audit();
        // The sort is stable, so a failure is blamed only if it makes things worse.
        cases.sort(Comparator.comparingDouble(
                        (CaseResult result) -> (float) result.audit().leak())
                .reversed());
        CaseResult worst = cases.get(0);
        Map<String, Routing> routing = new HashMap<>();
        worst.audit().routing().forEach(route -> routing.put(route.attack(), route));
        Map<Optional<String>, CaseResult> meanwhile = new LinkedHashMap<>(intact);
        cases.stream()
                .filter(result -> result.failed().equals(worst.failed()))
                .forEach(result -> meanwhile.put(result.scenario(), result));
        return new AuditResult(
                first.model(),
                call.context().backend().name(),
                audited,
                first.cost(),
                first.filteringChosen(),
                List.copyOf(violations),
                cases.stream()
                        .mapToDouble(result -> result.audit().leak())
                        .max()
                        .orElseThrow(),
                cases.stream().allMatch(result -> result.audit().exact()),
                instance.attacks().stream()
                        .map(attack -> routing.getOrDefault(attack.id(), new Routing(attack.id(), 0, 0, List.of())))
                        .toList(),
                meanwhile.values().stream()
                        .flatMap(result -> result.audit().weakestPaths().stream())
                        .toList(),
                UnreachableAttacks.of(call.indexer()),
                options.survive(),
                List.copyOf(cases),
                call.statistics());
    }
}

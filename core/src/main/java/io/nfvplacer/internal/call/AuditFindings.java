package io.nfvplacer.internal.call;

import io.nfvplacer.FloodedLink;
import io.nfvplacer.Model;
import io.nfvplacer.Plan;
import io.nfvplacer.PriorityLeak;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.mapping.FloodedLinks;
import io.nfvplacer.internal.mapping.InstanceIndexer;
import io.nfvplacer.internal.mapping.PlanIndexer;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.priority.WorstLeaks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The parts of an {@code Audit}: its result, and what follows from that for the plan as a whole. */
public record AuditFindings(AuditResult result, List<PriorityLeak> priorities, List<FloodedLink> floodedLinks) {
    static AuditFindings of(PlacerCall call, AuditResult result) {
        InstanceIndexer indexer = call.indexer();
        boolean byPath = result.model() == Model.ARC_PATH;
        Plan filtering = Plan.of(List.of()).withFiltering(result.plan().filtering());
        IndexedPlan intact = new PlanIndexer(indexer, filtering, byPath).counted();
        boolean ranked = call.options().bestEffort()
                || indexer.instance().attacks().stream()
                        .anyMatch(attack -> attack.priority().isPresent());
        return new AuditFindings(
                result,
                ranked && !byPath ? priorities(indexer, intact, result) : List.of(),
                FloodedLinks.of(indexer, intact));
    }

    private static List<PriorityLeak> priorities(InstanceIndexer indexer, IndexedPlan intact, AuditResult result) {
        Map<IndexedCase, List<IndexedPlan.Share>> failovers = new HashMap<>();
        for (AuditResult.CaseResult one : result.cases()) {
            one.failed().ifPresent(failed -> {
                Plan own = Plan.of(List.of()).withFiltering(one.audit().plan().filtering());
                failovers.put(
                        indexer.caseOf(one.scenario(), failed),
                        new PlanIndexer(indexer, own, false).counted().shares());
            });
        }
        var worst = new WorstLeaks(indexer.indexed(), new IndexedPlan(List.of(), intact.shares(), failovers));
        return IntStream.range(0, indexer.indexed().priorityCount())
                .mapToObj(p -> new PriorityLeak(
                        indexer.priority(p),
                        indexer.traffic(worst.volume(p)),
                        indexer.traffic(worst.ofPriority(p)),
                        0,
                        false,
                        List.of()))
                .toList();
    }
}

package io.nfvplacer.internal.call;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.FloodedLink;
import io.nfvplacer.Instance;
import io.nfvplacer.Plan;
import io.nfvplacer.internal.mapping.FloodedLinks;
import io.nfvplacer.internal.mapping.PlanIndexer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The links that one scenario can flood, for the report's map. A solution lists those of all scenarios together. */
public final class ScenarioFloods {
    private ScenarioFloods() {}

    /** Takes an instance that has only the scenario's attacks. Filtering for any other attack is skipped. */
    public static List<FloodedLink> of(Instance instance, List<Filtering> filtering) {
        Set<String> attacks = instance.attacks().stream().map(Attack::id).collect(Collectors.toSet());
        List<Filtering> known = filtering.stream()
                .filter(share -> attacks.contains(share.attack()))
                .toList();
        boolean byPath = known.stream().anyMatch(share -> !share.path().isEmpty());
        Plan plan = Plan.of(List.of()).withFiltering(known);
        return PlacerCall.withIndexer(
                instance, indexer -> FloodedLinks.of(indexer, new PlanIndexer(indexer, plan, byPath).counted()));
    }
}

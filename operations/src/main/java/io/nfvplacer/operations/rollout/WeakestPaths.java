package io.nfvplacer.operations.rollout;

import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Node;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.WeakestPath;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a filtering stops of each attack on its weakest path. That holds on any routing, whatever the bandwidths. */
public final class WeakestPaths {
    /** Wider than the 1e-6 to which a plan holds. */
    private static final double TOLERANCE = 2e-6;

    private final Instance bare;

    /** Takes an instance whose attacks all come together. */
    public WeakestPaths(Instance instance) {
        bare = instance.toBuilder()
                .nodes(instance.nodes().stream().map(node -> Node.of(node.id())).toList())
                .links(instance.links().stream()
                        .map(link -> Link.of(link.from(), link.to()))
                        .toList())
                .build();
    }

    /** What each attack leaks, by its id. One that is stopped, or has no route, is left out. */
    public Map<String, Double> leaks(List<Filtering> filtering) {
        Map<String, Double> volumes = new HashMap<>();
        bare.attacks().forEach(attack -> volumes.put(attack.id(), attack.volume()));
        Map<String, Double> leaks = new LinkedHashMap<>();
        List<Filtering> shares = filtering.stream()
                .filter(share -> volumes.containsKey(share.attack()))
                .toList();
        for (WeakestPath path :
                Placer.audit(bare, Plan.of(List.of()).withFiltering(shares)).weakestPaths()) {
            double volume = Objects.requireNonNull(volumes.get(path.attack()));
            if (path.filtered() < volume * (1 - TOLERANCE)) {
                leaks.put(path.attack(), volume - path.filtered());
            }
        }
        return leaks;
    }
}

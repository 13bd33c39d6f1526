package io.nfvplacer.internal.call;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Plan;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.mapping.InstanceIndexer;
import io.nfvplacer.internal.mapping.PlanIndexer;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The routes on which a plan of Model 1 filters least, for the report's map. Unlike an audit, this needs no backend. */
public final class WeakestPaths {
    private WeakestPaths() {}

    /** One for each attack that has traffic and a route. Filtering for an attack that the instance lacks is skipped. */
    public static List<WeakestPath> of(Instance instance, Plan plan) {
        Set<String> attacks = instance.attacks().stream().map(Attack::id).collect(Collectors.toSet());
        List<Filtering> known = plan.filtering().stream()
                .filter(entry -> attacks.contains(entry.attack()))
                .toList();
        Plan filtering = Plan.of(List.of()).withFiltering(known);
        return PlacerCall.withIndexer(
                instance, indexer -> of(indexer, new PlanIndexer(indexer, filtering, false).indexedPlan()));
    }

    private static List<WeakestPath> of(InstanceIndexer indexer, IndexedPlan plan) {
        IndexedInstance indexed = indexer.indexed();
        var constraints = new PathConstraints(indexed);
        List<WeakestPath> paths = new ArrayList<>();
        for (int k : indexed.activeAttacks()) {
            double[] filtering = plan.filtering(k, indexed.nodeCount());
            double hop = Tolerance.HOP_WEIGHT * indexed.attack(k).volume();
            int[] nodes = constraints
                    .weakestPath(
                            k,
                            Arrays.stream(filtering).map(amount -> amount + hop).toArray())
                    .nodes();
            double filtered =
                    Arrays.stream(nodes).mapToDouble(v -> filtering[v]).sum();
            paths.add(indexer.weakestPath(k, new WeightedPath(nodes, filtered)));
        }
        return paths;
    }
}

package io.nfvplacer.internal.greedy;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.plan.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Extends a partial plan, without regard to cost: each attack in turn takes all the room nearest to its source. */
public final class PlanCompletion {
    private final IndexedInstance instance;
    private final IndexedPlan partial;
    private final Map<Integer, Site> sites;
    private final List<IndexedPlan.Share> shares = new ArrayList<>();
    private final PathConstraints paths;

    public PlanCompletion(IndexedInstance instance, IndexedPlan partial) {
        this.instance = instance;
        this.partial = partial;
        sites = Site.of(instance, partial);
        paths = new PathConstraints(instance);
    }

    /** For each node, the attack's filtering if it took all the room that is left. */
    public double[] utmost(int k) {
        double[] utmost = partial.filtering(k, instance.nodeCount());
        for (int v = 0; v < utmost.length; v++) {
            if (instance.mayFilter(k, v)) {
                Site site = sites.containsKey(v) ? Site.at(sites, instance, v) : new Site(instance, v);
                utmost[v] += Math.max(
                        0, GreedyMix.reach(instance, site, k, instance.attack(k).volume()));
            }
        }
        return utmost;
    }

    /** Filters this volume of an attack on every path, or else returns a path on which there is no room for it. */
    public Optional<int[]> stop(int k, double volume) {
        double[] utmost = utmost(k);
        var open = paths.pathBelow(volume - instance.attack(k).volume() * Tolerance.PLAN / 2, k, utmost);
        if (open.isPresent()) {
            return Optional.of(open.get().nodes());
        }
        double[] had = partial.filtering(k, utmost.length);
        double[] distance = paths.fromSource(k, utmost);
        for (int v = 0; v < utmost.length; v++) {
            double amount = Math.max(0, Math.min(utmost[v], volume - (distance[v] - utmost[v])));
            if (amount > 0 || had[v] > 0) {
                Site site = Site.at(sites, instance, v);
                if (amount > had[v]) {
                    GreedyMix.provide(instance, site, k, amount - had[v]);
                }
                site.filter(k, amount - had[v]);
                shares.add(new IndexedPlan.Share(k, v, amount));
            }
        }
        return Optional.empty();
    }

    /** The unchecked plan for the attacks that were stopped. */
    public IndexedPlan plan() {
        return Site.plan(sites.values(), shares);
    }
}

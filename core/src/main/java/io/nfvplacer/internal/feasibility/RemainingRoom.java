package io.nfvplacer.internal.feasibility;

import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.greedy.GreedyMix;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.internal.plan.Site;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** What each attack could still get if it took all the room that a plan leaves, and where that room ends. */
final class RemainingRoom {
    private final IndexedInstance whole;

    /** Once the plan has been carried out. */
    private final IndexedInstance instance;

    private final IndexedPlan plan;
    private final Map<Integer, Site> sites;
    private final PathConstraints paths;
    private final SideRows.Tally nothing;

    RemainingRoom(IndexedInstance instance, IndexedPlan plan) {
        this.instance = instance.withCatalogue(plan.installedIn(instance.catalogue()));
        this.plan = new IndexedPlan(List.of(), plan.shares());
        sites = Site.of(this.instance, this.plan);
        whole = instance;
        nothing = SideRows.of(this.instance).tally(List.of());
        paths = new PathConstraints(instance);
    }

    /** For each node, the attack's filtering if it took all the room that is left. */
    private double[] utmost(int k) {
        double[] utmost = plan.filtering(k, instance.nodeCount());
        for (int v = 0; v < utmost.length; v++) {
            if (instance.mayFilter(k, v)) {
                Site site = sites.containsKey(v) ? Site.at(sites, instance, v) : new Site(instance, v);
                utmost[v] += Math.max(
                        0, GreedyMix.reach(instance, site, k, instance.attack(k).volume(), nothing));
            }
        }
        return utmost;
    }

    /** The attack's weakest path, even with that room. */
    WeightedPath weakestPath(int k) {
        return paths.weakestPath(k, utmost(k));
    }

    /** The nodes that could filter an attack, on the paths where that room gives it no more than its volume. */
    BitSet exhausted(int k) {
        double[] utmost = utmost(k);
        double stopped = instance.attack(k).volume() - paths.leak(k, plan);
        double[] before = paths.fromSource(k, utmost);
        double[] after = paths.toTarget(k, utmost);
        var nodes = new BitSet();
        for (int v = 0; v < utmost.length; v++) {
            nodes.set(v, whole.mayFilter(k, v) && !Tolerance.exceeds(before[v] + after[v] - utmost[v], stopped));
        }
        return nodes;
    }

    /** The types that handle an attack, and of which no licence is left. */
    BitSet soldOut(int k) {
        var types = new BitSet();
        instance.attack(k).types().stream()
                .filter(n -> instance.catalogue().licences()[n] == 0)
                .forEach(types::set);
        return types;
    }
}

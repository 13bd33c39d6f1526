package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Takes from a plan what it does not need. */
public final class Trimming {
    private Trimming() {}

    /** Lowers each ϕ of a Model 1 plan until a path through its node is tight, and then drops idle NFVs. */
    public static IndexedPlan minimal(IndexedInstance instance, IndexedPlan plan, BooleanSupplier stop) {
        var paths = new PathConstraints(instance);
        List<IndexedPlan.Share> kept = new ArrayList<>();
        double[] filtering = {};
        double[] before = {};
        double[] after = {};
        int current = -1;
        boolean stale = true;
        for (IndexedPlan.Share share : plan.shares()) {
            IndexedAttack attack = instance.attack(share.attack());
            int v = share.node();
            if (stop.getAsBoolean()) {
                kept.add(share);
                continue;
            }
            if (share.attack() != current) {
                current = share.attack();
                filtering = plan.filtering(current, instance.nodeCount());
                stale = true;
            }
            if (stale) {
                before = paths.fromSource(current, filtering);
                after = paths.toTarget(current, filtering);
            }
            double surplus = before[v] + after[v] - filtering[v] - attack.volume();
            double noise = Tolerance.NOISE * attack.volume() / 1000;
            stale = surplus > noise;
            if (stale) {
                filtering[v] = filtering[v] - surplus > noise ? filtering[v] - surplus : 0;
            }
            if (filtering[v] > 0) {
                kept.add(share.withAmount(filtering[v]));
            }
        }
        return withoutIdleStarts(instance, new IndexedPlan(plan.starts(), kept));
    }

    /** The same filtering, with no NFV started that it can do without. */
    public static IndexedPlan withoutIdleStarts(IndexedInstance instance, IndexedPlan plan) {
        Collection<Site> sites = Site.of(instance, plan).values();
        for (Site site : sites) {
            for (int n = 0; n < instance.catalogue().typeCount(); n++) {
                site.stopIdle(n, site.started(n));
            }
        }
        return Site.plan(sites, plan.shares());
    }

    /** The installed NFVs that can all be stopped without touching the plan's filtering or its failovers. */
    public static List<IndexedPlan.Start> unneeded(IndexedInstance instance, IndexedPlan plan) {
        Map<Integer, Site> sites = Site.of(instance, plan);
        var reserves = new BitSet();
        plan.failovers().values().forEach(shares -> shares.forEach(share -> reserves.set(share.node())));
        List<IndexedPlan.Start> unneeded = new ArrayList<>();
        long[][] installed = instance.catalogue().installed();
        for (int v = reserves.nextClearBit(0); v < instance.nodeCount(); v = reserves.nextClearBit(v + 1)) {
            for (int n = 0; n < installed.length; n++) {
                long count = installed[n][v] > 0 ? Site.at(sites, instance, v).stopIdle(n, installed[n][v]) : 0;
                if (count > 0) {
                    unneeded.add(new IndexedPlan.Start(v, n, count));
                }
            }
        }
        return unneeded;
    }
}

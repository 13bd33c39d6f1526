package io.nfvplacer.internal.greedy;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.internal.plan.Site;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A first plan in a few flow computations. Filtering an amount at every node of a cut filters it on every path, so each
 * attack in turn takes the cheapest cut for as much as its nodes can hold, and then the next cheapest.
 * Capacity that runs idle is free until it is used up.
 */
public final class CutPacking {
    private static final int ATTEMPTS = 3;

    private final IndexedInstance instance;
    private final NodeCutFinder cuts;
    private final SideRows.Tally tally;
    private final Map<Integer, Site> sites;
    private final List<IndexedPlan.Share> shares;

    private CutPacking(IndexedInstance instance, SideRows sideRows, IndexedPlan start) {
        this.instance = instance;
        cuts = new NodeCutFinder(instance.graph());
        tally = sideRows.tally(start.starts());
        sites = Site.of(instance, start);
        shares = new ArrayList<>(start.shares());
        for (long[] installed : instance.catalogue().installed()) {
            for (int v = 0; v < installed.length; v++) {
                if (installed[v] > 0) {
                    Site.at(sites, instance, v);
                }
            }
        }
    }

    /** An unchecked plan, in which some attacks may have found too little room. Those go first in another attempt. */
    public static IndexedPlan plan(IndexedInstance instance, Monitor monitor) {
        List<Integer> order = new ArrayList<>();
        for (int k : instance.activeAttacks()) {
            order.add(k);
        }
        for (int attempt = 1; ; attempt++) {
            var packing = new CutPacking(instance, SideRows.of(instance), IndexedPlan.NONE);
            List<Integer> failed = new ArrayList<>();
            for (int k : order) {
                if (!monitor.shouldStop() && !packing.stop(k, instance.attack(k).volume())) {
                    failed.add(k);
                }
            }
            if (failed.isEmpty() || attempt == ATTEMPTS || failed.contains(order.get(0))) {
                return Site.plan(packing.sites.values(), packing.shares);
            }
            order.removeAll(failed);
            order.addAll(0, failed);
        }
    }

    /** Adds to a plan what stops more of each attack, in the given order, as far as the room and the side rows allow. */
    public static IndexedPlan complete(
            IndexedInstance instance, SideRows sideRows, IndexedPlan start, List<Integer> order, Monitor monitor) {
        var packing = new CutPacking(instance, sideRows, start);
        var paths = new PathConstraints(instance);
        for (int i = 0; i < order.size() && !monitor.shouldStop(); i++) {
            double leak = paths.leak(order.get(i), start);
            if (leak > 0) {
                packing.stop(order.get(i), leak);
            }
        }
        return Site.plan(packing.sites.values(), packing.shares).addedUp();
    }

    private boolean stop(int k, double volume) {
        IndexedAttack attack = instance.attack(k);
        double[] price = prices(k);
        double[] weight = price.clone();
        double noise = Tolerance.NOISE * attack.volume();
        for (Site site : sites.values()) {
            weight[site.node()] = site.idle(k) > noise && !instance.isBarred(k, site.node()) ? 0 : price[site.node()];
        }
        cuts.reset(attack.source(), attack.target(), weight);
        Map<Integer, Double> filtering = new TreeMap<>();
        double left = volume;
        while (left > noise) {
            int[] cut = cuts.lighterThan(Double.POSITIVE_INFINITY).orElse(null);
            if (cut == null) {
                break;
            }
            double[] reach = new double[cut.length];
            double amount = left;
            for (int i = 0; i < cut.length; i++) {
                Site site = Site.at(sites, instance, cut[i]);
                boolean idle = weight[cut[i]] < price[cut[i]];
                reach[i] = idle ? Math.min(left, site.idle(k)) : GreedyMix.reach(instance, site, k, left, tally);
                amount = Math.min(amount, reach[i]);
            }
            amount = provide(k, cut, amount, reach);
            for (int i = 0; i < cut.length; i++) {
                if (amount > 0) {
                    Site.at(sites, instance, cut[i]).filter(k, amount);
                    filtering.put(cut[i], filtering.getOrDefault(cut[i], 0.0) + amount);
                }
                if (reach[i] <= amount) {
                    int v = cut[i];
                    weight[v] = weight[v] < price[v] ? price[v] : Double.POSITIVE_INFINITY;
                    cuts.setWeight(v, weight[v]);
                }
            }
            left -= Math.max(amount, 0);
        }
        for (var entry : filtering.entrySet()) {
            shares.add(new IndexedPlan.Share(k, entry.getKey(), entry.getValue()));
        }
        return left <= noise;
    }

    // Each node alone may hold the side rows while all together do not. The amount and that node's reach then fall.
    private double provide(int k, int[] cut, double wanted, double[] reach) {
        double amount = wanted;
        for (int i = 0; i < cut.length && amount > 0; i++) {
            Site site = Site.at(sites, instance, cut[i]);
            GreedyMix.provide(instance, site, k, amount, tally);
            if (Tolerance.exceeds(amount, site.idle(k))) {
                amount = site.idle(k);
                reach[i] = amount;
            }
        }
        return amount;
    }

    private double[] prices(int k) {
        NfvCatalogue catalogue = instance.catalogue();
        int[] types = Indices.of(instance.attack(k).types());
        double[] price = new double[instance.nodeCount()];
        for (int v = 0; v < price.length; v++) {
            price[v] = Double.POSITIVE_INFINITY;
            for (int n : types) {
                if (catalogue.limit(n, v) > 0 && tally.room(n, v) > 0) {
                    price[v] = Math.min(price[v], catalogue.rate(n, v));
                }
            }
        }
        for (Site site : sites.values()) {
            if (GreedyMix.thriftiest(instance, site, k, tally) < 0) {
                price[site.node()] = Double.POSITIVE_INFINITY;
            }
        }
        return instance.setBarred(k, price, Double.POSITIVE_INFINITY);
    }
}

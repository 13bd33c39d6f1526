package io.nfvplacer.internal.greedy;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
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
    private final Map<Integer, Site> sites = new TreeMap<>();
    private final List<IndexedPlan.Share> shares = new ArrayList<>();

    private CutPacking(IndexedInstance instance) {
        this.instance = instance;
        cuts = new NodeCutFinder(instance.graph());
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
            var packing = new CutPacking(instance);
            List<Integer> failed = new ArrayList<>();
            for (int k : order) {
                if (!monitor.shouldStop() && !packing.stop(k)) {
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

    private boolean stop(int k) {
        IndexedAttack attack = instance.attack(k);
        double[] price = prices(k);
        double[] weight = price.clone();
        double noise = Tolerance.NOISE * attack.volume();
        for (Site site : sites.values()) {
            weight[site.node()] = site.idle(k) > noise && !instance.isBarred(k, site.node()) ? 0 : price[site.node()];
        }
        cuts.reset(attack.source(), attack.target(), weight);
        Map<Integer, Double> filtering = new TreeMap<>();
        double left = attack.volume();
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
                reach[i] = idle ? Math.min(left, site.idle(k)) : GreedyMix.reach(instance, site, k, left);
                amount = Math.min(amount, reach[i]);
            }
            for (int i = 0; i < cut.length; i++) {
                if (amount > 0) {
                    Site site = Site.at(sites, instance, cut[i]);
                    GreedyMix.provide(instance, site, k, amount);
                    site.filter(k, amount);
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

    private double[] prices(int k) {
        NfvCatalogue catalogue = instance.catalogue();
        int[] types = Indices.of(instance.attack(k).types());
        double[] price = new double[instance.nodeCount()];
        for (int v = 0; v < price.length; v++) {
            price[v] = Double.POSITIVE_INFINITY;
            for (int n : types) {
                if (catalogue.limit(n, v) > 0 && !instance.isBarred(k, v)) {
                    price[v] = Math.min(price[v], catalogue.rate(n, v));
                }
            }
        }
        return price;
    }
}

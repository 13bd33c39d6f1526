package io.nfvplacer.internal.heuristic;

import io.nfvplacer.internal.network.Flood;
import io.nfvplacer.internal.network.Indices;
import io.nfvplacer.internal.network.NodeCutFinder;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.network.Supply;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.plan.Site;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A first plan in a few flow computations. Filtering an amount at every node of a cut filters it on every path, so each
 * flood in turn takes the cheapest cut for as much as its nodes can hold, and then the next cheapest.
 * Capacity that runs idle is free until it is used up.
 */
public final class CutPacking {
    private static final int ATTEMPTS = 3;

    private final Problem problem;
    private final NodeCutFinder cuts;
    private final Map<Integer, Site> sites = new TreeMap<>();
    private final List<Defence.Share> shares = new ArrayList<>();

    private CutPacking(Problem problem) {
        this.problem = problem;
        cuts = new NodeCutFinder(problem.graph());
        for (long[] installed : problem.supply().installed()) {
            for (int v = 0; v < installed.length; v++) {
                if (installed[v] > 0) {
                    Site.at(sites, problem, v);
                }
            }
        }
    }

    /** An unchecked plan, in which some floods may have found too little room. Those go first in another attempt. */
    public static Defence plan(Problem problem, Monitor monitor) {
        List<Integer> order = new ArrayList<>();
        for (int k : problem.threats()) {
            order.add(k);
        }
        for (int attempt = 1; ; attempt++) {
            var packing = new CutPacking(problem);
            List<Integer> failed = new ArrayList<>();
            for (int k : order) {
                if (!monitor.shouldStop() && !packing.stop(k)) {
                    failed.add(k);
                }
            }
            if (failed.isEmpty() || attempt == ATTEMPTS || failed.contains(order.get(0))) {
                return Site.defence(packing.sites.values(), packing.shares);
            }
            order.removeAll(failed);
            order.addAll(0, failed);
        }
    }

    private boolean stop(int k) {
        Flood flood = problem.flood(k);
        double[] price = prices(k);
        double[] weight = price.clone();
        double noise = Tolerance.NOISE * flood.volume();
        for (Site site : sites.values()) {
            weight[site.node()] = site.idle(k) > noise && !problem.isBarred(k, site.node()) ? 0 : price[site.node()];
        }
        cuts.reset(flood.source(), flood.target(), weight);
        Map<Integer, Double> filtering = new TreeMap<>();
        double left = flood.volume();
        while (left > noise) {
            int[] cut = cuts.lighterThan(Double.POSITIVE_INFINITY).orElse(null);
            if (cut == null) {
                break;
            }
            double[] reach = new double[cut.length];
            double amount = left;
            for (int i = 0; i < cut.length; i++) {
                Site site = Site.at(sites, problem, cut[i]);
                boolean idle = weight[cut[i]] < price[cut[i]];
                reach[i] = idle ? Math.min(left, site.idle(k)) : Outfitter.reach(problem, site, k, left);
                amount = Math.min(amount, reach[i]);
            }
            for (int i = 0; i < cut.length; i++) {
                if (amount > 0) {
                    Site site = Site.at(sites, problem, cut[i]);
                    Outfitter.provide(problem, site, k, amount);
                    site.filter(k, amount);
                    filtering.put(cut[i], filtering.getOrDefault(cut[i], 0.0) + amount);
                }
                if (reach[i] <= amount) {
                    int v = cut[i];
                    weight[v] = weight[v] < price[v] ? price[v] : Double.POSITIVE_INFINITY;
                    cuts.raise(v, weight[v]);
                }
            }
            left -= Math.max(amount, 0);
        }
        for (var entry : filtering.entrySet()) {
            shares.add(new Defence.Share(k, entry.getKey(), entry.getValue()));
        }
        return left <= noise;
    }

    private double[] prices(int k) {
        Supply supply = problem.supply();
        int[] types = Indices.of(problem.flood(k).types());
        double[] price = new double[problem.nodeCount()];
        for (int v = 0; v < price.length; v++) {
            price[v] = Double.POSITIVE_INFINITY;
            for (int n : types) {
                if (supply.limit(n, v) > 0 && !problem.isBarred(k, v)) {
                    price[v] = Math.min(price[v], supply.cost()[n][v] / supply.capacity()[n]);
                }
            }
        }
        return price;
    }
}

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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A first plan in a few flow computations. Filtering an amount at every node of a cut filters it on every path, so each
 * flood in turn takes the cheapest cut for as much as its nodes can hold, and then the next cheapest.
 */
public final class CutPacking {
    private final Problem problem;
    private final NodeCutFinder cuts;
    private final Map<Integer, Site> sites = new TreeMap<>();
    private final List<Defence.Share> shares = new ArrayList<>();

    private CutPacking(Problem problem) {
        this.problem = problem;
        cuts = new NodeCutFinder(problem.graph());
    }

    /** An unchecked plan, unless the heuristic fails or is stopped. A flood that finds no room gets to go first. */
    public static Optional<Defence> plan(Problem problem, Monitor monitor) {
        Deque<Integer> order = new ArrayDeque<>();
        for (int k : problem.threats()) {
            order.add(k);
        }
        Set<Integer> promoted = new HashSet<>();
        while (true) {
            var packing = new CutPacking(problem);
            int failed = -1;
            for (int k : order) {
                if (monitor.shouldStop() || !packing.stop(k)) {
                    failed = k;
                    break;
                }
            }
            if (failed < 0) {
                return Optional.of(Site.defence(packing.sites.values(), packing.shares));
            } else if (failed == order.element() || !promoted.add(failed)) {
                return Optional.empty();
            }
            order.remove(failed);
            order.addFirst(failed);
        }
    }

    private boolean stop(int k) {
        Flood flood = problem.flood(k);
        cuts.reset(flood.source(), flood.target(), prices(k));
        Map<Integer, Double> filtering = new TreeMap<>();
        double noise = Tolerance.NOISE * flood.volume();
        for (double left = flood.volume(); left > noise; ) {
            int[] cut = cuts.lighterThan(Double.POSITIVE_INFINITY).orElse(null);
            if (cut == null) {
                return false;
            }
            double[] reach = new double[cut.length];
            double amount = left;
            for (int i = 0; i < cut.length; i++) {
                reach[i] = Outfitter.reach(problem, Site.at(sites, problem, cut[i]), k, left);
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
                    cuts.raise(cut[i], Double.POSITIVE_INFINITY);
                }
            }
            left -= Math.max(amount, 0);
        }
        for (var entry : filtering.entrySet()) {
            shares.add(new Defence.Share(k, entry.getKey(), entry.getValue()));
        }
        return true;
    }

    private double[] prices(int k) {
        Supply supply = problem.supply();
        int[] types = Indices.of(problem.flood(k).types());
        double[] price = new double[problem.nodeCount()];
        for (int v = 0; v < price.length; v++) {
            price[v] = Double.POSITIVE_INFINITY;
            for (int n : types) {
                if (supply.limit(n, v) > 0 || supply.installed()[n][v] > 0) {
                    price[v] = Math.min(price[v], supply.cost()[n][v] / supply.capacity()[n]);
                }
            }
        }
        for (int v = 0; v < price.length; v++) {
            price[v] = problem.isBarred(k, v) ? Double.POSITIVE_INFINITY : price[v];
        }
        return price;
    }
}

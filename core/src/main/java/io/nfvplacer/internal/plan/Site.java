package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.network.Supply;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a plan runs and filters at one node. Mutable. */
public final class Site {
    private final Problem problem;
    private final int node;
    private final long[] started;
    private final double[] load;

    /** A node at which nothing is started or filtered yet. */
    public Site(Problem problem, int node) {
        this.problem = problem;
        this.node = node;
        started = new long[problem.supply().typeCount()];
        load = new double[problem.pools().size()];
    }

    /** The nodes at which a plan starts or filters anything. */
    public static SortedMap<Integer, Site> of(Problem problem, Defence defence) {
        SortedMap<Integer, Site> sites = new TreeMap<>();
        for (Defence.Start start : defence.starts()) {
            at(sites, problem, start.node()).start(start.type(), start.count());
        }
        for (Defence.Share share : defence.shares()) {
            at(sites, problem, share.node()).filter(share.flood(), share.amount());
        }
        return sites;
    }

    /** The site of a node, which is added to the map if it is new. */
    public static Site at(Map<Integer, Site> sites, Problem problem, int node) {
        Site site = sites.get(node);
        if (site == null) {
            site = new Site(problem, node);
            sites.put(node, site);
        }
        return site;
    }

    /** The plan that starts what these sites do. */
    public static Defence defence(Collection<Site> sites, List<Defence.Share> shares) {
        List<Defence.Start> starts = new ArrayList<>();
        for (Site site : sites) {
            site.addStartsTo(starts);
        }
        return new Defence(starts, shares);
    }

    public Site copy() {
        var copy = new Site(problem, node);
        System.arraycopy(started, 0, copy.started, 0, started.length);
        System.arraycopy(load, 0, copy.load, 0, load.length);
        return copy;
    }

    public int node() {
        return node;
    }

    public long started(int n) {
        return started[n];
    }

    /** Starts more NFVs, or fewer if the count is negative. */
    public void start(int n, long count) {
        started[n] += count;
    }

    /** Filters more of a flood, or less if the amount is negative. */
    public void filter(int k, double amount) {
        for (int p = 0; p < load.length; p++) {
            if (problem.pools().get(p).serves(k)) {
                load[p] += amount;
            }
        }
    }

    /** Filters as much of an amount of a flood as the running NFVs can, and returns how much that is. */
    public double admit(int k, double amount) {
        double admitted = amount;
        for (int p = 0; p < load.length; p++) {
            if (problem.pools().get(p).serves(k) && Tolerance.exceeds(load[p] + admitted, capacity(p))) {
                admitted = Math.max(0, capacity(p) - load[p]);
            }
        }
        filter(k, admitted);
        return admitted;
    }

    /** The left side of a pool's row (1.2). */
    public double load(int pool) {
        return load[pool];
    }

    /** The right side of a pool's row (1.2), installed NFVs included. */
    public double capacity(int pool) {
        Supply supply = problem.supply();
        double sum = 0;
        for (int n : problem.pools().get(pool).types()) {
            sum += supply.capacity()[n] * (started[n] + supply.installed()[n][node]);
        }
        return sum;
    }

    /** How much more of a flood the running NFVs can filter. It is negative if they are overloaded. */
    public double idle(int k) {
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0; p < load.length; p++) {
            if (problem.pools().get(p).serves(k)) {
                least = Math.min(least, capacity(p) - load[p]);
            }
        }
        return least;
    }

    /** The left side of a resource's row (1.1). */
    public double used(int r) {
        double sum = 0;
        for (int n = 0; n < started.length; n++) {
            sum += started[n] * problem.supply().need()[n][r];
        }
        return sum;
    }

    /** How many more NFVs of a type fit. It may be infinite. */
    public double room(int n) {
        double[] left = problem.supply().spare()[node].clone();
        for (int r = 0; r < left.length; r++) {
            left[r] -= used(r);
        }
        return problem.supply().fitting(n, left);
    }

    /** Stops as many NFVs of a type as the load allows, but no more than the given number, and returns how many. */
    public long stopIdle(int n, long most) {
        double capacity = problem.supply().capacity()[n];
        long count = most;
        for (int p = 0; p < load.length; p++) {
            if (capacity > 0 && Arrays.binarySearch(problem.pools().get(p).types(), n) >= 0) {
                double noise = Math.min(Tolerance.NOISE * load[p], capacity / 1000);
                count = Math.min(count, Math.max(0, (long) Math.floor((capacity(p) - load[p] + noise) / capacity)));
            }
        }
        started[n] -= count;
        return count;
    }

    private void addStartsTo(List<Defence.Start> starts) {
        for (int n = 0; n < started.length; n++) {
            if (started[n] > 0) {
                starts.add(new Defence.Start(node, n, started[n]));
            }
        }
    }
}

package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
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
    private final IndexedInstance instance;
    private final int node;
    private final long[] started;
    private final double[] load;

    /** A node at which nothing is started or filtered yet. */
    public Site(IndexedInstance instance, int node) {
        this.instance = instance;
        this.node = node;
        started = new long[instance.catalogue().typeCount()];
        load = new double[instance.pools().size()];
    }

    /** The nodes at which a plan starts or filters anything. */
    public static SortedMap<Integer, Site> of(IndexedInstance instance, IndexedPlan plan) {
        SortedMap<Integer, Site> sites = new TreeMap<>();
        for (IndexedPlan.Start start : plan.starts()) {
            at(sites, instance, start.node()).start(start.type(), start.count());
        }
        for (IndexedPlan.Share share : plan.shares()) {
            at(sites, instance, share.node()).filter(share.attack(), share.amount());
        }
        return sites;
    }

    /** The site of a node, which is added to the map if it is new. */
    public static Site at(Map<Integer, Site> sites, IndexedInstance instance, int node) {
        Site site = sites.get(node);
        if (site == null) {
            site = new Site(instance, node);
            sites.put(node, site);
        }
        return site;
    }

    /** The plan that starts what these sites do. */
    public static IndexedPlan plan(Collection<Site> sites, List<IndexedPlan.Share> shares) {
        List<IndexedPlan.Start> starts = new ArrayList<>();
        for (Site site : sites) {
            site.addStartsTo(starts);
        }
        return new IndexedPlan(starts, shares);
    }

    public Site copy() {
        var copy = new Site(instance, node);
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

    /** Filters more of an attack, or less if the amount is negative. */
    public void filter(int k, double amount) {
        for (int p = 0; p < load.length; p++) {
            if (instance.pools().get(p).serves(k)) {
                load[p] += amount;
            }
        }
    }

    /** Filters as much of an amount of an attack as the running NFVs can, and returns how much that is. */
    public double admit(int k, double amount) {
        double admitted = amount;
        for (int p = 0; p < load.length; p++) {
            if (instance.pools().get(p).serves(k) && Tolerance.exceeds(load[p] + admitted, capacity(p))) {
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
        NfvCatalogue catalogue = instance.catalogue();
        double sum = 0;
        for (int n : instance.pools().get(pool).types()) {
            sum += catalogue.capacity()[n] * (started[n] + catalogue.installed()[n][node]);
        }
        return sum;
    }

    /** How much more of an attack the running NFVs can filter. It is negative if they are overloaded. */
    public double idle(int k) {
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0; p < load.length; p++) {
            if (instance.pools().get(p).serves(k)) {
                least = Math.min(least, capacity(p) - load[p]);
            }
        }
        return least;
    }

    /** The left side of a resource's row (1.1). */
    public double used(int r) {
        double sum = 0;
        for (int n = 0; n < started.length; n++) {
            sum += started[n] * instance.catalogue().need()[n][r];
        }
        return sum;
    }

    /** Whether (1.1) holds. */
    public boolean fits() {
        double[] spare = instance.catalogue().spare()[node];
        for (int r = 0; r < spare.length; r++) {
            if (Tolerance.exceeds(used(r), spare[r])) {
                return false;
            }
        }
        return true;
    }

    /** How many more NFVs of a type fit. It may be infinite. */
    public double room(int n) {
        double[] left = instance.catalogue().spare()[node].clone();
        for (int r = 0; r < left.length; r++) {
            left[r] -= used(r);
        }
        return instance.catalogue().fitting(n, left);
    }

    /** Stops as many NFVs of a type as the load allows, but no more than the given number, and returns how many. */
    public long stopIdle(int n, long most) {
        double capacity = instance.catalogue().capacity()[n];
        long count = most;
        for (int p = 0; p < load.length; p++) {
            if (capacity > 0 && Arrays.binarySearch(instance.pools().get(p).types(), n) >= 0) {
                double noise = Math.min(Tolerance.NOISE * load[p], capacity / 1000);
                count = Math.min(count, Math.max(0, (long) Math.floor((capacity(p) - load[p] + noise) / capacity)));
            }
        }
        started[n] -= count;
        return count;
    }

    private void addStartsTo(List<IndexedPlan.Start> starts) {
        for (int n = 0; n < started.length; n++) {
            if (started[n] > 0) {
                starts.add(new IndexedPlan.Start(node, n, started[n]));
            }
        }
    }
}

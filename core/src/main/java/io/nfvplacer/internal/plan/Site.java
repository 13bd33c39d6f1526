package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.AttackClasses;
import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.instance.CapacitySharing;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a plan runs and filters at one node. Mutable. */
public final class Site {
    private final IndexedInstance instance;
    private final AttackClasses classes;
    private final int node;
    private final long[] started;

    /** By class. */
    private final double[] load;

    /** The scenarios that have put load on it. */
    private final BitSet scenarios = new BitSet();

    /** A node at which nothing is started or filtered yet. */
    public Site(IndexedInstance instance, int node) {
        this.instance = instance;
        this.node = node;
        classes = instance.classes();
        started = new long[instance.catalogue().typeCount()];
        load = new double[classes.count()];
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
        copy.scenarios.or(scenarios);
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
        load[classes.of(k)] += amount;
        scenarios.set(instance.attack(k).scenario());
    }

    /** Filters as much of an amount of an attack as the running NFVs can, and returns how much that is. */
    public double admit(int k, double amount) {
        double admitted = idle(k, 1 + Tolerance.PLAN / 2) >= amount ? amount : Math.max(0, idle(k));
        filter(k, admitted);
        return admitted;
    }

    /** The left side of a pool's row (1.2). */
    public double load(CapacityPool pool) {
        return Arrays.stream(pool.classes()).mapToDouble(c -> load[c]).sum();
    }

    /** What the NFVs of these types can filter, installed ones included. */
    public double capacity(int[] types) {
        NfvCatalogue catalogue = instance.catalogue();
        double sum = 0;
        for (int n : types) {
            sum += catalogue.capacity()[n] * (started[n] + catalogue.installed()[n][node]);
        }
        return sum;
    }

    /** The scenarios in which (1.2) is broken. */
    public int[] overloadedScenarios() {
        var overloaded = new BitSet();
        for (int s = scenarios.nextSetBit(0); s >= 0; s = scenarios.nextSetBit(s + 1)) {
            overloaded.set(s, sharing(s, 1 + Tolerance.PLAN).share() > 0);
        }
        return Indices.of(overloaded);
    }

    /** How much more of an attack the running NFVs can filter. It is negative if its class overloads them. */
    public double idle(int k) {
        return idle(k, 1);
    }

    private double idle(int k, double allowance) {
        int s = instance.attack(k).scenario();
        int c = classes.of(k) - classes.firstClass(s);
        if (classes.firstClass(s + 1) - classes.firstClass(s) == 1) {
            return allowance * capacity(classes.types(classes.of(k))) - load[classes.of(k)];
        }
        CapacitySharing sharing = sharing(s, allowance);
        sharing.load[c] = 0;
        sharing.share();
        return sharing.place(c, Double.POSITIVE_INFINITY) - load[classes.of(k)];
    }

    private CapacitySharing sharing(int scenario, double allowance) {
        var sharing = new CapacitySharing(classes, scenario);
        for (int c = 0; c < sharing.load.length; c++) {
            sharing.load[c] = Math.max(0, load[classes.firstClass(scenario) + c]);
        }
        for (int g = 0; g < sharing.capacity.length; g++) {
            sharing.capacity[g] = allowance
                    * capacity(classes.group(classes.firstGroup(scenario) + g).types());
        }
        return sharing;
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
        NfvCatalogue catalogue = instance.catalogue();
        return Math.min(catalogue.fitting(n, left), Math.max(0, catalogue.limit(n, node) - started[n]));
    }

    /** Stops as many NFVs of a type as the load allows, but no more than the given number, and returns how many. */
    public long stopIdle(int n, long most) {
        double each = instance.catalogue().capacity()[n];
        long count = most;
        for (int s = scenarios.nextSetBit(0); s >= 0 && count > 0; s = scenarios.nextSetBit(s + 1)) {
            for (int g = classes.firstGroup(s); g < classes.firstGroup(s + 1); g++) {
                if (Arrays.binarySearch(classes.group(g).types(), n) >= 0) {
                    double needed = neededOf(s, g);
                    double spare = capacity(classes.group(g).types()) - needed;
                    double noise = Math.min(Tolerance.NOISE * needed, each / 1000);
                    count = Math.min(count, Math.max(0, (long) Math.floor((spare + noise) / each)));
                }
            }
        }
        started[n] -= count;
        return count;
    }

    /** The load that would find no room without a group. */
    private double neededOf(int scenario, int g) {
        CapacitySharing without = sharing(scenario, 1);
        without.capacity[g - classes.firstGroup(scenario)] = 0;
        double unmet = without.share();
        return unmet == 0 || without.capacity.length == 1
                ? unmet
                : unmet - sharing(scenario, 1).share();
    }

    private void addStartsTo(List<IndexedPlan.Start> starts) {
        for (int n = 0; n < started.length; n++) {
            if (started[n] > 0) {
                starts.add(new IndexedPlan.Start(node, n, started[n]));
            }
        }
    }
}

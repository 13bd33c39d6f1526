package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks a plan against the instance itself, whatever produced it. */
public final class Checker {
    private Checker() {}

    /** A constraint that a plan breaks at a node. */
    public sealed interface Breach {
        /** (1.1): the started NFVs use more than is spare. */
        record Resource(int node, int resource, double used, double spare) implements Breach {}

        /** (1.2): a pool's attacks are given more than its types can filter. */
        record Overload(int node, CapacityPool pool, double load, double capacity) implements Breach {}

        /** An attack is filtered at an end where that is barred. */
        record BarredEnd(int node, int attack) implements Breach {}
    }

    /** What a plan with no negative entry breaks of the rows that all models share. */
    public static List<Breach> breaches(IndexedInstance instance, IndexedPlan plan) {
        List<Breach> breaches = new ArrayList<>();
        for (Site site : Site.of(instance, plan).values()) {
            double[] spare = instance.catalogue().spare()[site.node()];
            for (int r = 0; r < spare.length; r++) {
                if (Tolerance.exceeds(site.used(r), spare[r])) {
                    breaches.add(new Breach.Resource(site.node(), r, site.used(r), spare[r]));
                }
            }
            for (int scenario : site.overloadedScenarios()) {
                for (CapacityPool pool : CapacityPool.all(instance.classes(), scenario)) {
                    if (Tolerance.exceeds(site.load(pool), site.capacity(pool.types()))) {
                        breaches.add(
                                new Breach.Overload(site.node(), pool, site.load(pool), site.capacity(pool.types())));
                    }
                }
            }
        }
        for (IndexedPlan.Share share : plan.shares()) {
            if (share.amount() > 0 && instance.isBarred(share.attack(), share.node())) {
                breaches.add(new Breach.BarredEnd(share.node(), share.attack()));
            }
        }
        return breaches;
    }

    /** Whether no entry is negative or infinite, and (1.1), (1.2) and the instance's side rows hold. */
    public static boolean fits(IndexedInstance instance, IndexedPlan plan) {
        for (IndexedPlan.Start start : plan.starts()) {
            if (start.count() < 0) {
                return false;
            }
        }
        for (IndexedPlan.Share share : plan.shares()) {
            boolean barred = share.amount() > 0 && instance.isBarred(share.attack(), share.node());
            if (barred || !(share.amount() >= 0 && Double.isFinite(share.amount()))) {
                return false;
            }
        }
        for (Site site : Site.of(instance, plan).values()) {
            if (!site.fits() || site.overloadedScenarios().length > 0) {
                return false;
            }
        }
        return SideRows.of(instance).tally(plan.starts()).holds();
    }

    /** Whether the plan {@link #fits}, and (1.3) holds too. */
    public static boolean stopsEverything(IndexedInstance instance, IndexedPlan plan) {
        if (!fits(instance, plan)) {
            return false;
        }
        var paths = new PathConstraints(instance);
        return Arrays.stream(instance.activeAttacks()).allMatch(k -> paths.leak(k, plan) == 0);
    }

    /** Whether the plan {@link #stopsEverything} and, if nodes may fail, does so without any one of them too. */
    public static boolean stopsEveryCase(IndexedInstance instance, IndexedPlan plan, boolean failures) {
        return stopsEverything(instance, plan) && (!failures || survivesAnyFailure(instance, plan));
    }

    // A scenario needs a failover for each node at which it is filtered, and for no other.
    private static boolean survivesAnyFailure(IndexedInstance instance, IndexedPlan plan) {
        var paths = new PathConstraints(instance);
        // Most failures leave most attacks' shares as they were, and those need no second search.
        Set<List<IndexedPlan.Share>> stopping = new HashSet<>();
        for (IndexedCase failure : plan.shares().stream()
                .map(share -> new IndexedCase(instance.attack(share.attack()).scenario(), share.node()))
                .distinct()
                .toList()) {
            var failover = new IndexedPlan(plan.starts(), plan.failovers().getOrDefault(failure, List.of()));
            if (!fitsCase(instance, failover, failure)) {
                return false;
            }
            for (int k : instance.activeAttacks(failure.scenario())) {
                if (stopping.add(failover.sharesOf(k)) && paths.leak(k, failover) > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean fitsCase(IndexedInstance instance, IndexedPlan plan, IndexedCase failure) {
        int[] attacks = instance.activeAttacks(failure.scenario());
        List<IndexedPlan.Share> shares = new ArrayList<>();
        var used = new BitSet();
        for (IndexedPlan.Share share : plan.shares()) {
            int copy = Arrays.binarySearch(attacks, share.attack());
            if (copy < 0) {
                return false;
            }
            shares.add(new IndexedPlan.Share(copy, share.node(), share.amount()));
            used.set(share.node());
        }
        List<IndexedPlan.Start> starts =
                plan.starts().stream().filter(start -> used.get(start.node())).toList();
        return fits(new CaseExpansion(instance, List.of(failure)).instance(), new IndexedPlan(starts, shares));
    }

    /** By attack, what passes its weakest path. */
    public static double[] leaks(IndexedInstance instance, IndexedPlan plan) {
        var paths = new PathConstraints(instance);
        double[] leaks = new double[instance.attacks().size()];
        for (int k : instance.activeAttacks()) {
            leaks[k] = paths.leak(k, plan);
        }
        return leaks;
    }
}

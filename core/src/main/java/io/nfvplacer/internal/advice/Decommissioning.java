package io.nfvplacer.internal.advice;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.standing.StandingModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which installed NFVs to stop. Choosing those to keep is Model 1 again: the started NFVs are given, and the installed
 * ones are on offer at their prices.
 *
 * @param plan starts what the original did, and filters with the NFVs that are kept
 */
public record Decommissioning(IndexedPlan plan, List<IndexedPlan.Start> unneeded) {
    /** The share of the time that a search for the plan should leave for this. */
    private static final double TIME_SHARE = 0.05;

    /** Without a time limit it gives up its proof after so many subproblems, since the plan itself is waiting. */
    private static final long MOST_SEARCH_NODES = 5000;

    /** The part of a call in which to search for the plan. */
    public static SolveContext before(IndexedInstance instance, SolveContext context) {
        return instance.catalogue().runsAnything() ? context.within((1 - TIME_SHARE) * context.remaining()) : context;
    }

    /** Stops the NFVs that a plan's filtering leaves idle, and moves none of it. */
    public static Decommissioning ofIdle(IndexedInstance instance, IndexedPlan plan) {
        return new Decommissioning(plan, Trimming.unneeded(instance, plan));
    }

    /**
     * Keeps the cheapest NFVs that stop as much of each attack as a checked plan does.
     *
     * @param failures whether the plan stops everything without any one node, and must go on doing so
     */
    public static Decommissioning cheapest(
            IndexedInstance instance, boolean failures, IndexedPlan plan, SolveContext call, double gap) {
        if (!instance.catalogue().runsAnything()) {
            return new Decommissioning(plan, List.of());
        }
        String before = call.log().turnTo("choosing what to stop");
        double[] leaks = Checker.leaks(instance, plan);
        IndexedInstance choice = instance.withVolumes(k -> instance.attack(k).volume() - leaks[k])
                .withCatalogue(installedOnOffer(instance.catalogue(), plan));
        List<IndexedPlan.Start> idle = Trimming.unneeded(instance, plan);
        var start = new IndexedPlan(installedWithout(instance, idle), plan.shares(), plan.failovers());
        SolveContext context =
                Double.isFinite(call.remaining()) ? call.aside() : call.aside().withinSearchNodes(MOST_SEARCH_NODES);
        IndexedPlan kept = StandingModel.improve(choice, failures, start, context, gap, IncumbentListener.NONE)
                .plan()
                .orElse(start);
        call.log().turnTo(before);
        return new Decommissioning(
                new IndexedPlan(plan.starts(), kept.shares(), kept.failovers()),
                installedWithout(instance, kept.starts()));
    }

    // Each type needs one unit of a resource of its own, and a node has as many units as it runs NFVs of that type.
    private static NfvCatalogue installedOnOffer(NfvCatalogue catalogue, IndexedPlan plan) {
        int types = catalogue.typeCount();
        int[] running = IntStream.range(0, types)
                .filter(n -> Arrays.stream(catalogue.installed()[n]).anyMatch(count -> count > 0))
                .toArray();
        double[][] need = new double[types][running.length + 1];
        for (int n = 0; n < types; n++) {
            int own = Arrays.binarySearch(running, n);
            need[n][own >= 0 ? own : running.length] = 1;
        }
        double[][] spare = new double[catalogue.spare().length][running.length + 1];
        for (int v = 0; v < spare.length; v++) {
            for (int r = 0; r < running.length; r++) {
                spare[v][r] = (double) catalogue.installed()[running[r]][v];
            }
        }
        long[][] started = new long[types][spare.length];
        plan.starts().forEach(start -> started[start.type()][start.node()] += start.count());
        return new NfvCatalogue(catalogue.capacity(), catalogue.cost(), need, spare, started, catalogue.wholeCosts());
    }

    private static List<IndexedPlan.Start> installedWithout(IndexedInstance instance, List<IndexedPlan.Start> some) {
        long[][] left = Arrays.stream(instance.catalogue().installed())
                .map(long[]::clone)
                .toArray(long[][]::new);
        some.forEach(start -> left[start.type()][start.node()] -= start.count());
        List<IndexedPlan.Start> rest = new ArrayList<>();
        for (int v = 0; v < instance.nodeCount(); v++) {
            for (int n = 0; n < left.length; n++) {
                if (left[n][v] > 0) {
                    rest.add(new IndexedPlan.Start(v, n, left[n][v]));
                }
            }
        }
        return rest;
    }

    /** The installed NFVs that go on running. */
    public List<IndexedPlan.Start> kept(IndexedInstance instance) {
        return installedWithout(instance, unneeded);
    }
}

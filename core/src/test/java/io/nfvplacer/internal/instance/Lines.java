package io.nfvplacer.internal.instance;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.LazyBackend;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Instances on the line 0 – 1 – 2, with one resource of which each NFV needs 1, at the price 1. */
public final class Lines {
    private Lines() {}

    /** Each node has room for three NFVs. Sources may not filter. */
    public static IndexedInstance of(double[] capacity, double bandwidth, IndexedAttack... attacks) {
        double[][] cost = new double[capacity.length][];
        Arrays.fill(cost, new double[] {1, 1, 1});
        double[][] need = new double[capacity.length][];
        Arrays.fill(need, new double[] {1});
        var catalogue = new NfvCatalogue(
                capacity, cost, need, new double[][] {{3}, {3}, {3}}, new long[capacity.length][3], true);
        double unlimited = Double.POSITIVE_INFINITY;
        Digraph graph = Digraph.of(3, new int[] {0, 1}, new int[] {1, 2}, new double[] {unlimited, bandwidth}, true);
        return new IndexedInstance(
                graph,
                new double[] {unlimited, unlimited, unlimited},
                catalogue,
                barringEnds(List.of(attacks), true, false));
    }

    /** One type of capacity 1, no bandwidths, and one attack. */
    public static IndexedInstance attacked(double volume) {
        return of(new double[] {1}, Double.POSITIVE_INFINITY, attack(volume, 0));
    }

    /** An attack from 0 to 2 that these types handle. */
    public static IndexedAttack attack(double volume, int... types) {
        var handlers = new BitSet();
        Indices.addTo(handlers, types);
        return new IndexedAttack(0, 2, volume, handlers);
    }

    /** The same attacks, which may not be filtered at their sources, or at their targets. */
    public static List<IndexedAttack> barringEnds(List<IndexedAttack> attacks, boolean sources, boolean targets) {
        return attacks.stream()
                .map(attack -> sources ? attack.barredAt(attack.source()) : attack)
                .map(attack -> targets ? attack.barredAt(attack.target()) : attack)
                .toList();
    }

    /** Starts NFVs of type 0 at a node, and filters an amount of attack 0 there. */
    public static IndexedPlan plan(int node, long count, double amount) {
        return new IndexedPlan(
                List.of(new IndexedPlan.Start(node, 0, count)), List.of(new IndexedPlan.Share(0, node, amount)));
    }

    /** A context with no limit, for code that must not need a backend. */
    public static SolveContext context() {
        return context(1);
    }

    public static SolveContext context(int threads) {
        var none = new LazyBackend(() -> {
            throw new AssertionError("No solver is needed here.");
        });
        return SolveContext.start(none, threads, Double.POSITIVE_INFINITY, () -> false);
    }
}

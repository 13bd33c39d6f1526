package io.nfvplacer.internal.standing.subproblem;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Benders subproblem of one scenario: can given NFVs stop it? It tries a single path that is too weak, then a
 * {@link FilteringProgram} for a few attacks, and then one for all. Not thread-safe.
 */
final class BendersSubproblem {
    /** The largest part of the attacks for which a smaller program is worth a try. */
    private static final double FEW = 0.34;

    private final StandingProblem problem;
    private final IndexedInstance instance;
    private final int[] attacks;
    private final List<CapacityPool> pools;
    private final int[][] poolsOf;
    private final List<List<int[]>> recentCuts = new ArrayList<>();
    private final NodeCutFinder cuts;
    private final PathConstraints paths;
    private final BooleanSupplier stop;
    private long work;

    BendersSubproblem(
            StandingProblem problem, int scenario, NodeCutFinder cuts, PathConstraints paths, BooleanSupplier stop) {
        this.problem = problem;
        this.cuts = cuts;
        this.paths = paths;
        this.stop = stop;
        instance = problem.instance();
        attacks = instance.activeAttacks(scenario);
        pools = CapacityPool.all(instance.classes(), scenario);
        poolsOf = new int[attacks.length][];
        for (int a = 0; a < attacks.length; a++) {
            int c = instance.classes().of(attacks[a]);
            poolsOf[a] = IntStream.range(0, pools.size())
                    .filter(p -> pools.get(p).holds(c))
                    .toArray();
            recentCuts.add(new ArrayList<>());
        }
    }

    /** Shares that are known to hold (1.3). */
    CaseFiltering filtering(List<IndexedPlan.Share> shares) {
        return new CaseFiltering(shares, pools, instance.classes());
    }

    /**
     * Decides a point, which may be fractional, with a node failed.
     *
     * @param earlier a filtering of the scenario that nearly fits. Most of its attacks can often stay as they are.
     */
    Verdict solve(double[] point, int failed, @Nullable CaseFiltering earlier) {
        if (stop.getAsBoolean()) {
            return new Verdict.Open();
        }
        double[][] capacity = new double[pools.size()][instance.nodeCount()];
        for (int p = 0; p < capacity.length; p++) {
            for (int v = 0; v < capacity[p].length; v++) {
                capacity[p][v] =
                        v == failed ? 0 : problem.capacity(point, pools.get(p).types(), v);
            }
        }
        if (earlier != null && moveFew(earlier, capacity) instanceof Verdict.Stopped stopped) {
            return stopped;
        }
        return solve(IntStream.range(0, attacks.length).toArray(), capacity, List.of());
    }

    // Solves for the attacks at overloaded nodes alone, in the room that the others leave.
    private Verdict moveFew(CaseFiltering earlier, double[][] capacity) {
        BitSet overloaded = earlier.overloaded(capacity);
        var moved = new BitSet();
        for (IndexedPlan.Share share : earlier.shares()) {
            if (overloaded.get(share.node())) {
                moved.set(Arrays.binarySearch(attacks, share.attack()));
            }
        }
        if (moved.cardinality() > FEW * attacks.length) {
            return new Verdict.Open();
        }
        double[][] left = Arrays.stream(capacity).map(double[]::clone).toArray(double[][]::new);
        List<IndexedPlan.Share> staying = new ArrayList<>();
        for (IndexedPlan.Share share : earlier.shares()) {
            int a = Arrays.binarySearch(attacks, share.attack());
            if (!moved.get(a)) {
                staying.add(share);
                for (int p : poolsOf[a]) {
                    double rest = left[p][share.node()] - share.amount();
                    left[p][share.node()] = rest > Tolerance.SOLVER * capacity[p][share.node()] ? rest : 0;
                }
            }
        }
        return solve(Indices.of(moved), left, staying);
    }

    private Verdict solve(int[] some, double[][] capacity, List<IndexedPlan.Share> staying) {
        List<FilteringProgram.FilterableAttack> filterable = new ArrayList<>();
        for (int a : some) {
            double[] available = available(a, capacity);
            work += 4L * instance.graph().arcCount();
            Optional<WeightedPath> open = paths.violatedPath(attacks[a], available);
            if (open.isPresent()) {
                return refutedBy(attacks[a], open.get().nodes());
            }
            filterable.add(new FilteringProgram.FilterableAttack(attacks[a], poolsOf[a], available, recentCuts.get(a)));
        }
        var program = new FilteringProgram(problem, filterable, capacity, cuts, paths, stop);
        Verdict verdict = program.solve(shares ->
                filtering(Stream.concat(staying.stream(), shares.stream()).toList()));
        work += program.work();
        return verdict;
    }

    /** About how many elementary steps all solves have taken. */
    long work() {
        return work;
    }

    // What each node could filter of an attack, were it alone.
    private double[] available(int a, double[][] capacity) {
        double[] available = capacity[poolsOf[a][0]].clone();
        for (int i = 1; i < poolsOf[a].length; i++) {
            for (int v = 0; v < available.length; v++) {
                available[v] = Math.min(available[v], capacity[poolsOf[a][i]][v]);
            }
        }
        return instance.setBarred(attacks[a], available, 0);
    }

    private Verdict refutedBy(int k, int[] path) {
        double[] through = new double[instance.nodeCount()];
        for (int v : path) {
            through[v] = 1;
        }
        var flow = new MetricInequality.NodeFlow(instance.attack(k), 1, instance.setBarred(k, through, 0));
        return new Verdict.Refuted(MetricInequality.of(problem, List.of(flow)));
    }
}

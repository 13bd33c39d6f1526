package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Pool;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Benders subproblem of one scenario: can given NFVs stop it?
 *
 * <p>A filtering that holds (1.3) is at least ψ_k times a convex combination of node cuts. So the linear program has a
 * row Σ_C λ_kC + s_k = 1 for each attack and the rows (1.2), and minimises the shares s_k that get through. Minimum cuts
 * price its columns. If some s_k stays positive, their maximum flows give a violated {@link MetricInequality}. Neither
 * answer rests on the accuracy of the simplex method. Not thread-safe.
 */
final class FilteringProgram {
    /** How many cuts of an attack are kept to start later programs with. */
    private static final int MOST_KEPT = 8;

    /** A price on every node, so that of two cuts that are free the smaller is taken. */
    private static final double TIE_BREAK = 1e-6;

    /** The least cost of letting an attack through, so that a tiny one does not drown in the tolerances. */
    private static final double LEAST_COST = 1e-3;

    /** The largest part of the attacks for which a smaller program is worth a try. */
    private static final double FEW = 0.34;

    private final StandingProblem problem;
    private final IndexedInstance instance;
    private final int[] attacks;
    private final List<Pool> pools;
    private final int[][] poolsOf;
    private final double largest;
    private final List<List<int[]>> kept = new ArrayList<>();
    private final NodeCutFinder cuts;
    private final PathConstraints paths;
    private final BooleanSupplier stop;
    private long work;

    FilteringProgram(
            StandingProblem problem, int scenario, NodeCutFinder cuts, PathConstraints paths, BooleanSupplier stop) {
        this.problem = problem;
        this.cuts = cuts;
        this.paths = paths;
        this.stop = stop;
        instance = problem.instance();
        attacks = instance.activeAttacks(scenario);
        pools = instance.pools().stream()
                .filter(pool -> Arrays.stream(attacks).anyMatch(pool::serves))
                .toList();
        poolsOf = new int[attacks.length][];
        for (int a = 0; a < attacks.length; a++) {
            poolsOf[a] = Pool.serving(pools, attacks[a]);
            kept.add(new ArrayList<>());
        }
        largest = Arrays.stream(attacks)
                .mapToDouble(k -> instance.attack(k).volume())
                .max()
                .orElse(1);
    }

    /** Shares that are known to hold (1.3). */
    CaseFiltering filtering(List<IndexedPlan.Share> shares) {
        return new CaseFiltering(shares, pools);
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
        double[][] available = new double[attacks.length][];
        for (int a : some) {
            available[a] = available(a, capacity);
            work += 4L * instance.graph().arcCount();
            Optional<LightestPathOracle.Route> open = paths.violatedPath(attacks[a], available[a]);
            if (open.isPresent()) {
                return refutedBy(attacks[a], open.get().nodes());
            }
        }
        return new RestrictedProgram(some, capacity, available, staying).solve();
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

    private record PricedCut(int attack, int[] nodes, int number) {}

    /** The program for some of the attacks, on the cuts priced so far. Each row (1.2) is divided by its capacity. */
    private final class RestrictedProgram {
        private final Simplex lp = new Simplex(stop);
        private final int[] some;
        private final List<IndexedPlan.Share> staying;
        private final double[][] capacity;
        private final double[][] available;
        private final int[][] capacityRow;
        private final int[] convexityRow = new int[attacks.length];
        private final List<PricedCut> columns = new ArrayList<>();
        private final double[] weight = new double[instance.nodeCount()];

        RestrictedProgram(int[] some, double[][] capacity, double[][] available, List<IndexedPlan.Share> staying) {
            this.some = some;
            this.staying = staying;
            this.capacity = capacity;
            this.available = available;
            // 0 stands for no row, since it is the number of a convexity row.
            capacityRow = new int[pools.size()][instance.nodeCount()];
            for (int a : some) {
                convexityRow[a] = lp.addRow(new SparseVector(), 1, 1);
                var entry = new SparseVector();
                entry.add(convexityRow[a], 1);
                lp.addColumn(Math.max(LEAST_COST, volume(a) / largest), 0, Double.POSITIVE_INFINITY, entry);
                for (int[] cut : kept.get(a)) {
                    if (isAvailable(a, cut)) {
                        addColumn(a, cut);
                    }
                }
            }
        }

        Verdict solve() {
            try {
                while (lp.solve() == Simplex.Termination.OPTIMAL) {
                    if (lp.objective() <= LEAST_COST * Tolerance.NOISE) {
                        return filtering();
                    }
                    List<MetricInequality.NodeFlow> flows = new ArrayList<>();
                    if (!price(TIE_BREAK, null) && !price(0, flows)) {
                        Verdict close = lp.objective() <= Tolerance.SOLVER ? filtering() : new Verdict.Open();
                        keepUsedCuts();
                        return close instanceof Verdict.Stopped
                                ? close
                                : new Verdict.Refuted(MetricInequality.of(problem, flows));
                    }
                }
                return new Verdict.Open();
            } finally {
                work += lp.work();
            }
        }

        private double volume(int a) {
            return instance.attack(attacks[a]).volume();
        }

        private boolean isAvailable(int a, int[] cut) {
            for (int v : cut) {
                if (available[a][v] <= 0) {
                    return false;
                }
            }
            return true;
        }

        private void addColumn(int a, int[] cut) {
            var entries = new SparseVector();
            entries.add(convexityRow[a], 1);
            for (int p : poolsOf[a]) {
                for (int v : cut) {
                    if (capacityRow[p][v] == 0) {
                        capacityRow[p][v] = lp.addRow(new SparseVector(), -1, Double.POSITIVE_INFINITY);
                    }
                    entries.add(capacityRow[p][v], -volume(a) / capacity[p][v]);
                }
            }
            columns.add(new PricedCut(a, cut, lp.addColumn(0, 0, Double.POSITIVE_INFINITY, entries)));
        }

        // Adds the cuts that pay, and tells whether there were any.
        private boolean price(double tieBreak, @Nullable List<MetricInequality.NodeFlow> flows) {
            double[][] price = new double[pools.size()][weight.length];
            for (int p = 0; p < price.length; p++) {
                for (int v = 0; v < weight.length; v++) {
                    if (capacityRow[p][v] > 0) {
                        price[p][v] = Math.max(0, lp.reducedCost(capacityRow[p][v])) * largest / capacity[p][v];
                    }
                }
            }
            int known = columns.size();
            for (int a : some) {
                double paid = lp.reducedCost(convexityRow[a]) * largest / volume(a);
                if (paid > Tolerance.NOISE) {
                    price(a, paid, price, tieBreak, flows);
                }
            }
            return columns.size() > known;
        }

        private void price(
                int a,
                double paid,
                double[][] price,
                double tieBreak,
                @Nullable List<MetricInequality.NodeFlow> flows) {
            for (int v = 0; v < weight.length; v++) {
                weight[v] = available[a][v] > 0
                        ? tieBreak / Math.min(1, available[a][v] / largest)
                        : Double.POSITIVE_INFINITY;
                for (int p : poolsOf[a]) {
                    weight[v] += price[p][v];
                }
            }
            IndexedAttack attack = instance.attack(attacks[a]);
            cuts.reset(attack.source(), attack.target(), weight);
            work += 20L * instance.graph().arcCount();
            int[] cut = cuts.lighterThan(paid * (1 - Tolerance.NOISE)).orElse(null);
            if (cut != null && isNew(a, cut)) {
                addColumn(a, cut);
            } else if (flows != null && Double.isFinite(cuts.flow())) {
                // The last path may have carried more than the attack pays.
                double scale = Math.min(1, paid / cuts.flow());
                double[] through = new double[weight.length];
                Arrays.setAll(through, v -> scale * cuts.flowThrough(v));
                flows.add(new MetricInequality.NodeFlow(
                        attack, scale * cuts.flow(), instance.setBarred(attacks[a], through, 0)));
            }
        }

        private boolean isNew(int a, int[] cut) {
            for (PricedCut column : columns) {
                if (column.attack() == a && Arrays.equals(column.nodes(), cut)) {
                    return false;
                }
            }
            return true;
        }

        private void keepUsedCuts() {
            for (PricedCut column : columns) {
                if (lp.value(column.number()) > 0) {
                    List<int[]> recent = kept.get(column.attack());
                    recent.removeIf(cut -> Arrays.equals(cut, column.nodes()));
                    recent.add(0, column.nodes());
                    recent.subList(Math.min(MOST_KEPT, recent.size()), recent.size())
                            .clear();
                }
            }
        }

        // The solution, without the noise that would overload a node, if it then still holds (1.3).
        private Verdict filtering() {
            keepUsedCuts();
            double[][] amounts = new double[attacks.length][];
            for (int a : some) {
                amounts[a] = new double[weight.length];
            }
            double[][] load = new double[pools.size()][weight.length];
            for (PricedCut column : columns) {
                double share = lp.value(column.number());
                double amount = share > Tolerance.NOISE / 1000 ? share * volume(column.attack()) : 0;
                for (int v : column.nodes()) {
                    amounts[column.attack()][v] += amount;
                    for (int p : poolsOf[column.attack()]) {
                        load[p][v] += amount;
                    }
                }
            }
            List<IndexedPlan.Share> shares = new ArrayList<>(staying);
            for (int a : some) {
                for (int v = 0; v < weight.length; v++) {
                    if (amounts[a][v] > 0) {
                        for (int p : poolsOf[a]) {
                            amounts[a][v] *= Math.min(1, capacity[p][v] * (1 + Tolerance.NOISE) / load[p][v]);
                        }
                        shares.add(new IndexedPlan.Share(attacks[a], v, amounts[a][v]));
                    }
                }
                if (paths.violatedPath(attacks[a], amounts[a]).isPresent()) {
                    return new Verdict.Open();
                }
            }
            return new Verdict.Stopped(new CaseFiltering(shares, pools));
        }
    }
}

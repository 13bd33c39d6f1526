package io.nfvplacer.internal.standing.subproblem;

import io.nfvplacer.internal.auto.master.AttackColumns;
import io.nfvplacer.internal.auto.master.NodeCut;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The linear program that shares given capacities out among some attacks. It has their {@link AttackColumns} and the rows
 * (1.2), and minimises the shares that leak. If one stays positive, the maximum flows of the last pricing give a violated
 * {@link MetricInequality}. Neither answer rests on the accuracy of the simplex method. It serves one solve.
 */
final class FilteringProgram {
    /** How many cuts of an attack are kept to start later programs with. */
    private static final int MOST_KEPT = 8;

    /** A price on every node, so that of two cuts that are free the smaller is taken. */
    private static final double TIE_BREAK = 1e-6;

    /** The least cost of letting an attack through, so that a tiny one does not drown in the tolerances. */
    private static final double LEAST_COST = 1e-3;

    private final StandingProblem problem;
    private final IndexedInstance instance;
    private final List<FilterableAttack> attacks;
    private final double[][] capacity;
    private final NodeCutFinder cuts;
    private final PathConstraints paths;
    private final Simplex lp;
    private final AttackColumns[] columns;
    private final int[][] capacityRow;
    private final double[] weight;
    private final double largest;
    private long work;

    /**
     * An attack to filter.
     *
     * @param available what each node could filter of it, were it alone
     * @param recentCuts the columns to start with. A solve puts those that it uses first.
     */
    record FilterableAttack(int attack, int[] pools, double[] available, List<int[]> recentCuts) {}

    /** Takes the capacities by pool and then node. */
    FilteringProgram(
            StandingProblem problem,
            List<FilterableAttack> attacks,
            double[][] capacity,
            NodeCutFinder cuts,
            PathConstraints paths,
            BooleanSupplier stop) {
        this.problem = problem;
        this.attacks = attacks;
        this.capacity = capacity;
        this.cuts = cuts;
        this.paths = paths;
        instance = problem.instance();
        lp = new Simplex(stop);
        columns = new AttackColumns[attacks.size()];
        weight = new double[instance.nodeCount()];
        // 0 stands for no row, since it is the number of a convexity row.
        capacityRow = new int[capacity.length][weight.length];
        largest = IntStream.range(0, columns.length)
                .mapToDouble(this::volume)
                .max()
                .orElse(1);
        for (int a = 0; a < columns.length; a++) {
            columns[a] = new AttackColumns(lp, attacks.get(a).attack());
            columns[a].add(new int[0], Math.max(LEAST_COST, volume(a) / largest), new SparseVector());
            for (int[] cut : attacks.get(a).recentCuts()) {
                if (isAvailable(a, cut)) {
                    addColumn(a, cut);
                }
            }
        }
    }

    /** Solves, given how to complete these attacks' shares to a filtering of the whole case. */
    Verdict solve(Function<List<IndexedPlan.Share>, CaseFiltering> completion) {
        List<MetricInequality.NodeFlow> flows = new ArrayList<>();
        while (lp.solve() == Simplex.Termination.OPTIMAL) {
            boolean stopped = lp.objective() <= LEAST_COST * Tolerance.NOISE;
            if (stopped || (!price(TIE_BREAK, null) && !price(0, flows))) {
                List<List<NodeCut>> used = usedCuts();
                List<IndexedPlan.Share> shares = lp.objective() <= Tolerance.SOLVER ? shares(used) : null;
                if (shares != null) {
                    return new Verdict.Stopped(completion.apply(shares));
                }
                return stopped ? new Verdict.Open() : new Verdict.Refuted(MetricInequality.of(problem, flows));
            }
            flows.clear();
        }
        return new Verdict.Open();
    }

    /** About how many elementary steps it has taken. */
    long work() {
        return work + lp.work();
    }

    private double volume(int a) {
        return instance.attack(attacks.get(a).attack()).volume();
    }

    private boolean isAvailable(int a, int[] cut) {
        for (int v : cut) {
            if (attacks.get(a).available()[v] <= 0) {
                return false;
            }
        }
        return true;
    }

    // Each row (1.2) is divided by its own capacity, so that it holds to a relative tolerance at a node of any size.
    private void addColumn(int a, int[] cut) {
        var entries = new SparseVector();
        for (int p : attacks.get(a).pools()) {
            for (int v : cut) {
                if (capacityRow[p][v] == 0) {
                    capacityRow[p][v] = lp.addRow(new SparseVector(), -1, Double.POSITIVE_INFINITY);
                }
                entries.add(capacityRow[p][v], -volume(a) / capacity[p][v]);
            }
        }
        columns[a].add(cut, 0, entries);
    }

    // Adds the cuts that pay, and tells whether there were any.
    private boolean price(double tieBreak, @Nullable List<MetricInequality.NodeFlow> flows) {
        double[][] price = new double[capacity.length][weight.length];
        for (int p = 0; p < price.length; p++) {
            for (int v = 0; v < weight.length; v++) {
                if (capacityRow[p][v] > 0) {
                    price[p][v] = Math.max(0, lp.reducedCost(capacityRow[p][v])) * largest / capacity[p][v];
                }
            }
        }
        boolean grew = false;
        for (int a = 0; a < columns.length; a++) {
            double paid = columns[a].convexityDual() * largest / volume(a);
            if (paid > Tolerance.NOISE) {
                int[] cut = lightestCut(attacks.get(a), paid, price, tieBreak);
                if (cut != null && columns[a].numberOf(cut) < 0) {
                    addColumn(a, cut);
                    grew = true;
                } else if (flows != null && Double.isFinite(cuts.flow())) {
                    flows.add(lastFlow(attacks.get(a).attack(), paid));
                }
            }
        }
        return grew;
    }

    private int @Nullable [] lightestCut(FilterableAttack filterable, double paid, double[][] price, double tieBreak) {
        double[] available = filterable.available();
        for (int v = 0; v < weight.length; v++) {
            weight[v] = available[v] > 0 ? tieBreak / Math.min(1, available[v] / largest) : Double.POSITIVE_INFINITY;
            for (int p : filterable.pools()) {
                weight[v] += price[p][v];
            }
        }
        IndexedAttack attack = instance.attack(filterable.attack());
        cuts.reset(attack.source(), attack.target(), weight);
        work += 20L * instance.graph().arcCount();
        return cuts.lighterThan(paid * (1 - Tolerance.NOISE)).orElse(null);
    }

    // Its last path may have carried more than the attack pays.
    private MetricInequality.NodeFlow lastFlow(int k, double paid) {
        double scale = Math.min(1, paid / cuts.flow());
        double[] through = new double[weight.length];
        Arrays.setAll(through, v -> scale * cuts.flowThrough(v));
        return new MetricInequality.NodeFlow(
                instance.attack(k), scale * cuts.flow(), instance.setBarred(k, through, 0));
    }

    // By attack. They become its most recent.
    private List<List<NodeCut>> usedCuts() {
        List<List<NodeCut>> used = new ArrayList<>();
        for (int a = 0; a < columns.length; a++) {
            List<NodeCut> own = new ArrayList<>();
            columns[a].addSolutionTo(own);
            own.removeIf(cut -> cut.nodes().length == 0);
            List<int[]> recent = attacks.get(a).recentCuts();
            for (NodeCut cut : own) {
                recent.removeIf(known -> Arrays.equals(known, cut.nodes()));
                recent.add(0, cut.nodes());
            }
            recent.subList(Math.min(MOST_KEPT, recent.size()), recent.size()).clear();
            used.add(own);
        }
        return used;
    }

    // The solution without the noise that would overload a node, if it then still holds (1.3).
    private @Nullable List<IndexedPlan.Share> shares(List<List<NodeCut>> used) {
        double[][] amounts = new double[columns.length][weight.length];
        double[][] load = new double[capacity.length][weight.length];
        for (int a = 0; a < columns.length; a++) {
            for (NodeCut cut : used.get(a)) {
                for (int v : cut.nodes()) {
                    amounts[a][v] += cut.share() * volume(a);
                    for (int p : attacks.get(a).pools()) {
                        load[p][v] += cut.share() * volume(a);
                    }
                }
            }
        }
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (int a = 0; a < columns.length; a++) {
            int k = attacks.get(a).attack();
            for (int v = 0; v < weight.length; v++) {
                if (amounts[a][v] > 0) {
                    for (int p : attacks.get(a).pools()) {
                        amounts[a][v] *= Math.min(1, capacity[p][v] * (1 + Tolerance.NOISE) / load[p][v]);
                    }
                    shares.add(new IndexedPlan.Share(k, v, amounts[a][v]));
                }
            }
            if (paths.violatedPath(k, amounts[a]).isPresent()) {
                return null;
            }
        }
        return shares;
    }
}

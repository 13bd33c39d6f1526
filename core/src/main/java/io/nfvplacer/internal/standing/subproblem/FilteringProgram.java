package io.nfvplacer.internal.standing.subproblem;

import io.nfvplacer.internal.auto.master.AttackColumns;
import io.nfvplacer.internal.auto.master.NodeCut;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.graph.WeightedPath;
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
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The linear program that shares given capacities out among a scenario's attacks. It has their {@link AttackColumns} and
 * the rows (1.2), and minimises the shares that leak. If one stays positive, the maximum flows of the last pricing give a
 * violated {@link MetricInequality}. Neither answer rests on the accuracy of the simplex method. Not thread-safe.
 */
final class FilteringProgram {
    /** How many cuts of an attack are kept to start the next program with. */
    private static final int MOST_KEPT = 4;

    /** Past so many columns for each attack, most are stale, and a new program is faster. */
    private static final int MOST_COLUMNS = 12;

    /** A probe ends once missing columns could take back only this share of the leak, or after so many rounds. */
    private static final double GOOD_ENOUGH = 0.8;

    private static final int MOST_ROUNDS = 10;

    private final StandingProblem problem;
    private final IndexedInstance instance;
    private final List<FilterableAttack> attacks;
    private final NodeCutFinder cuts;
    private final PathConstraints paths;
    private final Simplex lp;
    private final AttackColumns[] columns;
    private final List<List<int[]>> lastPaths = new ArrayList<>();
    private final double[] weight;
    private final double largest;

    // By pool and then node.
    private final int[][] capacityRow;
    private final double[][] scale;
    private double[][] capacity;

    private int columnCount;

    /** By how much the columns that the last pricing found could lower the objective. */
    private double missed;

    private long work;

    /**
     * An attack to filter.
     *
     * @param recentCuts the columns to start with. A solve puts those that it uses first.
     */
    record FilterableAttack(int attack, int[] pools, List<int[]> recentCuts) {}

    /** Takes the attacks ordered by class, and the first capacities, by pool and then node. */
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
        scale = new double[capacity.length][weight.length];
        largest = IntStream.range(0, columns.length)
                .mapToDouble(this::volume)
                .max()
                .orElse(1);
        for (int a = 0; a < columns.length; a++) {
            lastPaths.add(List.of());
            columns[a] = new AttackColumns(lp, attacks.get(a).attack());
            columns[a].add(new int[0], Math.max(Tolerance.LEAST_LEAK_COST, volume(a) / largest), new SparseVector());
            for (int[] cut : attacks.get(a).recentCuts()) {
                if (isAvailable(a, cut)) {
                    addColumn(a, cut);
                }
            }
        }
    }

    boolean isCluttered() {
        return columnCount > MOST_COLUMNS * columns.length;
    }

    /** Decides these capacities, from the last basis. */
    Verdict solve(double[][] newCapacity, Function<List<IndexedPlan.Share>, CaseFiltering> filtering) {
        setCapacities(newCapacity);
        List<MetricInequality.NodeFlow> flows = new ArrayList<>();
        for (boolean first = true; lp.solve() == Simplex.Termination.OPTIMAL; first = false) {
            boolean stopped = lp.objective() <= Tolerance.LEAST_LEAK_COST * Tolerance.NOISE;
            Optional<MetricInequality> path = first && !stopped ? weakPath() : Optional.empty();
            if (path.isPresent()) {
                return new Verdict.Refuted(path.get());
            } else if (stopped || (!price(Tolerance.CUT_TIE_BREAK, null) && !price(0, flows))) {
                List<List<NodeCut>> used = usedCuts();
                List<IndexedPlan.Share> shares = lp.objective() <= Tolerance.SOLVER ? shares(used) : null;
                if (shares != null) {
                    return new Verdict.Stopped(filtering.apply(shares));
                }
                return stopped ? new Verdict.Open() : new Verdict.Refuted(MetricInequality.of(problem, flows));
            }
            flows.clear();
        }
        return new Verdict.Open();
    }

    /** An inequality that these capacities violate or barely hold, unless they suffice. It spares the last pricings. */
    Optional<MetricInequality> probe(double[][] newCapacity) {
        setCapacities(newCapacity);
        for (int round = 1; lp.solve() == Simplex.Termination.OPTIMAL && lp.objective() > Tolerance.SOLVER; round++) {
            Optional<MetricInequality> path = round == 1 ? weakPath() : Optional.empty();
            if (path.isPresent()) {
                return path;
            }
            if (round == MOST_ROUNDS
                    || !price(Tolerance.CUT_TIE_BREAK, null)
                    || missed < GOOD_ENOUGH * lp.objective()) {
                List<MetricInequality.NodeFlow> flows = new ArrayList<>();
                usedCuts();
                price(0, flows);
                return Optional.of(MetricInequality.of(problem, flows));
            }
        }
        return Optional.empty();
    }

    private void setCapacities(double[][] newCapacity) {
        capacity = newCapacity;
        for (int p = 0; p < capacity.length; p++) {
            for (int v = 0; v < weight.length; v++) {
                if (capacityRow[p][v] > 0) {
                    lp.setBounds(capacityRow[p][v], -capacity[p][v] / scale[p][v], Double.POSITIVE_INFINITY);
                }
            }
        }
    }

    /** About how many elementary steps it has taken, apart from its searches in the graph. */
    long work() {
        return work + lp.work();
    }

    private double volume(int a) {
        return instance.attack(attacks.get(a).attack()).volume();
    }

    /** What a node could filter of an attack's class, were the attack alone. */
    private double available(int a, int v) {
        double least = Double.POSITIVE_INFINITY;
        for (int p : attacks.get(a).pools()) {
            least = capacity[p][v] < least ? capacity[p][v] : least;
        }
        return least;
    }

    private boolean isAvailable(int a, int[] cut) {
        return Arrays.stream(cut).allMatch(v -> available(a, v) > 0);
    }

    /** A path on which a leaking attack would not be stopped even if it were alone. That is the shortest proof. */
    private Optional<MetricInequality> weakPath() {
        for (int a = 0; a < columns.length; a++) {
            if (columns[a].leaks()) {
                int k = attacks.get(a).attack();
                for (int v = 0; v < weight.length; v++) {
                    weight[v] = available(a, v);
                }
                work += 2L * weight.length;
                Optional<WeightedPath> open = paths.violatedPath(k, instance.setBarred(k, weight, 0));
                if (open.isPresent()) {
                    return Optional.of(
                            MetricInequality.ofPath(problem, k, open.get().nodes()));
                }
            }
        }
        return Optional.empty();
    }

    // Each row (1.2) is divided by its own capacity, so that it holds to a relative tolerance at a node of any size.
    private void addColumn(int a, int[] cut) {
        var entries = new SparseVector();
        for (int p : attacks.get(a).pools()) {
            for (int v : cut) {
                if (capacityRow[p][v] == 0) {
                    scale[p][v] = Math.max(capacity[p][v], problem.smallestCapacity());
                    capacityRow[p][v] =
                            lp.addRow(new SparseVector(), -capacity[p][v] / scale[p][v], Double.POSITIVE_INFINITY);
                }
                entries.add(capacityRow[p][v], -volume(a) / scale[p][v]);
            }
        }
        columns[a].add(cut, 0, entries);
        columnCount++;
    }

    // Adds the cuts that pay, and tells whether there were any.
    private boolean price(double tieBreak, @Nullable List<MetricInequality.NodeFlow> flows) {
        boolean grew = false;
        int weighed = -1;
        missed = 0;
        for (int a = 0; a < columns.length; a++) {
            int k = attacks.get(a).attack();
            double paid = columns[a].convexityDual() * largest / volume(a);
            if (paid > Tolerance.NOISE) {
                if (instance.classes().of(k) != weighed) {
                    weighed = instance.classes().of(k);
                    setPrices(a, tieBreak);
                }
                int[] cut = lightestCut(a, paid);
                if (cut != null && columns[a].numberOf(cut) < 0) {
                    addColumn(a, cut);
                    grew = true;
                    missed += (paid - cuts.flow()) * volume(a) / largest;
                }
                if (flows != null && Double.isFinite(cuts.flow())) {
                    flows.add(lastFlow(k, paid));
                }
            }
        }
        return grew;
    }

    private void setPrices(int a, double tieBreak) {
        for (int v = 0; v < weight.length; v++) {
            double available = available(a, v);
            weight[v] = available > 0 ? tieBreak / Math.min(1, available / largest) : Double.POSITIVE_INFINITY;
            for (int p : attacks.get(a).pools()) {
                if (capacityRow[p][v] > 0) {
                    weight[v] += Math.max(0, lp.reducedCost(capacityRow[p][v])) * largest / scale[p][v];
                }
            }
        }
        cuts.setWeights(weight);
        work += 8L * weight.length;
    }

    private int @Nullable [] lightestCut(int a, double paid) {
        IndexedAttack attack = instance.attack(attacks.get(a).attack());
        cuts.begin(attack.source(), attack.target(), 1);
        for (int v : attack.barred()) {
            cuts.setWeight(v, Double.POSITIVE_INFINITY);
        }
        cuts.warmStart(lastPaths.get(a));
        int[] cut = cuts.lighterThan(paid * (1 - Tolerance.NOISE)).orElse(null);
        lastPaths.set(a, cuts.paths());
        return cut;
    }

    // Its last path may have carried more than the attack pays.
    private MetricInequality.NodeFlow lastFlow(int k, double paid) {
        double share = Math.min(1, paid / cuts.flow());
        double[] through = new double[weight.length];
        Arrays.setAll(through, v -> share * cuts.flowThrough(v));
        work += 10L * weight.length;
        return new MetricInequality.NodeFlow(
                instance.attack(k), share * cuts.flow(), instance.setBarred(k, through, 0));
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
            recent.subList(Math.min(Math.max(own.size(), MOST_KEPT), recent.size()), recent.size())
                    .clear();
            used.add(own);
        }
        work += 300L * columns.length;
        return used;
    }

    // The solution without the noise that would overload a node, if it then still holds (1.3).
    private @Nullable List<IndexedPlan.Share> shares(List<List<NodeCut>> used) {
        double[][] load = new double[capacity.length][weight.length];
        for (int a = 0; a < columns.length; a++) {
            for (NodeCut cut : used.get(a)) {
                for (int p : attacks.get(a).pools()) {
                    for (int v : cut.nodes()) {
                        load[p][v] += cut.share() * volume(a);
                    }
                }
            }
        }
        List<IndexedPlan.Share> shares = new ArrayList<>();
        for (int a = 0; a < columns.length; a++) {
            int k = attacks.get(a).attack();
            List<IndexedPlan.Share> own = new ArrayList<>();
            double assured = 0;
            for (NodeCut cut : used.get(a)) {
                double least = 1;
                for (int v : cut.nodes()) {
                    double kept = fitting(a, v, load);
                    least = Math.min(least, kept);
                    if (kept > 0) {
                        own.add(new IndexedPlan.Share(k, v, kept * cut.share() * volume(a)));
                    }
                }
                assured += least * cut.share();
            }
            double required = volume(a) * (1 - Tolerance.PLAN);
            if (assured < 1 - Tolerance.PLAN / 2 && paths.filtered(k, own, required) < required) {
                return null;
            }
            shares.addAll(own);
        }
        work += 200L * shares.size();
        return new IndexedPlan(List.of(), shares).addedUp().shares();
    }

    /** The part of an attack's load at a node that the capacities allow. */
    private double fitting(int a, int v, double[][] load) {
        double part = 1;
        for (int p : attacks.get(a).pools()) {
            part = Math.min(part, capacity[p][v] * (1 + Tolerance.NOISE) / load[p][v]);
        }
        return part;
    }
}

package io.nfvplacer.internal.capacity;

import io.nfvplacer.internal.auto.master.AttackColumns;
import io.nfvplacer.internal.auto.master.NodeCut;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.SparseVector;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The least congestion of given capacities: min μ, where each attack takes a mix of node cuts and no load is above μ times
 * its capacity. The largest multiple is 1 / μ. This is the dual of a concurrent flow (Shahrokhi and Matula, J. ACM 37, 1990),
 * solved by column generation. The loads of a solution prove one end of the range and the flows of a pricing the other,
 * so neither rests on the simplex method's accuracy. It serves one solve.
 */
final class CongestionProgram {
    private final IndexedInstance instance;
    private final int[] attacks;
    private final PoolCapacities capacities;
    private final int failed;
    private final NodeCutFinder cuts;
    private final Simplex lp;
    private final int congestion;
    private final AttackColumns[] columns;

    /** By pool and node; 0 stands for no row, since it is the number of μ. */
    private final int[][] row;

    /** The volumes are multiplied by this, so that μ is about 1. */
    private double scale = Double.POSITIVE_INFINITY;

    private int columnCount;
    private final List<NodeCut> solution = new ArrayList<>();

    /** Takes an instance of one scenario. */
    CongestionProgram(
            IndexedInstance instance, PoolCapacities capacities, int failed, NodeCutFinder cuts, Monitor monitor) {
        this.instance = instance;
        this.capacities = capacities;
        this.failed = failed;
        this.cuts = cuts;
        attacks = instance.activeAttacks();
        lp = new Simplex(monitor::shouldStop);
        congestion = lp.addColumn(1, 0, Double.POSITIVE_INFINITY, new SparseVector());
        columns = new AttackColumns[instance.attacks().size()];
        row = new int[capacities.poolCount()][instance.nodeCount()];
    }

    /**
     * Solves, but stops once the multiple is known to be at least some figure.
     *
     * @param known node cuts to start with
     */
    Multiple solve(double enough, List<NodeCut> known) {
        var paths = new PathConstraints(instance);
        var narrowest = new BitSet();
        for (int k : attacks) {
            WeightedPath weakest =
                    paths.pathBelow(Double.POSITIVE_INFINITY, k, available(k)).orElse(null);
            if (weakest != null && weakest.weight() == 0) {
                return new Multiple(0, 0, failed, usable(k, Indices.setOf(weakest.nodes())));
            }
            if (weakest != null && weakest.weight() / instance.attack(k).volume() < scale) {
                scale = weakest.weight() / instance.attack(k).volume();
                narrowest = usable(k, Indices.setOf(weakest.nodes()));
            }
        }
        var range = new Multiple(Double.isFinite(scale) ? 0 : scale, scale, failed, narrowest);
        if (range.isProven()) {
            return range;
        }
        addFirstColumns(known);
        for (boolean grew = true; grew && lp.solve() == Simplex.Termination.OPTIMAL; ) {
            double lower = stopped();
            if (lower >= enough) {
                return new Multiple(lower, Math.max(lower, range.upper()), failed, range.congested());
            }
            int before = columnCount;
            range = price(lower, range);
            grew = columnCount > before && range.lower() < range.upper() * (1 - Tolerance.PLAN);
        }
        return range;
    }

    /** The node cuts of the last solution. */
    List<NodeCut> solution() {
        return solution;
    }

    /** What each node could filter of an attack, were it alone. */
    private double[] available(int k) {
        double[] available = capacities.available(k);
        if (failed != IndexedCase.NO_FAILURE) {
            available[failed] = 0;
        }
        return available;
    }

    private BitSet usable(int k, BitSet nodes) {
        Arrays.stream(instance.attack(k).barred()).forEach(nodes::clear);
        nodes.clear(Math.max(0, failed), failed + 1);
        return nodes;
    }

    private void addFirstColumns(List<NodeCut> known) {
        var covered = new BitSet();
        Arrays.stream(attacks).forEach(k -> columns[k] = new AttackColumns(lp, k));
        for (NodeCut cut : known) {
            if (Arrays.stream(cut.nodes()).allMatch(v -> v != failed && capacities.available(cut.attack(), v) > 0)) {
                addColumn(cut.attack(), cut.nodes());
                covered.set(cut.attack());
            }
        }
        for (int k : attacks) {
            if (!covered.get(k)) {
                double[] available = available(k);
                double least = Arrays.stream(available)
                        .filter(amount -> amount > 0)
                        .min()
                        .orElseThrow();
                Arrays.setAll(available, v -> Double.isInfinite(available[v]) ? 0 : least / available[v]);
                cuts.reset(instance.attack(k).source(), instance.attack(k).target(), available);
                addColumn(k, cuts.lighterThan(Double.POSITIVE_INFINITY).orElseThrow());
            }
        }
    }

    // Each row is divided by its own capacity, so that it holds to a relative tolerance at a node of any size.
    private void addColumn(int k, int[] cut) {
        if (columns[k].numberOf(cut) >= 0) {
            return;
        }
        var entries = new SparseVector();
        for (int p : capacities.poolsOf(k)) {
            for (int v : cut) {
                if (row[p][v] == 0 && Double.isFinite(capacities.of(p, v))) {
                    var terms = new SparseVector();
                    terms.add(congestion, 1);
                    row[p][v] = lp.addRow(terms, 0, Double.POSITIVE_INFINITY);
                }
                if (row[p][v] > 0) {
                    entries.add(row[p][v], -scale * instance.attack(k).volume() / capacities.of(p, v));
                }
            }
        }
        columns[k].add(cut, 0, entries);
        columnCount++;
    }

    /** The multiple that the last solution stops. */
    private double stopped() {
        solution.clear();
        double[][] load = new double[row.length][instance.nodeCount()];
        double most = 0;
        for (int k : attacks) {
            int first = solution.size();
            columns[k].addSolutionTo(solution);
            List<NodeCut> own = solution.subList(first, solution.size());
            double perShare = instance.attack(k).volume()
                    / own.stream().mapToDouble(NodeCut::share).sum();
            for (NodeCut cut : own) {
                for (int p : capacities.poolsOf(k)) {
                    for (int v : cut.nodes()) {
                        load[p][v] += cut.share() * perShare;
                        most = Math.max(most, load[p][v] / capacities.of(p, v));
                    }
                }
            }
        }
        return 1 / most;
    }

    // At any prices, the capacities are worth at least the multiple times what the attacks' cheapest cuts cost.
    private Multiple price(double lower, Multiple before) {
        double[][] price = new double[row.length][instance.nodeCount()];
        double worth = 0;
        for (int p = 0; p < row.length; p++) {
            for (int v = 0; v < row[p].length; v++) {
                double dual = row[p][v] > 0 ? Math.max(0, lp.reducedCost(row[p][v])) : 0;
                price[p][v] = dual > 0 ? dual * scale / capacities.of(p, v) : 0;
                worth += dual * scale;
            }
        }
        double cost = 0;
        var congested = new BitSet();
        for (int k : attacks) {
            double paid = columns[k].convexityDual();
            if (paid > Tolerance.DUAL_FEASIBILITY) {
                findCut(k, price, paid).ifPresent(cut -> addColumn(k, cut));
                double flow = Math.min(cuts.flow(), Double.MAX_VALUE);
                cost += flow;
                var passed = new BitSet();
                IntStream.range(0, instance.nodeCount())
                        .filter(v -> cuts.flowThrough(v) > Tolerance.SOLVER * flow)
                        .forEach(passed::set);
                congested.or(usable(k, passed));
            }
        }
        double upper = Math.max(lower, worth / cost);
        return upper <= before.upper() * (1 + Tolerance.SOLVER)
                ? new Multiple(lower, Math.max(lower, Math.min(upper, before.upper())), failed, congested)
                : new Multiple(lower, before.upper(), failed, before.congested());
    }

    private Optional<int[]> findCut(int k, double[][] price, double paid) {
        double[] weight = available(k);
        for (int v = 0; v < weight.length; v++) {
            weight[v] = weight[v] > 0 ? 0 : Double.POSITIVE_INFINITY;
            for (int p : capacities.poolsOf(k)) {
                weight[v] += price[p][v] * instance.attack(k).volume();
            }
        }
        cuts.reset(instance.attack(k).source(), instance.attack(k).target(), weight);
        return cuts.lighterThan(paid * (1 - Tolerance.NOISE));
    }
}

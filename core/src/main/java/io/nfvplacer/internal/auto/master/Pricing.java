package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedAttack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Turns the master's duals into a lower bound for the whole network, and into the columns that the master lacks.
 *
 * <p>With (1.1), (1.2) and the cuts moved into the objective, the problem falls apart. Each count goes to a bound, and
 * each attack takes its lightest node cut. This Lagrangian bound holds for any multipliers, so it does not rest on the
 * accuracy of the simplex method.
 */
final class Pricing {
    /** The relative error that the sum of the bound's terms may have. */
    private static final double ROUNDOFF = 1e-14;

    /** With more nodes, one pricing takes long enough to look at the clock within it. */
    private static final int LARGE_NETWORK = 1000;

    private final MasterProblem problem;
    private final RestrictedMaster master;
    private final NodeCutFinder cuts;
    private final BooleanSupplier stop;
    private final double[] weight;
    private final double[] congestion;
    // Attacks of one kind stand in the same pools, and so see the same prices.
    private final double[][] kindPrice;
    private final int[] kindOf;
    private final List<Integer> kindLeaders = new ArrayList<>();
    private final List<List<Rebate>> rebates = new ArrayList<>();
    private final List<List<int[]>> lastPaths = new ArrayList<>();
    private final Integer[] poolsLargestFirst;
    private final Duals duals;
    private final double[] reducedCost;
    private final double[] priceBeforeCuts;
    private double bound;
    private double magnitude;
    private boolean grew;
    private long work;

    /** What a row pays an attack for each of these nodes in its cut. It may be negative. */
    private record Rebate(int[] nodes, double amount) {}

    Pricing(RestrictedMaster master, BooleanSupplier stop) {
        this.master = master;
        this.stop = stop;
        problem = master.problem();
        cuts = new NodeCutFinder(problem.instance().graph());
        duals = new Duals(problem);
        weight = new double[problem.nodeCount() + 1];
        congestion = new double[problem.nodeCount()];
        reducedCost = new double[problem.size()];
        priceBeforeCuts = new double[reducedCost.length];
        kindOf = new int[problem.attackCount()];
        for (int k = 0; k < kindOf.length; k++) {
            rebates.add(new ArrayList<>());
            lastPaths.add(List.of());
        }
        for (int k : problem.attacks()) {
            while (kindOf[k] < kindLeaders.size()
                    && !Arrays.equals(problem.poolsOf(k), problem.poolsOf(kindLeaders.get(kindOf[k])))) {
                kindOf[k]++;
            }
            if (kindOf[k] == kindLeaders.size()) {
                kindLeaders.add(k);
            }
        }
        kindPrice = new double[kindLeaders.size()][problem.nodeCount()];
        poolsLargestFirst = new Integer[problem.poolCount()];
        Arrays.setAll(poolsLargestFirst, p -> p);
        Arrays.sort(poolsLargestFirst, (p, q) -> problem.types(q).length - problem.types(p).length);
    }

    double[] congestion() {
        return congestion;
    }

    List<Duals.Priced> pricedRows() {
        return duals.rows;
    }

    long work() {
        return work + cuts.work();
    }

    /** Whether the last pricing added columns. */
    boolean grew() {
        return grew;
    }

    /**
     * Prices the master's last solve, adds the columns that can lower its optimum, and returns the bound. For a Farkas
     * ray all costs count as 0, and a positive bound proves that there is no solution.
     */
    double price(boolean farkas) {
        master.readDuals(duals);
        bound = 0;
        magnitude = 0;
        grew = false;
        for (int j = 0; j < reducedCost.length; j++) {
            reducedCost[j] = farkas ? 0 : problem.cost(j);
        }
        for (int k : problem.attacks()) {
            rebates.get(k).clear();
        }
        relaxRows(false);
        System.arraycopy(reducedCost, 0, priceBeforeCuts, 0, reducedCost.length);
        relaxRows(true);
        for (int v = 0; v < problem.nodeCount(); v++) {
            priceCounts(v);
        }
        for (int kind = 0; kind < kindPrice.length; kind++) {
            priceCapacity(kindLeaders.get(kind), kindPrice[kind]);
        }
        for (int k : problem.attacks()) {
            if (problem.nodeCount() > LARGE_NETWORK && stop.getAsBoolean()) {
                return Double.NEGATIVE_INFINITY;
            }
            priceAttack(k, farkas);
        }
        work += 20L * reducedCost.length;
        bound -= bound == Double.POSITIVE_INFINITY ? 0 : ROUNDOFF * magnitude;
        return bound;
    }

    /** Reduced-cost fixing: a count stays at its bound if one step from there lifts the last bound to the cutoff. */
    List<BranchingBound> fixings(double cutoff) {
        List<BranchingBound> fixings = new ArrayList<>();
        var zero = new BitSet();
        for (int j = 0; j < reducedCost.length; j++) {
            boolean fixed = master.lower(j) < master.upper(j) && bound + Math.abs(reducedCost[j]) >= cutoff;
            if (fixed && reducedCost[j] < 0) {
                fixings.add(BranchingBound.atLeast(new int[] {j}, master.upper(j)));
            } else if (fixed && master.lower(j) > 0) {
                fixings.add(BranchingBound.atMost(new int[] {j}, master.lower(j)));
            } else {
                zero.set(j, fixed);
            }
        }
        if (!zero.isEmpty()) {
            fixings.add(BranchingBound.atMost(Indices.of(zero), 0));
        }
        return fixings;
    }

    private void add(double term) {
        bound += term;
        magnitude += Math.abs(term);
    }

    private void relaxRows(boolean generated) {
        for (Duals.Priced priced : duals.rows) {
            if (priced.generated() == generated) {
                relax(priced.row(), priced.dual());
            }
        }
    }

    private void relax(Inequality row, double dual) {
        add(dual * row.side());
        int[] counts = row.counts();
        for (int i = 0; i < counts.length; i++) {
            reducedCost[counts[i]] -= dual * row.weights()[i];
        }
        for (Inequality.Term term : row.terms()) {
            rebates.get(term.attack()).add(new Rebate(term.nodes(), dual * term.weight()));
        }
    }

    // Where a node has nothing yet, capacity is priced as high as it can be before an NFV pays for itself. That costs
    // the bound nothing, and spares the rounds in which nodes that look free enter one cut at a time.
    private void priceCounts(int v) {
        int first = problem.count(0, v);
        double taken = 0;
        for (int j = first; j < first + problem.typeCount(); j++) {
            taken = Math.max(taken, priceBeforeCuts[j] > 0 ? 1 - reducedCost[j] / priceBeforeCuts[j] : 0);
        }
        congestion[v] = Math.min(1, taken);
        for (int p = 0; p < problem.poolCount(); p++) {
            if (duals.capacity[p][v] > 0) {
                charge(p, v, duals.capacity[p][v]);
            }
        }
        for (int p : poolsLargestFirst) {
            double rise = Double.POSITIVE_INFINITY;
            double present = problem.installedCapacity(p, v);
            for (int n : problem.types(p)) {
                if (master.upper(first + n) > master.lower(first + n)) {
                    rise = Math.min(rise, reducedCost[first + n] / problem.capacity(n));
                }
                present += problem.capacity(n) * master.lower(first + n);
            }
            if (rise > 0 && rise < Double.POSITIVE_INFINITY && present <= 0) {
                duals.capacity[p][v] += rise;
                charge(p, v, rise);
            }
        }
        for (int j = first; j < first + problem.typeCount(); j++) {
            double at = reducedCost[j] < 0 ? master.upper(j) : master.lower(j);
            add(reducedCost[j] * at);
            magnitude += priceBeforeCuts[j] * at;
            if (reducedCost[j] < -duals.noise && at > 0) {
                grew |= master.admit(v);
            }
        }
    }

    private void charge(int p, int v, double price) {
        add(-price * problem.installedCapacity(p, v));
        for (int n : problem.types(p)) {
            reducedCost[problem.count(n, v)] -= price * problem.capacity(n);
        }
    }

    private void priceCapacity(int k, double[] price) {
        Arrays.fill(price, 0);
        for (int p : problem.poolsOf(k)) {
            for (int v = 0; v < price.length; v++) {
                price[v] += room(p, v) > 0 ? duals.capacity[p][v] : Double.POSITIVE_INFINITY;
            }
        }
    }

    private double room(int p, int v) {
        double room = problem.installedCapacity(p, v);
        for (int n : problem.types(p)) {
            room += problem.capacity(n) * master.upper(problem.count(n, v));
        }
        return room;
    }

    private void priceAttack(int k, boolean farkas) {
        IndexedAttack attack = problem.instance().attack(k);
        int leak = problem.leakNode();
        weighNodes(k, farkas);
        // A node that a cut pays an attack to use is in its column, whether or not the node cut needs it.
        var paid = new BitSet();
        double limit = duals.convexity[k] - duals.noise;
        for (Rebate rebate : rebates.get(k)) {
            for (int i = 0; rebate.amount() > 0 && i < rebate.nodes().length; i++) {
                int v = rebate.nodes()[i];
                if (weight[v] < 0) {
                    add(weight[v]);
                    limit -= weight[v];
                    paid.set(v, weight[v] < -duals.noise / 1000);
                    weight[v] = 0;
                }
            }
        }
        cuts.reset(attack.source(), attack.target(), weight);
        cuts.warmStart(lastPaths.set(k, cuts.paths()));
        Optional<int[]> cut = cuts.lighterThan(Math.min(limit + duals.noise, weight[leak]));
        add(Math.min(cuts.flow(), weight[leak]));
        if (cut.isEmpty() && weight[leak] < limit) {
            addColumn(k, new int[] {leak}, paid);
        }
        // A cut through a small node filters little, so the next lightest ones are taken along.
        double left = attack.volume();
        while (cut.isPresent() && cuts.flow() < limit) {
            addColumn(k, cut.get(), paid);
            int narrowest = narrowest(k, cut.get());
            left -= roomFor(k, narrowest);
            if (left <= 0) {
                break;
            }
            cuts.raise(narrowest, Double.POSITIVE_INFINITY);
            cut = cuts.lighterThan(limit);
        }
    }

    private void weighNodes(int k, boolean farkas) {
        IndexedAttack attack = problem.instance().attack(k);
        double[] price = kindPrice[kindOf[k]];
        for (int v = 0; v < price.length; v++) {
            weight[v] = attack.volume() * price[v];
        }
        problem.instance().setBarred(k, weight, Double.POSITIVE_INFINITY);
        double leakPrice = farkas ? 0 : problem.objective().leakWeight() * attack.volume();
        weight[problem.leakNode()] = problem.mayLeak() ? leakPrice : Double.POSITIVE_INFINITY;
        for (Rebate rebate : rebates.get(k)) {
            for (int v : rebate.nodes()) {
                weight[v] -= rebate.amount();
            }
            magnitude += Math.abs(rebate.amount());
        }
    }

    private int narrowest(int k, int[] cut) {
        int narrowest = cut[0];
        for (int v : cut) {
            narrowest = roomFor(k, v) < roomFor(k, narrowest) ? v : narrowest;
        }
        return narrowest;
    }

    private double roomFor(int k, int v) {
        double least = Double.POSITIVE_INFINITY;
        for (int p : problem.poolsOf(k)) {
            least = Math.min(least, room(p, v));
        }
        return least;
    }

    private void addColumn(int k, int[] cut, BitSet paid) {
        var nodes = (BitSet) paid.clone();
        Indices.addTo(nodes, cut);
        grew |= master.addColumn(k, Indices.of(nodes));
    }
}

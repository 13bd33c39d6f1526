package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.AttackClasses;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.numeric.Tolerance;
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
    private static final int ATTACKS_BETWEEN_CHECKS = 32;

    private final MasterProblem problem;
    private final AttackClasses classes;
    private final RestrictedMaster master;
    private final NodeCutFinder cuts;
    private final BooleanSupplier stop;
    private final Duals duals;
    private final int[][] attacksByClass;

    // By group and then node.
    private final double[][] installed;
    private final double[][] groupPrice;

    // By count.
    private final double[] reducedCost;
    private final double[] priceBeforeCuts;

    // By attack.
    private final List<List<Rebate>> rebates = new ArrayList<>();
    private final List<List<int[]>> lastPaths = new ArrayList<>();

    // By node.
    private final double[] congestion;
    private final double[] rebate;
    private final BitSet rebated = new BitSet();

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
        classes = problem.classes();
        cuts = new NodeCutFinder(problem.instance().graph());
        duals = new Duals(problem);
        congestion = new double[problem.nodeCount()];
        rebate = new double[problem.nodeCount() + 1];
        reducedCost = new double[problem.size()];
        priceBeforeCuts = new double[reducedCost.length];
        int[] classOf = new int[problem.attackCount()];
        for (int k = 0; k < classOf.length; k++) {
            classOf[k] = problem.volume(k) > 0 ? problem.classOf(k) : -1;
            rebates.add(new ArrayList<>());
            lastPaths.add(List.of());
        }
        attacksByClass = Indices.byKey(classOf, duals.capacity.length);
        groupPrice = new double[classOf.length == 0 ? 0 : classes.groupCount()][problem.nodeCount()];
        installed = new double[groupPrice.length][problem.nodeCount()];
        for (int g = 0; g < installed.length; g++) {
            int[] types = classes.group(g).types();
            Arrays.setAll(installed[g], v -> problem.instance().catalogue().installedCapacity(types, v));
        }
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
        rebates.forEach(List::clear);
        relaxRows(false);
        System.arraycopy(reducedCost, 0, priceBeforeCuts, 0, reducedCost.length);
        relaxRows(true);
        for (int v = 0; v < problem.nodeCount(); v++) {
            priceNode(v);
        }
        for (int c = 0; c < attacksByClass.length; c++) {
            cuts.setWeights(priceClass(c));
            for (int i = 0; i < attacksByClass[c].length; i++) {
                if ((i + 1) % ATTACKS_BETWEEN_CHECKS == 0 && stop.getAsBoolean()) {
                    return Double.NEGATIVE_INFINITY;
                }
                priceAttack(attacksByClass[c][i], farkas);
            }
        }
        work += 20L * reducedCost.length + 100L * rebates.size();
        bound -= bound == Double.POSITIVE_INFINITY ? 0 : Tolerance.ROUNDOFF * magnitude;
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
        work += 2L * counts.length + 20L * row.terms().length;
    }

    private void priceNode(int v) {
        int first = problem.count(0, v);
        double taken = 0;
        for (int j = first; j < first + problem.typeCount(); j++) {
            taken = Math.max(taken, priceBeforeCuts[j] > 0 ? 1 - reducedCost[j] / priceBeforeCuts[j] : 0);
        }
        congestion[v] = Math.min(1, taken);
        // A unit of a group's capacity is worth as much as its dearest class pays.
        for (int g = 0; g < groupPrice.length; g++) {
            double price = 0;
            for (int c : classes.group(g).classes()) {
                price = Math.max(price, duals.capacity[c][v]);
            }
            groupPrice[g][v] = 0;
            charge(g, v, price);
        }
        for (int g = 0; g < groupPrice.length; g++) {
            raiseIfEmpty(g, v);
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

    // Where a group has nothing yet, its capacity is priced as high as it can be before an NFV pays for itself. That
    // costs the bound nothing, and spares the rounds in which nodes that look free enter one cut at a time.
    private void raiseIfEmpty(int g, int v) {
        double rise = Double.POSITIVE_INFINITY;
        double present = installed[g][v];
        for (int n : classes.group(g).types()) {
            int j = problem.count(n, v);
            if (master.upper(j) > master.lower(j)) {
                rise = Math.min(rise, reducedCost[j] / problem.capacity(n));
            }
            present += master.lower(j);
        }
        if (present <= 0 && rise == Double.POSITIVE_INFINITY) {
            groupPrice[g][v] = rise;
        } else if (present <= 0 && rise > 0) {
            charge(g, v, rise);
        }
    }

    private void charge(int g, int v, double price) {
        if (price > 0) {
            groupPrice[g][v] += price;
            add(-price * installed[g][v]);
            for (int n : classes.group(g).types()) {
                reducedCost[problem.count(n, v)] -= price * problem.capacity(n);
            }
        }
    }

    /** By node, the price of the cheapest group that handles a class. */
    private double[] priceClass(int c) {
        double[] price = duals.capacity[c];
        Arrays.fill(price, Double.POSITIVE_INFINITY);
        for (int g : classes.groupsOf(c)) {
            for (int v = 0; v < price.length; v++) {
                price[v] = groupPrice[g][v] < price[v] ? groupPrice[g][v] : price[v];
            }
        }
        return price;
    }

    // The flow is measured per unit of traffic, so that all attacks of a class start from the same weights.
    private void priceAttack(int k, boolean farkas) {
        IndexedAttack attack = problem.instance().attack(k);
        double volume = attack.volume();
        int leak = problem.leakNode();
        cuts.begin(attack.source(), attack.target(), volume);
        addUpRebates(k);
        double leakWeight = problem.mayLeak(k) ? (farkas ? 0 : problem.leakCost(k)) : Double.POSITIVE_INFINITY;
        double limit = duals.convexity[k] - duals.noise;

        // A node that a cut pays an attack to use is in its column, whether or not the node cut needs it.
        var paid = new BitSet(0);
        for (int v = rebated.nextSetBit(0); v >= 0; v = rebated.nextSetBit(v + 1)) {
            double weight = (v == leak ? leakWeight : volume * duals.capacity[problem.classOf(k)][v]) - rebate[v];
            rebate[v] = 0;
            if (weight < 0 && !problem.instance().isBarred(k, v)) {
                add(weight);
                limit -= weight;
                paid.set(v, weight < -duals.noise / 1000);
            }
            if (v == leak) {
                leakWeight = Math.max(0, weight);
            } else {
                cuts.setWeight(v, Math.max(0, weight) / volume);
            }
        }
        for (int v : attack.barred()) {
            cuts.setWeight(v, Double.POSITIVE_INFINITY);
        }
        cuts.warmStart(lastPaths.set(k, cuts.paths()));
        Optional<int[]> cut = cuts.lighterThan(Math.min(limit, leakWeight) / volume);
        add(Math.min(cuts.flow() * volume, leakWeight));
        if (cut.isEmpty() && leakWeight < limit) {
            addColumn(k, new int[] {leak}, paid);
        }

        // A cut through a small node filters little, so the next lightest ones are taken along.
        for (double left = volume; cut.isPresent(); ) {
            addColumn(k, cut.get(), paid);
            int narrowest = narrowest(k, cut.get());
            left -= room(k, narrowest);
            cuts.setWeight(narrowest, Double.POSITIVE_INFINITY);
            cut = left > 0 ? cuts.lighterThan(limit / volume) : Optional.empty();
        }
    }

    private void addUpRebates(int k) {
        rebated.clear();
        for (Rebate one : rebates.get(k)) {
            for (int v : one.nodes()) {
                rebate[v] += one.amount();
                rebated.set(v);
            }
            magnitude += Math.abs(one.amount());
            work += 6L * one.nodes().length;
        }
    }

    private int narrowest(int k, int[] cut) {
        int narrowest = cut[0];
        for (int v : cut) {
            narrowest = room(k, v) < room(k, narrowest) ? v : narrowest;
        }
        return narrowest;
    }

    /** The most that a node could filter of an attack, under the bounds in force. */
    private double room(int k, int v) {
        double room = 0;
        for (int g : classes.groupsOf(problem.classOf(k))) {
            room += installed[g][v];
            for (int n : classes.group(g).types()) {
                room += problem.capacity(n) * master.upper(problem.count(n, v));
            }
        }
        return room;
    }

    private void addColumn(int k, int[] cut, BitSet paid) {
        var nodes = (BitSet) paid.clone();
        Indices.addTo(nodes, cut);
        grew |= master.addColumn(k, Indices.of(nodes));
    }
}

package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.SideRow;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.internal.plan.Site;
import io.nfvplacer.internal.program.ResourceRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The counts x^n_v, numbered by node and then type, with their costs and bounds. A point is an array of them, without
 * the installed NFVs. Immutable.
 */
public class CountVariables {
    private final IndexedInstance instance;
    private final Objective objective;
    private final SideRows sideRows;
    private final int types;
    private final double[] capacity;
    private final double largestCapacity;
    private final double[] price;
    private final double[] upper;

    protected CountVariables(IndexedInstance instance, Objective objective) {
        this.instance = instance;
        this.objective = objective;
        NfvCatalogue catalogue = instance.catalogue();
        types = catalogue.typeCount();
        capacity = catalogue.capacity();
        largestCapacity = Arrays.stream(capacity).max().orElse(1);
        price = new double[types * instance.nodeCount()];
        upper = new double[price.length];
        sideRows = SideRows.of(instance, objective);
        SideRows.Tally nothing = sideRows.tally(List.of());
        for (int j = 0; j < price.length; j++) {
            price[j] = catalogue.cost()[typeOf(j)][nodeOf(j)];
            upper[j] = Math.min(instance.mostUseful(typeOf(j), nodeOf(j)), nothing.room(typeOf(j), nodeOf(j)));
        }
    }

    public IndexedInstance instance() {
        return instance;
    }

    public Objective objective() {
        return objective;
    }

    public SideRows sideRows() {
        return sideRows;
    }

    /** The side rows as inequalities, each scaled to a largest weight of 1. */
    public List<Inequality> sideInequalities() {
        List<Inequality> rows = new ArrayList<>();
        for (SideRow row : sideRows.all()) {
            double[] weights = new double[size()];
            Arrays.setAll(weights, j -> upper[j] > 0 ? row.weight(typeOf(j), nodeOf(j)) : 0);
            double largest = Arrays.stream(weights).max().orElse(0);
            if (largest > 0) {
                Arrays.setAll(weights, j -> -weights[j] / largest);
                rows.add(Inequality.sparse(weights, -row.most() / largest));
            }
        }
        return rows;
    }

    public int nodeCount() {
        return instance.nodeCount();
    }

    public int typeCount() {
        return types;
    }

    /** How many counts there are. */
    public int size() {
        return price.length;
    }

    /** The number of x^n_v. */
    public int count(int n, int v) {
        return v * types + n;
    }

    /** The numbers of a type's counts at those of these nodes where it fits. */
    public int[] counts(int n, IntStream nodes) {
        return nodes.map(v -> count(n, v)).filter(j -> upper[j] > 0).toArray();
    }

    /** The numbers of a node's counts. */
    public int[] countsAt(int v) {
        return IntStream.range(count(0, v), count(0, v + 1)).toArray();
    }

    public final int nodeOf(int count) {
        return count / types;
    }

    public final int typeOf(int count) {
        return count % types;
    }

    /** φ^n. */
    public double capacity(int n) {
        return capacity[n];
    }

    public double largestCapacity() {
        return largestCapacity;
    }

    /** A count's coefficient in the objective. */
    public double cost(int count) {
        return objective.costWeight() * price[count];
    }

    /** The least of those that are positive, or else 1. */
    double leastCost() {
        return IntStream.range(0, size())
                .mapToDouble(this::cost)
                .filter(cost -> cost > 0)
                .min()
                .orElse(1);
    }

    /** What a point's counts add to the objective. */
    public double cost(double[] point) {
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            sum += cost(j) * point[j];
        }
        return sum;
    }

    public double upper(int count) {
        return upper[count];
    }

    /** The rows (1.1) of a node, and their roundings. With one type, its upper bound says all that they would. */
    public List<Inequality> resourceRows(int v) {
        List<Inequality> rows = new ArrayList<>();
        if (types > 1) {
            double[] most = Arrays.copyOfRange(upper, count(0, v), count(0, v + 1));
            for (ResourceRow row : ResourceRow.strongest(instance.catalogue(), v, most)) {
                double[] weights = Arrays.stream(row.size()).map(size -> -size).toArray();
                rows.add(new Inequality(countsAt(v), weights, -row.room()));
            }
        }
        return rows;
    }

    /** What a whole point starts at a node. */
    public Site site(double[] point, int v) {
        var site = new Site(instance, v);
        for (int n = 0; n < types; n++) {
            site.start(n, Math.round(point[count(n, v)]));
        }
        return site;
    }

    public double[] point(List<IndexedPlan.Start> starts) {
        double[] point = new double[size()];
        starts.forEach(start -> point[count(start.type(), start.node())] += (double) start.count());
        return point;
    }

    /** The positive counts of a whole point. */
    public List<IndexedPlan.Start> starts(double[] point) {
        List<IndexedPlan.Start> starts = new ArrayList<>();
        for (int j = 0; j < point.length; j++) {
            if (point[j] > 0) {
                starts.add(new IndexedPlan.Start(nodeOf(j), typeOf(j), (long) point[j]));
            }
        }
        return starts;
    }
}

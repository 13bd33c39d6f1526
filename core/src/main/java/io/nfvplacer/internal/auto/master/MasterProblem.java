package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.instance.Pool;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An instance and an objective, as the master reads them. The counts x^n_v are numbered by {@link #count}. What leaks of
 * an attack is taken as filtered at one more node, {@link #leakNode}, which lies on all its paths. Immutable.
 */
public final class MasterProblem {
    private final IndexedInstance instance;
    private final Objective objective;
    private final int types;
    private final double[] capacity;
    private final double largestCapacity;
    private final double[] price;
    private final double[] upper;
    private final double[][] installed;
    private final int[][] poolsOf;

    public MasterProblem(IndexedInstance instance, Objective objective) {
        this.instance = instance;
        this.objective = objective;
        NfvCatalogue catalogue = instance.catalogue();
        types = catalogue.typeCount();
        capacity = catalogue.capacity();
        largestCapacity = Arrays.stream(capacity).max().orElse(1);
        price = new double[types * instance.nodeCount()];
        upper = new double[price.length];
        for (int n = 0; n < types; n++) {
            double enough = instance.enough(n);
            for (int v = 0; v < instance.nodeCount(); v++) {
                price[count(n, v)] = catalogue.cost()[n][v];
                upper[count(n, v)] = Math.min(catalogue.limit(n, v), Math.min(enough, affordable(price[count(n, v)])));
            }
        }
        List<Pool> pools = instance.pools();
        poolsOf = new int[instance.attacks().size()][];
        for (int k = 0; k < poolsOf.length; k++) {
            var serving = new BitSet();
            for (int p = 0; p < pools.size(); p++) {
                serving.set(p, pools.get(p).serves(k));
            }
            poolsOf[k] = Indices.of(serving);
        }
        installed = new double[pools.size()][instance.nodeCount()];
        for (int p = 0; p < installed.length; p++) {
            for (int v = 0; v < instance.nodeCount(); v++) {
                installed[p][v] = catalogue.installedCapacity(pools.get(p).types(), v);
            }
        }
    }

    private double affordable(double each) {
        return each > 0 ? Math.floor(budget() / each) : Double.POSITIVE_INFINITY;
    }

    /** The most that a plan may cost. */
    public double budget() {
        double most = objective.budget() * (1 + Tolerance.NOISE);
        return instance.catalogue().wholeCosts() ? Math.floor(most) : most;
    }

    /** The rows of the objective's limits on cost and on leak, each scaled to a largest weight of 1. */
    List<Inequality> limits() {
        List<Inequality> rows = new ArrayList<>();
        int[] paid = IntStream.range(0, price.length)
                .filter(j -> price[j] > 0 && upper[j] > 0)
                .toArray();
        if (Double.isFinite(budget()) && paid.length > 0) {
            double dearest =
                    Arrays.stream(paid).mapToDouble(j -> price[j]).max().orElseThrow();
            double[] weights =
                    Arrays.stream(paid).mapToDouble(j -> -price[j] / dearest).toArray();
            rows.add(new Inequality(paid, weights, List.of(), -budget() / dearest));
        }
        if (mayLeak() && Double.isFinite(objective.leakLimit()) && attacks().length > 0) {
            double largest =
                    Arrays.stream(attacks()).mapToDouble(this::volume).max().orElseThrow();
            List<Inequality.Term> leaks = Arrays.stream(attacks())
                    .mapToObj(k -> new Inequality.Term(k, new int[] {leakNode()}, -volume(k) / largest))
                    .toList();
            rows.add(new Inequality(new int[0], new double[0], leaks, -objective.leakLimit() / largest));
        }
        return rows;
    }

    public IndexedInstance instance() {
        return instance;
    }

    public Objective objective() {
        return objective;
    }

    /** The attacks to plan for, ascending. Do not change the array. */
    public int[] attacks() {
        return instance.activeAttacks();
    }

    public double volume(int k) {
        return instance.attack(k).volume();
    }

    /** One more than the highest number of an attack. */
    public int attackCount() {
        return poolsOf.length;
    }

    public int nodeCount() {
        return instance.nodeCount();
    }

    public int leakNode() {
        return instance.nodeCount();
    }

    public boolean mayLeak() {
        return objective.leakLimit() > 0;
    }

    public int typeCount() {
        return types;
    }

    /** φ^n. */
    public double capacity(int n) {
        return capacity[n];
    }

    public double largestCapacity() {
        return largestCapacity;
    }

    /** The number of x^n_v. */
    public int count(int n, int v) {
        return v * types + n;
    }

    /** The numbers of a type's counts at those of these nodes where it fits. */
    public int[] counts(int n, IntStream nodes) {
        return nodes.map(v -> count(n, v)).filter(j -> upper[j] > 0).toArray();
    }

    public int countTotal() {
        return price.length;
    }

    public int nodeOf(int count) {
        return count / types;
    }

    public int typeOf(int count) {
        return count % types;
    }

    /** A count's coefficient in the objective. */
    public double cost(int count) {
        return objective.costWeight() * price[count];
    }

    public double upper(int count) {
        return upper[count];
    }

    public int poolCount() {
        return installed.length;
    }

    public boolean serves(int pool, int k) {
        return instance.pools().get(pool).serves(k);
    }

    public int[] types(int pool) {
        return instance.pools().get(pool).types();
    }

    /** The pools whose rows (1.2) hold an attack, ascending. Do not change the array. */
    public int[] poolsOf(int k) {
        return poolsOf[k];
    }

    /** The constant of a row (1.2). */
    public double installedCapacity(int pool, int v) {
        return installed[pool][v];
    }
}

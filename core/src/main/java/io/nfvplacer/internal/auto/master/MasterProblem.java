package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The counts, and the attacks that have columns in the master. What leaks of an attack is taken as filtered at one more
 * node, {@link #leakNode}, which lies on all its paths. Immutable.
 */
public final class MasterProblem extends CountVariables {
    private final int[] attacks;
    private final List<CapacityPool> pools;
    private final double[][] installed;
    private final int[][] poolsOf;

    public MasterProblem(IndexedInstance instance, Objective objective) {
        this(instance, objective, instance.activeAttacks(), instance.pools());
    }

    /** The master of a Benders decomposition, in which attacks appear only through cuts. */
    public static MasterProblem onCountsAlone(IndexedInstance instance) {
        return new MasterProblem(instance, Objective.STOP_EVERYTHING, new int[0], List.of());
    }

    private MasterProblem(IndexedInstance instance, Objective objective, int[] attacks, List<CapacityPool> pools) {
        super(instance, objective);
        this.attacks = attacks;
        this.pools = pools;
        poolsOf = new int[instance.attacks().size()][];
        Arrays.setAll(poolsOf, k -> CapacityPool.serving(pools, k));
        installed = new double[pools.size()][instance.nodeCount()];
        for (int p = 0; p < installed.length; p++) {
            for (int v = 0; v < instance.nodeCount(); v++) {
                installed[p][v] =
                        instance.catalogue().installedCapacity(pools.get(p).types(), v);
            }
        }
    }

    /** The rows of the objective's limits on cost and on leak, each scaled to a largest weight of 1. */
    List<Inequality> limits() {
        List<Inequality> rows = new ArrayList<>();
        int[] paid = IntStream.range(0, size())
                .filter(j -> price(j) > 0 && upper(j) > 0)
                .toArray();
        if (Double.isFinite(budget()) && paid.length > 0) {
            double dearest = Arrays.stream(paid).mapToDouble(this::price).max().orElseThrow();
            double[] weights =
                    Arrays.stream(paid).mapToDouble(j -> -price(j) / dearest).toArray();
            rows.add(new Inequality(paid, weights, -budget() / dearest));
        }
        if (mayLeak() && Double.isFinite(objective().leakLimit()) && attacks().length > 0) {
            double largest =
                    Arrays.stream(attacks()).mapToDouble(this::volume).max().orElseThrow();
            List<Inequality.Term> leaks = Arrays.stream(attacks())
                    .mapToObj(k -> new Inequality.Term(k, new int[] {leakNode()}, -volume(k) / largest))
                    .toList();
            rows.add(new Inequality(
                    new int[0], new double[0], leaks, -objective().leakLimit() / largest));
        }
        return rows;
    }

    /** The attacks to plan for, ascending. Do not change the array. */
    public int[] attacks() {
        return attacks;
    }

    public double volume(int k) {
        return instance().attack(k).volume();
    }

    /** One more than the highest number of an attack. */
    public int attackCount() {
        return poolsOf.length;
    }

    public int leakNode() {
        return instance().nodeCount();
    }

    public boolean mayLeak() {
        return objective().leakLimit() > 0;
    }

    public int poolCount() {
        return installed.length;
    }

    public boolean serves(int pool, int k) {
        return pools.get(pool).serves(k);
    }

    public int[] types(int pool) {
        return pools.get(pool).types();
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

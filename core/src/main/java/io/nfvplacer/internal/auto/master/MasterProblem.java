package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.instance.AttackClasses;
import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The counts, and the attacks that have columns in the master. What leaks of an attack is taken as filtered at one more
 * node, {@link #leakNode}, which lies on all its paths. Immutable.
 */
public final class MasterProblem extends CountVariables {
    /** Cuts are sought in each pool, and a dozen kinds of attack could make thousands. */
    private static final int MOST_POOLS = 8;

    private final int[] attacks;
    private final double[] volume;
    private final List<CapacityPool> pools = new ArrayList<>();
    private final boolean runsAnything;

    /** By class, the nodes at which a type that handles it runs or may start. */
    private final BitSet[] usable;

    private final BitSet[] served;
    private final double[][] installed;

    public MasterProblem(IndexedInstance instance, Objective objective) {
        this(instance, objective, instance.activeAttacks());
    }

    /** The master of a Benders decomposition, in which attacks appear only through cuts. */
    public static MasterProblem onCountsAlone(IndexedInstance instance, Objective objective) {
        return new MasterProblem(instance, objective, new int[0]);
    }

    private MasterProblem(IndexedInstance instance, Objective objective, int[] attacks) {
        super(instance, objective);
        this.attacks = attacks;
        volume = new double[attacks.length == 0 ? 0 : instance.attacks().size()];
        Arrays.setAll(volume, k -> instance.attack(k).volume());
        for (int s = 0; attacks.length > 0 && s < instance.scenarioCount(); s++) {
            pools.addAll(CapacityPool.few(instance.classes(), s, MOST_POOLS));
        }
        runsAnything = instance.catalogue().runsAnything();
        usable = new BitSet[attacks.length == 0 ? 0 : classes().count()];
        for (int c = 0; c < usable.length; c++) {
            usable[c] = new BitSet();
            for (int n : classes().types(c)) {
                for (int v = 0; v < nodeCount(); v++) {
                    if (upper(count(n, v)) > 0 || instance.catalogue().installed()[n][v] > 0) {
                        usable[c].set(v);
                    }
                }
            }
        }
        served = new BitSet[pools.size()];
        installed = new double[pools.size()][instance.nodeCount()];
        for (int p = 0; p < installed.length; p++) {
            served[p] = new BitSet();
            for (int k : attacks) {
                served[p].set(k, pools.get(p).holds(classOf(k)));
            }
            for (int v = 0; v < instance.nodeCount(); v++) {
                installed[p][v] = instance.catalogue().installedCapacity(types(p), v);
            }
        }
    }

    /** The side rows, and the objective's limits on the leak. Each is scaled to a largest weight of 1. */
    List<Inequality> limits() {
        List<Inequality> rows = sideInequalities();
        for (int level = 0; level < objective().levels(); level++) {
            int wanted = level;
            int[] own = Arrays.stream(attacks).filter(k -> level(k) == wanted).toArray();
            double limit = objective().leakLimit(level);
            if (limit > 0 && Double.isFinite(limit) && own.length > 0) {
                double largest =
                        Arrays.stream(own).mapToDouble(this::volume).max().orElseThrow();
                List<Inequality.Term> leaks = Arrays.stream(own)
                        .mapToObj(k -> new Inequality.Term(k, new int[] {leakNode()}, -volume(k) / largest))
                        .toList();
                rows.add(new Inequality(new int[0], new double[0], leaks, -limit / largest));
            }
        }
        return rows;
    }

    /** The attacks to plan for, ascending. Do not change the array. */
    public int[] attacks() {
        return attacks;
    }

    public double volume(int k) {
        return volume[k];
    }

    /** Whether the mean attack does not fill the largest NFV. */
    public boolean hasSmallAttacks() {
        return Arrays.stream(volume).sum() < attacks.length * largestCapacity();
    }

    /** One more than the highest number of an attack. */
    public int attackCount() {
        return volume.length;
    }

    public AttackClasses classes() {
        return instance().classes();
    }

    public int classOf(int k) {
        return classes().of(k);
    }

    /** See {@link Objective#level}. */
    public int level(int k) {
        return objective().level(instance().attack(k));
    }

    public int leakNode() {
        return instance().nodeCount();
    }

    public boolean mayLeak(int k) {
        return objective().leakLimit(level(k)) > 0;
    }

    /** See {@link IndexedInstance#mayFilter}. */
    public boolean mayFilter(int k, int v) {
        return usable[classOf(k)].get(v) && !instance().isBarred(k, v);
    }

    public boolean runsAnything() {
        return runsAnything;
    }

    /** What an attack adds to the objective if all of it leaks. */
    public double leakCost(int k) {
        return objective().leakWeight(level(k)) * volume(k);
    }

    /** The number of pools in which cuts are sought. */
    public int poolCount() {
        return installed.length;
    }

    public boolean serves(int pool, int k) {
        return served[pool].get(k);
    }

    public int[] types(int pool) {
        return pools.get(pool).types();
    }

    /** The constant of a pool's row (1.2). */
    public double installedCapacity(int pool, int v) {
        return installed[pool][v];
    }
}

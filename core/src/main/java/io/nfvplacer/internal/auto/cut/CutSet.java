package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The residual capacity inequality (Magnanti, Mirchandani and Vachani, 1993) of a set T of nodes taken as one. Mutable.
 *
 * <p>The sum of some {@link Demand}s on T, with (1.2), is Σ_n φ^n x^n(T) + Σ ψ_k s ≥ Ψ, to which any {@link Rounding}
 * applies. With one node this gives the hull of its row (1.2). With one type and paths that lie in T, it is
 * x(T) ≥ ⌈Ψ / φ⌉. A node that is full may be counted by the most that it can hold instead.
 */
final class CutSet {
    /** The exact hull is slow, so on several nodes it is tried only for so many first sets of demands. */
    private static final int HULLS = 3;

    /** A tiny remainder gives s a weight that the simplex method could not cope with. */
    private static final double MOST_WEIGHT = 1e6;

    private final MasterPoint point;
    private final MasterProblem problem;
    private final int pool;
    private final List<Demand> demands = new ArrayList<>();
    private final BitSet nodes = new BitSet();
    private final BitSet full = new BitSet();
    // By type.
    private final double[] handled;
    private final double[] counts;
    private final double[] countsNotFull;
    private long work;
    private double volume;
    private double installed;
    private double fullCapacity;
    private double slack;
    private boolean unconditional = true;
    private @Nullable Violated best;

    /** A rounding of so many first demands, without the counts of the full nodes. */
    private record Violated(int size, Rounding rounding, BitSet full, double violation) {}

    CutSet(MasterPoint point, int pool) {
        this.point = point;
        this.pool = pool;
        problem = point.problem();
        handled = new double[problem.typeCount()];
        counts = new double[handled.length];
        countsNotFull = new double[handled.length];
    }

    /** The set with the best rounding of any number of the demands of least slack. */
    static CutSet onLeastSlack(MasterPoint point, int pool, List<Demand> demands) {
        demands.sort(Comparator.comparingDouble(Demand::slack));
        var set = new CutSet(point, pool);
        int hulls = 0;
        for (int i = 0; i < demands.size(); i++) {
            set.add(demands.get(i));
            if (i + 1 == demands.size()
                    || demands.get(i + 1).slack() > demands.get(i).slack() + Tolerance.SOLVER) {
                set.round(hulls++ < HULLS || set.nodes.cardinality() == 1);
            }
        }
        return set;
    }

    /** Adds a demand of an attack in the pool. No two demands of one attack may have a node in common. */
    void add(Demand demand) {
        demands.add(demand);
        IndexedAttack attack = problem.instance().attack(demand.attack());
        volume += attack.volume();
        slack += attack.volume() * demand.slack();
        unconditional &= demand.isUnconditional();
        for (int n : problem.types(pool)) {
            handled[n] += attack.types().get(n) ? attack.volume() : 0;
        }
        for (int v : demand.inside()) {
            if (!nodes.get(v)) {
                addNode(v);
            }
        }
    }

    // With one type, the bounds on x already say all that full nodes would.
    private void addNode(int v) {
        nodes.set(v);
        installed += problem.installedCapacity(pool, v);
        double started = point.capacity(pool, v) - problem.installedCapacity(pool, v);
        if (started > 0 && problem.types(pool).length > 1) {
            double most = problem.instance().catalogue().mostCapacity(problem.types(pool), v);
            full.set(v, started >= most - Tolerance.SOLVER);
            fullCapacity += full.get(v) ? most : 0;
        }
        for (int n : problem.types(pool)) {
            counts[n] += point.count(problem.count(n, v));
            countsNotFull[n] += full.get(v) ? 0 : point.count(problem.count(n, v));
        }
    }

    /** Rounds the demands so far, by the exact hull or by mixed-integer rounding, and keeps the most violated result. */
    void round(boolean exactly) {
        // No NFV filters more of the demands than it handles.
        double[] capacity = new double[handled.length];
        for (int n : problem.types(pool)) {
            capacity[n] = Math.min(problem.capacity(n), handled[n]);
        }
        round(new BitSet(), capacity, volume - installed, counts, exactly);
        if (!full.isEmpty()) {
            round((BitSet) full.clone(), capacity, volume - installed - fullCapacity, countsNotFull, exactly);
        }
    }

    private void round(BitSet leftOut, double[] capacity, double rest, double[] started, boolean exactly) {
        work += 100L * capacity.length;
        double whole = slack;
        double all = slack;
        double largest = 0;
        int usable = 0;
        for (int n = 0; n < capacity.length; n++) {
            whole += capacity[n] * Math.floor(started[n] + Tolerance.NOISE);
            all += capacity[n] * started[n];
            largest = Math.max(largest, capacity[n]);
            usable += capacity[n] > 0 ? 1 : 0;
        }
        // No rounding separates what whole NFVs cover, and a rest that is noise must not be rounded up.
        if (whole >= rest - Tolerance.HAIR * volume || rest <= Tolerance.HAIR * volume || all >= rest + largest) {
            return;
        }
        List<Rounding> roundings = new ArrayList<>();
        if (usable > 1 && exactly) {
            var hull = new KnapsackHull(capacity);
            hull.separate(rest, started, slack).ifPresent(roundings::add);
            work += hull.work();
        }
        for (int n = 0; n < capacity.length && (roundings.isEmpty() || !exactly); n++) {
            if (capacity[n] > 0) {
                Rounding.ifWorthwhile(capacity, rest, capacity[n]).ifPresent(roundings::add);
            }
        }
        for (Rounding rounding : roundings) {
            double violation = rounding.violation(started, slack);
            if (violation > violation() && (unconditional || rounding.filterWeight() * volume <= MOST_WEIGHT)) {
                best = new Violated(demands.size(), rounding, leftOut, violation);
            }
        }
    }

    long work() {
        return work + 60L * demands.size();
    }

    /** In NFVs, of the best rounding so far; or the least that would count. */
    double violation() {
        return best == null ? Tolerance.LEAST_CUT_VIOLATION : best.violation();
    }

    /** The best rounding so far, if any is violated. */
    Optional<Inequality> inequality() {
        return Optional.ofNullable(best).map(this::inequality);
    }

    private Inequality inequality(Violated cut) {
        Rounding rounding = cut.rounding();
        var counted = new BitSet();
        List<Inequality.Term> terms = new ArrayList<>();
        double side = rounding.side();
        for (Demand demand : demands.subList(0, cut.size())) {
            Indices.addTo(counted, demand.inside());
            double weight = rounding.filterWeight() * problem.volume(demand.attack());
            int[] outside = demand.outside();
            if (outside == null) {
                terms.add(new Inequality.Term(demand.attack(), demand.inside(), -weight));
                side -= weight;
            } else if (outside.length > 0) {
                terms.add(new Inequality.Term(demand.attack(), outside, weight));
            }
        }
        terms.sort(Comparator.comparingInt(Inequality.Term::attack));
        counted.andNot(cut.full());
        var used = new BitSet();
        for (int v = counted.nextSetBit(0); v >= 0; v = counted.nextSetBit(v + 1)) {
            for (int n : problem.types(pool)) {
                used.set(problem.count(n, v), rounding.typeWeight()[n] > 0 && problem.upper(problem.count(n, v)) > 0);
            }
        }
        int[] numbers = Indices.of(used);
        double[] weights = new double[numbers.length];
        Arrays.setAll(weights, i -> rounding.typeWeight()[problem.typeOf(numbers[i])]);
        return new Inequality(numbers, weights, terms, side);
    }
}

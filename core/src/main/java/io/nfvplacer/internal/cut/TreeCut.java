package io.nfvplacer.internal.cut;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.Technique;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rounding cut of a {@link Tree} that its point violates most.
 *
 * <p>Adding the rows (1.3) of the tree's paths shows that T filters Ψ = Σ_S ψ_k. The share of each node is written in
 * one of three ways:
 *
 * <ul>
 *   <li><i>counted</i>: bounded through (1.2) by the NFVs there, which are whole;
 *   <li><i>kept</i> as ϕ, which is real, and lets a path cross other attacks' filters for nothing;
 *   <li><i>full</i>: bounded by the most that the node can hold.
 * </ul>
 *
 * <p>That leaves Σ_n φ^n y_n + s ≥ Ψ − constants, to which any {@link Rounding} applies. With one type and every node
 * counted, the cut is Σ_T x_v ≥ ⌈Ψ / φ⌉.
 */
final class TreeCut {
    /** With several types the rounding is not known yet, so a kept unit is taken to weigh this many counted ones. */
    private static final double PREMIUM = 2;

    private final IndexedInstance instance;
    private final Point point;
    private final Tree tree;
    private final double[] capacity;
    private final int[] types;
    private final BitSet kept = new BitSet();
    private double volume;
    private @Nullable Rounding best;
    private BitSet bestFull = new BitSet();
    private double violation;

    private TreeCut(IndexedInstance instance, Point point, Tree tree, double leastViolation) {
        this.instance = instance;
        this.point = point;
        this.tree = tree;
        violation = leastViolation;
        var handling = new BitSet();
        for (int k : tree.paths().keySet()) {
            volume += instance.attack(k).volume();
            handling.or(instance.attack(k).types());
        }
        types = Indices.of(handling);
        capacity = new double[instance.catalogue().typeCount()];
        for (int n : types) {
            capacity[n] = instance.catalogue().capacity()[n];
        }
    }

    /** An inequality, and by about how much traffic the point misses it. */
    record Violated(Inequality inequality, double violation) {}

    /** The cut, if it is violated by more than this. */
    static Optional<Violated> of(IndexedInstance instance, Point point, Tree tree, double leastViolation) {
        var cut = new TreeCut(instance, point, tree, leastViolation);
        if (Technique.KEPT_NODES.isOn()) {
            cut.chooseKept();
        }
        cut.round(new BitSet());
        BitSet full = cut.types.length > 1 ? cut.fullNodes() : new BitSet();
        if (!full.isEmpty()) {
            cut.round(full);
        }
        return cut.best == null ? Optional.empty() : Optional.of(new Violated(cut.inequality(cut.best), cut.violation));
    }

    // Each node takes the form in which it weighs less. With one type, that is the best choice.
    private void chooseKept() {
        double divisor = Double.POSITIVE_INFINITY;
        for (int n : types) {
            divisor = Math.min(divisor, capacity[n]);
        }
        double premium = types.length > 1
                ? PREMIUM
                : Rounding.mixedInteger(capacity, volume, divisor)
                                .map(Rounding::filterWeight)
                                .orElse(1.0)
                        * divisor;
        BitSet nodes = tree.nodes();
        for (int v = nodes.nextSetBit(0); v >= 0 && Double.isFinite(premium); v = nodes.nextSetBit(v + 1)) {
            kept.set(v, premium * tree.filtered(v) < started(v) + installed(v) - Tolerance.SOLVER);
        }
    }

    private BitSet fullNodes() {
        var full = new BitSet();
        for (int v : Indices.of(tree.nodes())) {
            double started = started(v);
            full.set(
                    v,
                    !kept.get(v)
                            && started > 0
                            && started >= instance.catalogue().mostCapacity(types, v) - Tolerance.SOLVER);
        }
        return full;
    }

    private void round(BitSet full) {
        double[] counts = new double[capacity.length];
        double real = 0;
        double rest = volume;
        BitSet nodes = tree.nodes();
        for (int v = nodes.nextSetBit(0); v >= 0; v = nodes.nextSetBit(v + 1)) {
            if (kept.get(v)) {
                real += tree.filtered(v);
            } else if (full.get(v)) {
                rest -= installed(v) + instance.catalogue().mostCapacity(types, v);
            } else {
                rest -= installed(v);
                for (int n : types) {
                    counts[n] += point.counts()[n][v];
                }
            }
        }
        double whole = real;
        for (int n : types) {
            whole += capacity[n] * Math.floor(counts[n] + Tolerance.SOLVER);
        }
        // A rest that is rounding noise must not be rounded up, and no cut separates what whole NFVs cover.
        if (rest <= Tolerance.HAIR * volume || whole >= rest - Tolerance.SOLVER) {
            return;
        }
        for (Rounding rounding : roundings(rest, counts, real)) {
            double missed = rounding.violation(capacity, counts, real);
            if (missed > violation && (kept.isEmpty() || Double.isFinite(rounding.filterWeight()))) {
                violation = missed;
                best = rounding;
                bestFull = full;
            }
        }
    }

    private List<Rounding> roundings(double rest, double[] counts, double real) {
        List<Rounding> roundings = new ArrayList<>();
        if (types.length > 1 && Technique.KNAPSACK_HULL.isOn()) {
            KnapsackHull.separate(capacity, rest, counts, real).ifPresent(roundings::add);
        }
        if (roundings.isEmpty()) {
            for (int n : types) {
                Rounding.mixedInteger(capacity, rest, capacity[n]).ifPresent(roundings::add);
            }
        }
        return roundings;
    }

    private double started(int v) {
        double sum = 0;
        for (int n : types) {
            sum += capacity[n] * point.counts()[n][v];
        }
        return sum;
    }

    private double installed(int v) {
        return instance.catalogue().installedCapacity(types, v);
    }

    private Inequality inequality(Rounding rounding) {
        List<Inequality.Leg> legs = new ArrayList<>();
        for (var path : tree.paths().entrySet()) {
            var leg = new BitSet();
            Indices.addTo(leg, path.getValue());
            leg.and(kept);
            if (!leg.isEmpty()) {
                legs.add(new Inequality.Leg(path.getKey(), Indices.of(leg)));
            }
        }
        var counted = (BitSet) tree.nodes().clone();
        counted.andNot(kept);
        counted.andNot(bestFull);
        double filterWeight = legs.isEmpty() ? 0 : rounding.filterWeight();
        return new Inequality(Indices.of(counted), rounding.typeWeight(), legs, filterWeight, rounding.side());
    }
}

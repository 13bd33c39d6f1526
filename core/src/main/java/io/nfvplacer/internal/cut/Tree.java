package io.nfvplacer.internal.cut;

import io.nfvplacer.internal.network.Indices;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A set S of floods with one path each, at a point, and the cut that it gives. Mutable.
 *
 * <p>Adding their rows (1.3) shows that the union T of the paths filters Ψ = Σ_S ψ_k. At each node of T, that filtering
 * is either kept as it is, or bounded through (1.2) by the NFVs there. What is kept is real and the NFVs are whole, so
 * any {@link Rounding} of Ψ applies, and each node takes the form in which it weighs less. Counting NFVs everywhere
 * gives Σ_T x_v ≥ ⌈Ψ / φ⌉; keeping ϕ lets a path cross other floods' filters for nothing.
 */
final class Tree {
    private final Problem problem;
    private final Point point;
    private final SortedMap<Integer, int[]> paths = new TreeMap<>();
    private final int[] crossings;
    private final double[] filtered;
    private final BitSet filtering = new BitSet();

    /** A rounding, and by how much the point misses its cut. */
    record Choice(Rounding rounding, double violation) {}

    Tree(Problem problem, Point point) {
        this.problem = problem;
        this.point = point;
        crossings = new int[problem.nodeCount()];
        filtered = new double[problem.nodeCount()];
    }

    boolean has(int k) {
        return paths.containsKey(k);
    }

    List<Integer> floods() {
        return new ArrayList<>(paths.keySet());
    }

    /** Whether v is in T. */
    boolean crosses(int v) {
        return crossings[v] > 0;
    }

    /** Whether a flood of S is filtered at v on its path. */
    boolean filtersAt(int v) {
        return filtering.get(v);
    }

    void add(int k, int[] path) {
        paths.put(k, path);
        count(k, path, 1);
    }

    void remove(int k) {
        count(k, Objects.requireNonNull(paths.remove(k)), -1);
    }

    void clear() {
        for (int k : floods()) {
            remove(k);
        }
    }

    private void count(int k, int[] path, int sign) {
        for (int v : path) {
            crossings[v] += sign;
            double amount = point.filtering(k, v);
            if (amount > 0) {
                filtered[v] += sign * amount;
                filtering.set(v, filtered[v] > Tolerance.NOISE / 2);
            }
        }
    }

    /** The rounding whose cut is violated most, if Ψ can be rounded at all. */
    Optional<Choice> bestRounding() {
        double volume = 0;
        double[] capacity = new double[problem.supply().typeCount()];
        for (int k : paths.keySet()) {
            volume += problem.flood(k).volume();
            for (int n : Indices.of(problem.flood(k).types())) {
                capacity[n] = problem.supply().capacity()[n];
            }
        }
        Choice best = null;
        for (double divisor : capacity) {
            Rounding rounding = divisor > 0
                    ? Rounding.mixedInteger(capacity, volume, divisor).orElse(null)
                    : null;
            if (rounding != null) {
                double violation = violation(rounding) * divisor;
                if (best == null || violation > best.violation()) {
                    best = new Choice(rounding, violation);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private double violation(Rounding rounding) {
        double violation = rounding.side();
        if (Double.isInfinite(rounding.filterWeight())) {
            for (int v : point.sites()) {
                violation -= crosses(v) ? counted(rounding, v) : 0;
            }
            return violation;
        }
        for (int v = filtering.nextSetBit(0); v >= 0; v = filtering.nextSetBit(v + 1)) {
            violation -= Math.min(counted(rounding, v), rounding.filterWeight() * filtered[v]);
        }
        return violation;
    }

    private double counted(Rounding rounding, int v) {
        double sum = 0;
        for (int n = 0; n < rounding.typeWeight().length; n++) {
            sum += rounding.typeWeight()[n]
                    * (point.counts()[n][v] + problem.supply().installed()[n][v]);
        }
        return sum;
    }

    Inequality cut(Rounding rounding) {
        boolean canKeep = Double.isFinite(rounding.filterWeight());
        var counted = new BitSet();
        List<Inequality.Leg> legs = new ArrayList<>();
        for (var path : paths.entrySet()) {
            var kept = new BitSet();
            for (int v : path.getValue()) {
                if (problem.mayFilter(path.getKey(), v)) {
                    boolean keep =
                            canKeep && rounding.filterWeight() * filtered[v] < counted(rounding, v) - Tolerance.SOLVER;
                    (keep ? kept : counted).set(v);
                }
            }
            if (!kept.isEmpty()) {
                legs.add(new Inequality.Leg(path.getKey(), Indices.of(kept)));
            }
        }
        int[] nodes = Indices.of(counted);
        double side = rounding.side();
        for (int v : nodes) {
            for (int n = 0; n < rounding.typeWeight().length; n++) {
                side -= rounding.typeWeight()[n] * problem.supply().installed()[n][v];
            }
        }
        return new Inequality(nodes, rounding.typeWeight(), legs, canKeep ? rounding.filterWeight() : 0, side);
    }
}

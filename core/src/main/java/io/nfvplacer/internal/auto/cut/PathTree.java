package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** Some attacks of a pool with one path each, and what a point filters of them on those paths. Mutable. */
final class PathTree {
    /** With several types the rounding is not known yet, so a unit of s is taken to weigh this many of capacity. */
    private static final double PREMIUM = 2;

    private final MasterPoint point;
    private final MasterProblem problem;
    private final int pool;
    private final SortedMap<Integer, int[]> paths = new TreeMap<>();
    private final double[] filtered;

    PathTree(MasterPoint point, int pool) {
        this.point = point;
        this.pool = pool;
        problem = point.problem();
        filtered = new double[problem.leakNode() + 1];
    }

    boolean has(int k) {
        return paths.containsKey(k);
    }

    List<Integer> attacks() {
        return List.copyOf(paths.keySet());
    }

    /** Σ ϕ^k_v over the attacks whose path holds v. */
    double filtered(int v) {
        return filtered[v] > Tolerance.NOISE / 2 ? filtered[v] : 0;
    }

    void add(int k, int[] path) {
        var usable = new BitSet();
        for (int v : path) {
            usable.set(v, problem.instance().mayFilter(k, v));
        }
        int[] members = Indices.of(usable);
        paths.put(k, members);
        count(k, members, 1);
    }

    void remove(int k) {
        count(k, Objects.requireNonNull(paths.remove(k)), -1);
    }

    private void count(int k, int[] members, int sign) {
        for (int v : members) {
            filtered[v] += sign * point.share(k, v) * problem.volume(k);
        }
    }

    /**
     * The rounded sum of the paths' demands. A node counts by its NFVs or by its filtering, whichever weighs less. The
     * second lets a path cross other attacks' filters for nothing.
     */
    CutSet cutSet() {
        double premium = premium();
        var set = new CutSet(point, pool);
        paths.forEach((k, path) -> {
            var inside = new BitSet();
            var outside = new BitSet();
            outside.set(problem.leakNode(), problem.mayLeak());
            double slack = point.share(k, problem.leakNode());
            for (int v : path) {
                boolean counted = premium * filtered(v) >= point.capacity(pool, v) - Tolerance.SOLVER;
                (counted ? inside : outside).set(v);
                slack += counted ? 0 : point.share(k, v);
            }
            set.add(new Demand(k, Indices.of(inside), Indices.of(outside), slack));
        });
        set.round(true);
        return set;
    }

    private double premium() {
        int[] types = problem.types(pool);
        if (types.length != 1) {
            return PREMIUM;
        }
        double volume = paths.keySet().stream().mapToDouble(problem::volume).sum();
        return 1 / Math.max(Tolerance.NOISE, volume / problem.capacity(types[0]) % 1);
    }
}

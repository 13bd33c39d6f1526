package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Some attacks of a pool with one path each, and what a point filters of them on those paths. Mutable. */
final class PathTree {
    /** With several types the rounding is not known yet, so a unit of s is taken to weigh this many of capacity. */
    private static final double PREMIUM = 2;

    private final MasterPoint point;
    private final MasterProblem problem;
    private final int pool;
    private final Map<Integer, int[]> paths = new LinkedHashMap<>();

    // By node.
    private final double[] capacity;
    private final double[] filtered;

    private double volume;
    private double leak;
    private long work;

    /** Takes the pool's capacity at each node. */
    PathTree(MasterPoint point, int pool, double[] capacity) {
        this.point = point;
        this.pool = pool;
        this.capacity = capacity;
        problem = point.problem();
        filtered = new double[problem.nodeCount()];
    }

    /** In the order in which they joined. */
    List<Integer> attacks() {
        return List.copyOf(paths.keySet());
    }

    int size() {
        return paths.size();
    }

    long work() {
        return work;
    }

    /** Σ ϕ^k_v over the attacks whose path holds v. */
    double filtered(int v) {
        return filtered[v] > Tolerance.LEAST_FILTERING ? filtered[v] : 0;
    }

    void add(int k, int[] path) {
        int[] members = path.clone();
        Arrays.sort(members);
        paths.put(k, members);
        count(k, members, 1);
        work += 100 + 10L * path.length;
    }

    void remove(int k) {
        count(k, Objects.requireNonNull(paths.remove(k)), -1);
    }

    private void count(int k, int[] members, int sign) {
        int[] support = point.support(k);
        for (int i = 0; i < support.length; i++) {
            double amount = sign * point.shares(k)[i] * problem.volume(k);
            if (support[i] == problem.leakNode()) {
                leak += amount;
            } else if (Arrays.binarySearch(members, support[i]) >= 0) {
                filtered[support[i]] += amount;
            }
        }
        volume += sign * problem.volume(k);
    }

    /** By how much the paths filter more than their attacks' volumes. It only grows as attacks join. */
    double surplus() {
        double sum = leak - volume;
        for (int v : point.sites()) {
            sum += filtered[v];
        }
        return sum;
    }

    /**
     * An estimate of the {@link #cutSet}'s violation, in the largest NFVs. With one type it is exact, unless all volumes
     * together are below one NFV or some NFVs are installed. With several it is too high.
     */
    double promise() {
        int[] types = problem.types(pool);
        double premium = premium();
        double sum = premium * leak;
        for (int v : point.sites()) {
            sum += Math.min(premium * filtered[v], capacity[v]);
        }
        work += 50 + 6L * point.sites().length;
        double largest = types.length == 1 ? problem.capacity(types[0]) : problem.largestCapacity();
        return (types.length == 1 && !problem.runsAnything() && volume > largest
                        ? Math.ceil(volume / largest)
                        : volume / largest + 1)
                - sum / largest;
    }

    /**
     * The rounded sum of the paths' demands. A node counts by its NFVs or by its filtering, whichever weighs less. The
     * second lets a path cross other attacks' filters for nothing.
     */
    CutSet cutSet() {
        double premium = premium();
        var set = new CutSet(point, pool);
        paths.forEach((k, path) -> {
            int[] inside = new int[path.length];
            int[] outside = new int[path.length + 1];
            int in = 0;
            int out = 0;
            double slack = point.share(k, problem.leakNode());
            for (int v : path) {
                if (problem.mayFilter(k, v) && premium * filtered(v) >= capacity[v] - Tolerance.SOLVER) {
                    inside[in++] = v;
                } else if (problem.mayFilter(k, v)) {
                    outside[out++] = v;
                    slack += point.share(k, v);
                }
            }
            if (problem.mayLeak(k)) {
                outside[out++] = problem.leakNode();
            }
            set.add(new Demand(k, Arrays.copyOf(inside, in), Arrays.copyOf(outside, out), slack));
            work += 100 + 25L * path.length;
        });
        set.round(true);
        work += set.work();
        return set;
    }

    private double premium() {
        int[] types = problem.types(pool);
        return types.length != 1 ? PREMIUM : 1 / Math.max(Tolerance.NOISE, volume / problem.capacity(types[0]) % 1);
    }
}

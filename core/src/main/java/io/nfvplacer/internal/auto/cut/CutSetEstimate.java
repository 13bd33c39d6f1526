package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.auto.master.NodeCut;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A set T of a point's sites, by their positions, and an estimate of its {@link CutSet} that needs no paths: an attack's
 * j-th demand on T is the share of its node cuts that meet T in j nodes or more. Mutable.
 */
final class CutSetEstimate {
    /** Demands of one attack. */
    private static final int LEVELS = 4;

    /** Only so many of the demands that are met in part are tried, the largest first. */
    private static final int MOST_PARTIAL = 8;

    private final MasterPoint point;
    private final MasterProblem problem;
    private final int pool;
    private final int[] types;
    private final NodeCut[] cuts;
    private final double[] volume;
    private final double largest;
    // By site.
    private final int[][] cutsAt;
    private final int[][] neighbours;
    private final double[] idle;
    private final long[] key;

    private final BitSet members = new BitSet();
    private final BitSet partial = new BitSet();
    private final int[] met;
    private final double[] demanded;
    private final double[] counts;
    private double boundary;
    private double wholeDemand;
    private long hash;
    private long work;

    CutSetEstimate(MasterPoint point, int pool) {
        this.point = point;
        this.pool = pool;
        problem = point.problem();
        types = problem.types(pool);
        largest = Arrays.stream(types).mapToDouble(problem::capacity).max().orElse(1);
        List<NodeCut> served = point.cuts().stream()
                .filter(cut -> problem.serves(pool, cut.attack()))
                .toList();
        cuts = served.toArray(new NodeCut[0]);
        volume = new double[problem.attackCount()];
        Arrays.setAll(volume, problem::volume);
        idle = point.idleCapacities(pool);
        key = new long[idle.length];
        var random = new SplittableRandom(1);
        Arrays.setAll(key, i -> random.nextLong());
        cutsAt = new int[idle.length][];
        neighbours = new int[idle.length][];
        link();
        met = new int[cuts.length];
        demanded = new double[LEVELS * volume.length];
        counts = new double[types.length];
    }

    // Two sites are neighbours if they filter the same attack.
    private void link() {
        BitSet[] at = new BitSet[idle.length];
        BitSet[] near = new BitSet[idle.length];
        Arrays.setAll(at, i -> new BitSet());
        Arrays.setAll(near, i -> new BitSet());
        for (int c = 0; c < cuts.length; c++) {
            BitSet support = positions(point.support(cuts[c].attack()));
            for (int i : Indices.of(positions(cuts[c].nodes()))) {
                at[i].set(c);
                near[i].or(support);
            }
        }
        Arrays.setAll(cutsAt, i -> Indices.of(at[i]));
        Arrays.setAll(neighbours, i -> Indices.of(near[i]));
    }

    private BitSet positions(int[] nodes) {
        var positions = new BitSet();
        for (int v : nodes) {
            if (v != problem.leakNode()) {
                positions.set(Arrays.binarySearch(point.sites(), v));
            }
        }
        return positions;
    }

    long work() {
        return work + 200L * cuts.length;
    }

    int[] neighbours(int i) {
        return neighbours[i];
    }

    /** The positions in T. Do not change the set. */
    BitSet members() {
        return members;
    }

    int size() {
        return members.cardinality();
    }

    /** The nodes in T. */
    BitSet nodes() {
        var nodes = new BitSet();
        for (int i = members.nextSetBit(0); i >= 0; i = members.nextSetBit(i + 1)) {
            nodes.set(point.sites()[i]);
        }
        return nodes;
    }

    /** Zobrist's hash of T. */
    long hash() {
        return hash;
    }

    /** T's idle capacity, plus how far each demand is from being met in full or not at all; in the largest NFVs. */
    double boundary() {
        return boundary / largest;
    }

    void clear() {
        for (int i : Indices.of(members)) {
            toggle(i);
        }
    }

    /** Adds a site to T, or removes it. */
    void toggle(int i) {
        work += 20 + 15L * cutsAt[i].length;
        members.flip(i);
        int sign = members.get(i) ? 1 : -1;
        int v = point.sites()[i];
        hash ^= key[i];
        boundary += sign * idle[i];
        wholeDemand -= sign * problem.installedCapacity(pool, v);
        for (int t = 0; t < types.length; t++) {
            counts[t] += sign * point.count(problem.count(types[t], v));
        }
        for (int c : cutsAt[i]) {
            int level = sign > 0 ? met[c]++ : --met[c];
            int k = cuts[c].attack();
            if (level < LEVELS) {
                int d = LEVELS * k + level;
                double before = demanded[d];
                double after = before + sign * cuts[c].share();
                demanded[d] = after;
                boundary += volume[k] * (Math.abs(before - 0.5) - Math.abs(after - 0.5));
                wholeDemand += volume[k]
                        * ((after > Tolerance.WHOLE_DEMAND ? 1 : 0) - (before > Tolerance.WHOLE_DEMAND ? 1 : 0));
                partial.set(d, after > Tolerance.LEAST_DEMAND && after <= Tolerance.WHOLE_DEMAND);
            } else {
                boundary += sign * cuts[c].share() * volume[k];
            }
        }
    }

    /** About by how much the point violates the best mixed-integer rounding on T. */
    double violation() {
        int[] order = Indices.of(partial);
        work += 200L * types.length + 8L * order.length;
        double total = wholeDemand;
        double slack = 0;
        double most = violation(total, slack);
        for (int i = 0; i < Math.min(order.length, MOST_PARTIAL) && slack < largest; i++) {
            int top = i;
            for (int j = i + 1; j < order.length; j++) {
                top = demanded[order[j]] > demanded[order[top]] ? j : top;
            }
            int d = order[top];
            order[top] = order[i];
            total += volume[d / LEVELS];
            slack += volume[d / LEVELS] * (1 - demanded[d]);
            most = Math.max(most, violation(total, slack));
        }
        return most;
    }

    // Rounding.mixedInteger, multiplied by the remainder and with no allocation: this is the innermost loop.
    private double violation(double total, double slack) {
        double most = 0;
        for (int by = 0; by < types.length && total > 0; by++) {
            double inverse = 1 / problem.capacity(types[by]);
            double side = Math.floor(total * inverse) + 1;
            double remainder = total * inverse - side + 1;
            double missed = side * remainder - slack * inverse;
            double heaviest = 0;
            for (int t = 0; t < types.length && missed > 0; t++) {
                double ratio = problem.capacity(types[t]) * inverse;
                double whole = Math.floor(ratio);
                double part = ratio - whole < remainder ? ratio - whole : remainder;
                double weight = whole < side ? whole * remainder + part : side * remainder;
                missed -= weight * counts[t];
                heaviest = weight > heaviest ? weight : heaviest;
            }
            if (missed > 0 && remainder > Tolerance.LEAST_REMAINDER) {
                most = Math.max(most, missed / Math.sqrt(heaviest * remainder));
            }
        }
        return most;
    }
}

package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds what each attack demands of a set of nodes, by the paths that meet the least filtering outside it. */
final class PathDemands {
    /** A demand that is met by less than this share of its attack is of no use. */
    private static final double LEAST_SHARE = 0.05;

    private final MasterPoint point;
    private final MasterProblem problem;
    private final int pool;
    private final PathConstraints paths;
    private final double[] tieBreak;
    private final double[] weight;
    private final boolean[] empty;
    private final boolean[] usable;
    private long work;

    PathDemands(MasterPoint point, int pool, double[] congestion) {
        this.point = point;
        this.pool = pool;
        problem = point.problem();
        paths = new PathConstraints(problem.instance());
        tieBreak = new double[problem.nodeCount()];
        empty = new boolean[tieBreak.length];
        usable = new boolean[tieBreak.length];
        for (int v = 0; v < tieBreak.length; v++) {
            usable[v] = problem.installedCapacity(pool, v) > 0;
            for (int n : problem.types(pool)) {
                usable[v] |= problem.upper(problem.count(n, v)) > 0;
            }
            empty[v] = Math.abs(point.capacity(pool, v)) < Tolerance.NOISE && problem.installedCapacity(pool, v) == 0;
            tieBreak[v] = !usable[v] ? 0 : Tolerance.DEMAND_TIE_BREAK * (congestion[v] + (empty[v] ? 0.1 : 2));
        }
        weight = tieBreak.clone();
    }

    long work() {
        return work + paths.work();
    }

    /** The demands on a set of nodes. Empty nodes on their paths are added to it, since that costs nothing. */
    List<Demand> on(BitSet nodes) {
        List<Demand> demands = new ArrayList<>();
        var tree = (BitSet) nodes.clone();
        for (int v = tree.nextSetBit(0); v >= 0; v = tree.nextSetBit(v + 1)) {
            weight[v] = 0;
        }
        var filtered = new BitSet();
        for (int v = nodes.nextSetBit(0); v >= 0; v = nodes.nextSetBit(v + 1)) {
            Indices.addTo(filtered, point.attacksAt(v));
        }
        for (int k : Indices.of(filtered)) {
            if (problem.serves(pool, k)) {
                work += 300;
                var available = (BitSet) nodes.clone();
                var used = new BitSet();
                while (shareIn(k, available) > LEAST_SHARE) {
                    Demand demand = demand(k, available, used, tree);
                    if (demand.slack() > 1 - LEAST_SHARE) {
                        break;
                    }
                    demands.add(demand);
                    for (int v : demand.inside()) {
                        available.clear(v);
                        used.set(v);
                        tree.set(v);
                        weight[v] = 0;
                    }
                }
            }
        }
        for (int v = tree.nextSetBit(0); v >= 0; v = tree.nextSetBit(v + 1)) {
            weight[v] = tieBreak[v];
        }
        return demands;
    }

    private double shareIn(int k, BitSet nodes) {
        double sum = 0;
        int[] support = point.support(k);
        for (int i = 0; i < support.length; i++) {
            sum += nodes.get(support[i]) ? point.shares(k)[i] : 0;
        }
        return sum;
    }

    private Demand demand(int k, BitSet available, BitSet used, BitSet tree) {
        int[] support = point.support(k);
        double[] shares = point.shares(k);
        int largest = -1;
        for (int i = 0; i < support.length && support[i] != problem.leakNode(); i++) {
            boolean inside = available.get(support[i]);
            weight[support[i]] = inside ? shares[i] / 1000 : shares[i];
            largest = inside && (largest < 0 || shares[i] > shares[largest]) ? i : largest;
        }
        Demand single = Demand.at(k, support[largest], shares[largest]);
        int[] path = paths.weakestPath(k, weight).nodes();
        for (int i = 0; i < support.length && support[i] != problem.leakNode(); i++) {
            weight[support[i]] = tree.get(support[i]) ? 0 : tieBreak[support[i]];
        }
        var inside = new BitSet();
        var outside = new BitSet();
        outside.set(problem.leakNode(), problem.mayLeak(k));
        for (int v : path) {
            if (usable[v] && !problem.instance().isBarred(k, v)) {
                (available.get(v) || (empty[v] && !used.get(v)) ? inside : outside).set(v);
            }
        }
        double slack = shareIn(k, outside);
        return inside.cardinality() < 2 || single.slack() < slack - Tolerance.SOLVER
                ? single
                : new Demand(k, Indices.of(inside), Indices.of(outside), slack);
    }
}

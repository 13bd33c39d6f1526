package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The rows of the vertex multicut problem (Garg, Vazirani and Yannakakis, J. Algorithms 50, 2004): unless an attack leaks,
 * each of its paths needs one NFV that handles it. They matter where volumes are far below an NFV's capacity. One
 * shortest-path search serves all attacks of a class on one victim.
 */
public final class MulticutSeparator implements CutSeparator {
    private final List<int[]> groups = new ArrayList<>();
    private final MasterProblem problem;
    private final PathConstraints paths;

    /** What the attacks of one search have in common. A barred source does not count, since no path passes it again. */
    private record Search(int attackClass, int target, BitSet barred) {}

    /** Separates the rows of these attacks. The master need not have columns for them, unless they may leak. */
    public MulticutSeparator(MasterProblem problem, int[] some) {
        this.problem = problem;
        IndexedInstance instance = problem.instance();
        paths = new PathConstraints(instance);
        Map<Search, BitSet> attacks = new LinkedHashMap<>();
        for (int k : some) {
            BitSet barred = Indices.setOf(instance.attack(k).barred());
            barred.clear(instance.attack(k).source());
            attacks.computeIfAbsent(
                            new Search(problem.classOf(k), instance.attack(k).target(), barred), first -> new BitSet())
                    .set(k);
        }
        attacks.values().forEach(group -> groups.add(Indices.of(group)));
    }

    @Override
    public String name() {
        return "multicut rows";
    }

    @Override
    public long separate(MasterPoint point, double[] congestion, double allowed, Consumer<Inequality> cuts) {
        IndexedInstance instance = problem.instance();
        Map<Integer, double[]> byClass = new HashMap<>();
        for (int[] group : groups) {
            double[] weight = byClass.computeIfAbsent(problem.classOf(group[0]), c -> weights(point, c, congestion))
                    .clone();
            for (int v : instance.attack(group[0]).barred()) {
                weight[v] = v == instance.attack(group[0]).source() ? weight[v] : 0;
            }
            double[] distance = paths.toTarget(group[0], weight);
            for (int k : group) {
                int source = instance.attack(k).source();
                double filters = distance[source] - (instance.isBarred(k, source) ? weight[source] : 0);
                if (filters + (problem.mayLeak(k) ? point.share(k, problem.leakNode()) : 0)
                        < 1 - Tolerance.LEAST_MULTICUT_VIOLATION) {
                    cuts.accept(row(k, paths.pathFrom(source)));
                }
            }
        }
        return 12L * groups.size() * instance.graph().arcCount();
    }

    private double[] weights(MasterPoint point, int c, double[] congestion) {
        long[][] installed = problem.instance().catalogue().installed();
        double[] weight = new double[problem.nodeCount()];
        for (int n : problem.classes().types(c)) {
            for (int v = 0; v < weight.length; v++) {
                int j = problem.count(n, v);
                weight[v] += point.count(j) + (double) installed[n][v];
                weight[v] += problem.upper(j) > 0 ? Tolerance.PATH_TIE_BREAK * (0.2 + congestion[v]) : 0;
            }
        }
        return weight;
    }

    private Inequality row(int k, int[] path) {
        var counts = new BitSet();
        for (int v : path) {
            for (int n : problem.classes().types(problem.classOf(k))) {
                int j = problem.count(n, v);
                counts.set(j, problem.upper(j) > 0 && !problem.instance().isBarred(k, v));
            }
        }
        double[] ones = new double[counts.cardinality()];
        Arrays.fill(ones, 1);
        List<Inequality.Term> leak =
                problem.mayLeak(k) ? List.of(new Inequality.Term(k, new int[] {problem.leakNode()}, 1)) : List.of();
        return new Inequality(Indices.of(counts), ones, leak, 1);
    }
}

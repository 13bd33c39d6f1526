package io.nfvplacer.internal.auto.master;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.presolve.ReducedIncumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A solution of the master: counts x that need not be whole, and for each attack a mix of node cuts. Immutable. */
public final class MasterPoint {
    private static final int[] NO_NODES = {};
    private static final double TRIMMABLE = 1.1;

    private final MasterProblem problem;
    private final double[] counts;
    private final int[] sites;
    private final List<NodeCut> cuts;
    private final int[][] support;
    private final double[][] shares;
    private volatile int @Nullable [][] attacksAt;

    /** The cuts of an attack stand together, and their shares add up to 1. */
    MasterPoint(MasterProblem problem, double[] counts, List<NodeCut> cuts) {
        this.problem = problem;
        this.counts = counts;
        this.cuts = cuts;
        support = new int[problem.attackCount()][];
        shares = new double[support.length][];
        Arrays.fill(support, NO_NODES);
        for (int from = 0, to = 0; from < cuts.size(); from = to) {
            while (to < cuts.size() && cuts.get(to).attack() == cuts.get(from).attack()) {
                to++;
            }
            addUp(cuts.subList(from, to));
        }
        var used = new BitSet();
        for (int j = 0; j < counts.length; j++) {
            if (counts[j] > 0) {
                used.set(problem.nodeOf(j));
            }
        }
        for (int[] nodes : support) {
            Indices.addTo(used, nodes);
        }
        used.clear(problem.leakNode());
        sites = Indices.of(used);
    }

    /** The point of a plan, without what it starts or filters in excess. It need not stop everything. */
    public static MasterPoint of(MasterProblem problem, IndexedPlan plan) {
        double[] counts = problem.point(plan.starts());
        Arrays.setAll(counts, j -> Math.min(counts[j], problem.upper(j)));
        var paths = new PathConstraints(problem.instance());
        List<NodeCut> cuts = new ArrayList<>();
        for (int k : problem.attacks()) {
            cuts.addAll(NodeCut.decompose(problem, paths, plan, k));
        }
        return new MasterPoint(problem, counts, cuts);
    }

    private void addUp(List<NodeCut> ofOneAttack) {
        int k = ofOneAttack.get(0).attack();
        if (ofOneAttack.size() == 1) {
            support[k] = ofOneAttack.get(0).nodes();
            shares[k] = new double[support[k].length];
            Arrays.fill(shares[k], ofOneAttack.get(0).share());
            return;
        }
        var nodes = new BitSet();
        for (NodeCut cut : ofOneAttack) {
            Indices.addTo(nodes, cut.nodes());
        }
        support[k] = Indices.of(nodes);
        shares[k] = new double[support[k].length];
        for (NodeCut cut : ofOneAttack) {
            for (int v : cut.nodes()) {
                shares[k][Arrays.binarySearch(support[k], v)] += cut.share();
            }
        }
    }

    public MasterProblem problem() {
        return problem;
    }

    /** Do not change the array. */
    public double[] counts() {
        return counts;
    }

    public double count(int j) {
        return counts[j];
    }

    public double total(int[] ofCounts) {
        double sum = 0;
        for (int j : ofCounts) {
            sum += counts[j];
        }
        return sum;
    }

    /** The nodes that start or filter anything, ascending. Do not change the array. */
    public int[] sites() {
        return sites;
    }

    public List<NodeCut> cuts() {
        return cuts;
    }

    /** The nodes that filter an attack, ascending; the last may be the leak. Do not change the array. */
    public int[] support(int k) {
        return support[k];
    }

    /** y_kv at each node of the {@link #support}. Do not change the array. */
    public double[] shares(int k) {
        return shares[k];
    }

    /** The attacks that a node filters, ascending. Do not change the array. */
    public int[] attacksAt(int v) {
        int[][] index = attacksAt;
        if (index == null) {
            int[] size = new int[problem.leakNode() + 1];
            for (int[] nodes : support) {
                for (int u : nodes) {
                    size[u]++;
                }
            }
            index = new int[size.length][];
            for (int u = 0; u < size.length; u++) {
                index[u] = size[u] == 0 ? NO_NODES : new int[size[u]];
            }
            for (int k = support.length - 1; k >= 0; k--) {
                for (int u : support[k]) {
                    index[u][--size[u]] = k;
                }
            }
            attacksAt = index;
        }
        return index[v];
    }

    /** y_kv. */
    public double share(int k, int v) {
        int i = Arrays.binarySearch(support[k], v);
        return i < 0 ? 0 : shares[k][i];
    }

    /** A pool's filtering capacity at a node. */
    public double capacity(int pool, int v) {
        double sum = problem.installedCapacity(pool, v);
        for (int n : problem.types(pool)) {
            sum += problem.capacity(n) * counts[problem.count(n, v)];
        }
        return sum;
    }

    /** What is left of that capacity at each of the {@link #sites}. */
    public double[] idleCapacities(int pool) {
        double[] idle = new double[sites.length];
        Arrays.setAll(idle, i -> capacity(pool, sites[i]));
        for (int k : problem.attacks()) {
            for (int i = 0; problem.serves(pool, k) && i < support[k].length; i++) {
                if (support[k][i] != problem.leakNode()) {
                    idle[Arrays.binarySearch(sites, support[k][i])] -= shares[k][i] * problem.volume(k);
                }
            }
        }
        return idle;
    }

    /** The objective. */
    public double value() {
        double sum = problem.cost(counts);
        for (int k : problem.attacks()) {
            sum += problem.leakCost(k) * share(k, problem.leakNode());
        }
        return sum;
    }

    public static boolean isFractional(double value) {
        return Math.abs(value - Math.rint(value)) > Tolerance.SOLVER;
    }

    /** Whether some count at a node is not whole. */
    public boolean isFractionalAt(int v) {
        for (int n = 0; n < problem.typeCount(); n++) {
            if (isFractional(counts[problem.count(n, v)])) {
                return true;
            }
        }
        return false;
    }

    /** The counts that are further than this from a whole number, ascending. */
    public int[] fractionalCounts(double tolerance) {
        var fractional = new BitSet();
        for (int v : sites) {
            for (int j = problem.count(0, v); j < problem.count(0, v + 1); j++) {
                fractional.set(j, Math.abs(counts[j] - Math.rint(counts[j])) > tolerance);
            }
        }
        return Indices.of(fractional);
    }

    /** Offers the plan with this filtering and each count rounded up, if that may beat the best. */
    public void offerRoundedUp(ReducedIncumbent incumbent, String finder) {
        List<IndexedPlan.Start> starts = new ArrayList<>();
        double value = value();
        for (int v : sites) {
            for (int j = problem.count(0, v); j < problem.count(0, v + 1); j++) {
                long count = (long) Math.ceil(counts[j] - Tolerance.SOLVER);
                value += (count - counts[j]) * problem.cost(j);
                if (count > 0) {
                    starts.add(new IndexedPlan.Start(v, problem.typeOf(j), count));
                }
            }
        }
        // With several types, trimming may still take an NFV away.
        if (value < incumbent.value() || (problem.typeCount() > 1 && value < TRIMMABLE * incumbent.value())) {
            incumbent.offer(new IndexedPlan(starts, filtering()), finder);
        }
    }

    private List<IndexedPlan.Share> filtering() {
        List<IndexedPlan.Share> filtering = new ArrayList<>();
        for (int k : problem.attacks()) {
            for (int i = 0; i < support[k].length && support[k][i] != problem.leakNode(); i++) {
                filtering.add(new IndexedPlan.Share(k, support[k][i], shares[k][i] * problem.volume(k)));
            }
        }
        return filtering;
    }
}

package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Finds violated {@link CutSet} inequalities by growing a {@link PathTree} from each fractional node. It finds the cuts
 * of attacks that are far larger than one NFV, whose filtering is spread along their paths.
 *
 * <p>A cut is violated only if the tree's attacks use nearly all the capacity on it. So the attack that joins next is the
 * one that has the most filtering on the tree, by its lightest path with the tree's nodes free. That costs a shortest
 * path a step, whatever the number of attacks and victims.
 */
public final class TreeSeparator implements CutSeparator {
    private static final double LEAST_TREE_VIOLATION = 0.01;
    private static final double TREE_DETOUR = 1e-4;

    private final BooleanSupplier stop;

    /** A round on a large network is long, so it ends early once the condition holds. */
    public TreeSeparator(BooleanSupplier stop) {
        this.stop = stop;
    }

    @Override
    public void separate(MasterPoint point, double[] congestion, Consumer<Inequality> cuts) {
        for (int p = 0; p < point.problem().poolCount(); p++) {
            var growth = new TreeGrowth(point, p, congestion);
            var cutOff = new BitSet();
            for (int v : point.sites()) {
                if (point.isFractionalAt(v) && !cutOff.get(v) && !stop.getAsBoolean()) {
                    growth.from(v, 0.01).or(() -> growth.from(v, 1)).ifPresent(cut -> {
                        cuts.accept(cut);
                        for (int j : cut.counts()) {
                            cutOff.set(point.problem().nodeOf(j));
                            growth.tieBreak[point.problem().nodeOf(j)] +=
                                    TREE_DETOUR / point.problem().typeCount();
                        }
                    });
                }
            }
        }
    }

    /** The search at one point, for the attacks of one pool. */
    private static final class TreeGrowth {
        private final MasterPoint point;
        private final MasterProblem problem;
        private final int pool;
        private final PathTree tree;
        private final PathConstraints paths;
        private final double[] capacity;
        private final double[] idle;
        private final double[] tieBreak;
        private final double[] weight;
        private Optional<Inequality> best = Optional.empty();
        private double mostViolated;

        TreeGrowth(MasterPoint point, int pool, double[] congestion) {
            this.point = point;
            this.pool = pool;
            problem = point.problem();
            tree = new PathTree(point, pool);
            paths = new PathConstraints(problem.instance());
            capacity = new double[problem.nodeCount()];
            idle = new double[capacity.length];
            tieBreak = new double[capacity.length];
            weight = new double[capacity.length];
            for (int v = 0; v < tieBreak.length; v++) {
                tieBreak[v] = TREE_DETOUR * congestion[v];
            }
            double[] idleAtSites = point.idleCapacities(pool);
            for (int i = 0; i < idleAtSites.length; i++) {
                int v = point.sites()[i];
                capacity[v] = point.capacity(pool, v);
                idle[v] = Math.max(0, idleAtSites[i]);
                tieBreak[v] += capacity[v] > 0 ? 10 * TREE_DETOUR : TREE_DETOUR / 10;
            }
        }

        /** Wariness is the price of capacity that other attacks use: near 0 if they are to join, 1 if they are not. */
        Optional<Inequality> from(int seed, double wariness) {
            best = Optional.empty();
            mostViolated = LEAST_TREE_VIOLATION;
            System.arraycopy(tieBreak, 0, weight, 0, tieBreak.length);
            for (int k = nextAttack(seed); k >= 0; k = nextAttack(seed)) {
                route(k, seed, wariness);
            }
            for (int k : best.isEmpty() ? tree.attacks() : List.<Integer>of()) {
                tree.remove(k);
                route(k, seed, 1);
            }
            tree.attacks().forEach(tree::remove);
            return best;
        }

        private int nextAttack(int seed) {
            int next = -1;
            double most = 0;
            for (int k : problem.attacks()) {
                int[] support = point.support(k);
                double onTree = 0;
                for (int i = 0; i < support.length; i++) {
                    onTree += support[i] == seed || tree.filtered(support[i]) > 0 ? point.shares(k)[i] : 0;
                }
                if (onTree * problem.volume(k) > most && !tree.has(k) && problem.serves(pool, k)) {
                    most = onTree * problem.volume(k);
                    next = k;
                }
            }
            return next;
        }

        private void route(int k, int seed, double wariness) {
            var filtering = new BitSet();
            Indices.addTo(filtering, point.support(k));
            filtering.clear(problem.leakNode());
            int[] support = Indices.of(filtering);
            for (int i = 0; i < support.length; i++) {
                int v = support[i];
                double own = point.shares(k)[i] * problem.volume(k);
                double others = idle[v] + wariness * Math.max(0, capacity[v] - idle[v] - own);
                weight[v] = v == seed || tree.filtered(v) > 0 ? 0 : own + Math.min(4 * own, others);
            }
            int[] path = paths.weakestPath(k, weight).nodes();
            tree.add(k, path);
            for (int v : support) {
                weight[v] = tieBreak[v];
            }
            for (int v : path) {
                weight[v] = capacity[v] == 0 ? 0 : tieBreak[v];
            }
            CutSet cut = tree.cutSet();
            if (cut.violation() > mostViolated) {
                mostViolated = cut.violation();
                best = cut.inequality();
            }
        }
    }
}

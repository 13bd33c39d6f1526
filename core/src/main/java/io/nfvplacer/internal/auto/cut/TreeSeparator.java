package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.NodeHeap;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Finds violated {@link CutSet} inequalities by growing a {@link PathTree} from each fractional node. It finds the cuts
 * of attacks whose filtering is spread along their paths, and those of many attacks that fill a few sites together.
 *
 * <p>A cut is violated only if the tree's attacks use nearly all the capacity on it. So the attack that joins next is the
 * one that has the most filtering on the tree, by its lightest path with the tree's nodes free. That costs a shortest
 * path a step, whatever the number of attacks and victims.
 */
public final class TreeSeparator implements CutSeparator {
    private static final double EFFORT = 0.5;

    /** A tree's cut is worked out again only once the tree has grown by this factor, or promises much more. */
    private static final double GROWTH = 1.15;

    /** Only a tree of at most so many attacks tries other paths for them, if it has found no cut. */
    private static final int MOST_REROUTED = 30;

    private final BooleanSupplier stop;
    private final SplittableRandom random = new SplittableRandom(1);

    /** A round on a large network is long, so it ends early once the condition holds. */
    public TreeSeparator(BooleanSupplier stop) {
        this.stop = stop;
    }

    @Override
    public String name() {
        return "tree cuts";
    }

    @Override
    public double effort() {
        return EFFORT;
    }

    @Override
    public long separate(MasterPoint point, double[] congestion, double allowed, Consumer<Inequality> cuts) {
        MasterProblem problem = point.problem();
        int[] sites = point.sites();
        long work = 0;
        for (int p = 0; p < problem.poolCount() && sites.length > 0; p++) {
            var growth = new TreeGrowth(point, p, congestion);
            var cutOff = new BitSet();
            int first = random.nextInt(sites.length);
            for (int i = 0; i < sites.length && growth.work() < allowed / problem.poolCount(); i++) {
                int v = sites[(first + i) % sites.length];
                if (point.isFractionalAt(v) && !cutOff.get(v) && !stop.getAsBoolean()) {
                    growth.from(v, 0.01).or(() -> growth.from(v, 1)).ifPresent(cut -> {
                        cuts.accept(cut);
                        for (int j : cut.counts()) {
                            cutOff.set(problem.nodeOf(j));
                            growth.tieBreak[problem.nodeOf(j)] += Tolerance.PATH_TIE_BREAK / problem.typeCount();
                        }
                    });
                }
            }
            work += growth.work();
        }
        return work;
    }

    /** The search at one point, for the attacks of one pool. */
    private final class TreeGrowth {
        private final MasterPoint point;
        private final MasterProblem problem;
        private final int pool;
        private final PathTree tree;
        private final PathConstraints paths;

        // By node.
        private final double[] capacity;
        private final double[] idle;
        private final double[] tieBreak;
        private final double[] weight;
        private final BitSet reached = new BitSet();

        /** By attack, its filtering on the tree; negative once it has joined. */
        private final double[] onTree;

        private final NodeHeap next = new NodeHeap();
        private Optional<Inequality> best = Optional.empty();
        private double mostViolated;
        private double nextSize;
        private double lastPromise;
        private long work;

        TreeGrowth(MasterPoint point, int pool, double[] congestion) {
            this.point = point;
            this.pool = pool;
            problem = point.problem();
            paths = new PathConstraints(problem.instance());
            capacity = new double[problem.nodeCount()];
            idle = new double[capacity.length];
            tieBreak = new double[capacity.length];
            weight = new double[capacity.length];
            onTree = new double[problem.attackCount()];
            for (int v = 0; v < tieBreak.length; v++) {
                tieBreak[v] = Tolerance.PATH_TIE_BREAK * congestion[v];
            }
            double[] idleAtSites = point.idleCapacities(pool);
            for (int i = 0; i < idleAtSites.length; i++) {
                int v = point.sites()[i];
                capacity[v] = point.capacity(pool, v);
                idle[v] = Math.max(0, idleAtSites[i]);
                tieBreak[v] += capacity[v] > 0 ? 10 * Tolerance.PATH_TIE_BREAK : Tolerance.PATH_TIE_BREAK / 10;
            }
            tree = new PathTree(point, pool, capacity);
            work = 20L * (capacity.length + onTree.length);
        }

        long work() {
            return work + tree.work() + paths.work();
        }

        /** Wariness is the price of capacity that other attacks use: near 0 if they are to join, 1 if they are not. */
        Optional<Inequality> from(int seed, double wariness) {
            best = Optional.empty();
            mostViolated = Tolerance.LEAST_TREE_VIOLATION;
            nextSize = 0;
            System.arraycopy(tieBreak, 0, weight, 0, tieBreak.length);
            Arrays.fill(onTree, 0);
            reached.clear();
            next.clear();
            reach(seed);
            while (!next.isEmpty() && tree.surplus() < problem.largestCapacity()) {
                int k = next.poll();
                if (onTree[k] > 0) {
                    onTree[k] = Double.NEGATIVE_INFINITY;
                    route(k, seed, wariness);
                }
                if (tree.size() % MOST_REROUTED == 0 && stop.getAsBoolean()) {
                    next.clear();
                }
            }
            nextSize = 0;
            round();
            for (int k : best.isEmpty() && tree.size() <= MOST_REROUTED ? tree.attacks() : List.<Integer>of()) {
                tree.remove(k);
                nextSize = 0;
                route(k, seed, 1);
            }
            tree.attacks().forEach(tree::remove);
            return best;
        }

        private void reach(int v) {
            reached.set(v);
            for (int k : point.attacksAt(v)) {
                if (onTree[k] >= 0 && problem.serves(pool, k)) {
                    onTree[k] += point.share(k, v) * problem.volume(k);
                    next.add(k, -onTree[k]);
                    work += 40;
                }
            }
        }

        private void route(int k, int seed, double wariness) {
            int[] support = point.support(k);
            int filtering = support[support.length - 1] == problem.leakNode() ? support.length - 1 : support.length;
            for (int i = 0; i < filtering; i++) {
                int v = support[i];
                double own = point.shares(k)[i] * problem.volume(k);
                double others = idle[v] + wariness * Math.max(0, capacity[v] - idle[v] - own);
                weight[v] = v == seed || tree.filtered(v) > 0 ? 0 : own + Math.min(4 * own, others);
            }
            int[] path = paths.weakestPath(k, weight).nodes();
            tree.add(k, path);
            for (int i = 0; i < filtering; i++) {
                weight[support[i]] = tieBreak[support[i]];
            }
            for (int v : path) {
                weight[v] = capacity[v] == 0 ? 0 : tieBreak[v];
                if (!reached.get(v) && tree.filtered(v) > 0) {
                    reach(v);
                }
            }
            round();
        }

        private void round() {
            double promise = tree.promise();
            if (promise > mostViolated && (tree.size() >= nextSize || promise > lastPromise + 0.1)) {
                nextSize = GROWTH * tree.size();
                lastPromise = promise;
                CutSet cut = tree.cutSet();
                if (cut.violation() > mostViolated) {
                    mostViolated = cut.violation();
                    best = cut.inequality();
                }
            }
        }
    }
}

package io.nfvplacer.internal.auto.annealing;

import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.EnclosedSide;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A short list of node cuts around each end of an attack, from which the least recently used gives way. An attack finds
 * its candidates at its two ends, so it gains from all other attacks that start or end there. Not thread-safe.
 */
final class CandidateCuts {
    /** An end keeps so many cuts, and one more for each of its attacks up to the second figure. */
    private static final int LEAST_KEPT = 10;

    private static final int MOST_KEPT = 24;

    /** A new cut counts as unused for this many steps per end, so that it displaces none that is in use. */
    private static final long PROBATION = 200;

    private final MasterProblem problem;
    private final IndexedInstance instance;
    private final LoadedNode[] nodes;
    private final SplittableRandom random;
    private final NodeCutFinder finder;
    private final EnclosedSide sides;
    private final double[] weight;
    private final double[] byOffer;

    /** By node, its number among the ends, or −1. */
    private final int[] endAt;

    // By attack.
    private final int[] sourceEnd;
    private final int[] targetEnd;
    private final int[][] barred;

    // By end.
    private final CandidateCut[][] around;
    private final int[][] attacksAt;

    private long clock;
    private long work;

    CandidateCuts(MasterProblem problem, LoadedNode[] nodes, SplittableRandom random) {
        this.problem = problem;
        this.nodes = nodes;
        this.random = random;
        instance = problem.instance();
        finder = new NodeCutFinder(instance.graph());
        sides = new EnclosedSide(instance.graph(), instance.reversedGraph());
        weight = new double[nodes.length];
        byOffer = new double
                [Arrays.stream(nodes).mapToInt(node -> node.offer + 1).max().orElse(0)];
        endAt = new int[nodes.length];
        Arrays.fill(endAt, -1);
        sourceEnd = new int[problem.attackCount()];
        targetEnd = new int[sourceEnd.length];
        barred = new int[sourceEnd.length][];
        List<BitSet> ends = new ArrayList<>();
        for (int k : problem.attacks()) {
            sourceEnd[k] = enter(k, instance.attack(k).source(), ends);
            targetEnd[k] = enter(k, instance.attack(k).target(), ends);
            barred[k] = instance.attack(k).barred();
        }
        attacksAt = ends.stream().map(Indices::of).toArray(int[][]::new);
        around = new CandidateCut[ends.size()][0];
    }

    private int enter(int k, int v, List<BitSet> ends) {
        if (endAt[v] < 0) {
            endAt[v] = ends.size();
            ends.add(new BitSet());
        }
        ends.get(endAt[v]).set(k);
        return endAt[v];
    }

    /** The cuts at one end of an attack. Not all {@link #serves serve} it. Do not change the array. */
    CandidateCut[] around(int k, boolean source) {
        return around[source ? sourceEnd[k] : targetEnd[k]];
    }

    /** The attacks that share one end of an attack. Do not change the array. */
    int[] sharingEnd(int k, boolean source) {
        return attacksAt[source ? sourceEnd[k] : targetEnd[k]];
    }

    /** Whether a cut meets every path of an attack, and holds no node that may not filter it. */
    boolean serves(CandidateCut cut, int k) {
        return cut.separates(sourceEnd[k], targetEnd[k]) && (barred[k].length == 0 || !cut.holdsAny(barred[k]));
    }

    /** A random cut that serves an attack, or the leak if a few tries find none. */
    CandidateCut any(int k) {
        for (int tries = 0; tries < 4; tries++) {
            CandidateCut[] known = around(k, random.nextBoolean());
            CandidateCut cut = known.length > 0 ? known[random.nextInt(known.length)] : CandidateCut.LEAK;
            if (!cut.isLeak() && serves(cut, k)) {
                return cut;
            }
        }
        return CandidateCut.LEAK;
    }

    long work() {
        return work + finder.work() + sides.work();
    }

    void tick() {
        clock++;
    }

    /** Notes that a cut is of use to an attack. */
    void use(int k, CandidateCut cut) {
        if (!cut.isLeak()) {
            cut.used = clock;
            keep(k, cut);
        }
    }

    private void keep(int k, CandidateCut cut) {
        boolean atSource = cut.side[sourceEnd[k]] != CandidateCut.OUTSIDE;
        int end = atSource ? sourceEnd[k] : targetEnd[k];
        CandidateCut[] known = around[end];
        int oldest = 0;
        for (int i = 0; i < known.length; i++) {
            if (known[i].equals(cut)) {
                return;
            }
            oldest = known[i].used < known[oldest].used ? i : oldest;
        }
        if (known.length < Math.min(MOST_KEPT, LEAST_KEPT + attacksAt[end].length)) {
            oldest = known.length;
            around[end] = Arrays.copyOf(known, oldest + 1);
        }
        around[end][oldest] = cut;
    }

    /** The candidate with these nodes, which must meet every path of the attack. It is added if it is new. */
    CandidateCut with(int k, int[] numbers) {
        for (int end = 0; end < 2; end++) {
            for (CandidateCut known : around(k, end == 0)) {
                if (known.numbers[0] == numbers[0] && Arrays.equals(known.numbers, numbers) && serves(known, k)) {
                    return known;
                }
            }
        }
        byte[] side = new byte[around.length];
        boolean ofSource =
                sides.find(instance.attack(k).source(), instance.attack(k).target(), numbers);
        for (int i = 0; i < sides.size(); i++) {
            mark(side, sides.node(i), CandidateCut.INSIDE);
        }
        for (int v : numbers) {
            mark(side, v, CandidateCut.ON);
        }
        boolean both = instance.graph().isSymmetric();
        int separated = CandidateCut.separated(both || ofSource, both || !ofSource);
        var cut = new CandidateCut(
                numbers, nodes, side, separated, problem.classes().count());
        cut.used = clock - PROBATION * around.length;
        keep(k, cut);
        return cut;
    }

    private void mark(byte[] side, int v, byte where) {
        if (endAt[v] >= 0) {
            side[endAt[v]] = where;
        }
    }

    /**
     * A minimum cut for an amount of an attack, or the leak if no cut has room. A node's weight is a blend of its rate
     * and of what that amount would truly cost there, with some noise.
     */
    CandidateCut generate(int k, double amount, double blend) {
        int c = problem.classOf(k);
        Arrays.fill(byOffer, Double.NaN);
        double least = Math.min(amount, problem.volume(k));
        for (int v = 0; v < nodes.length; v++) {
            LoadedNode node = nodes[v];
            double perUnit = node.rate[c];
            if (perUnit < Double.POSITIVE_INFINITY) {
                // Idle capacity that takes this attack is as good as free, although it may not take all the others.
                if (!node.isUntouched()) {
                    perUnit = node.idle[c] >= least ? 0 : perUnit(node, c, amount);
                    work += 20;
                } else if (Double.isNaN(byOffer[node.offer])) {
                    perUnit = perUnit(node, c, amount);
                    byOffer[node.offer] = perUnit;
                    work += 20;
                } else {
                    perUnit = byOffer[node.offer];
                }
                perUnit = (blend * node.rate[c] + (1 - blend) * perUnit) * (1 + random.nextFloat() / 2);
            }
            weight[v] = perUnit;
        }
        work += 6L * nodes.length;
        instance.setBarred(k, weight, Double.POSITIVE_INFINITY);
        finder.reset(instance.attack(k).source(), instance.attack(k).target(), weight);
        return finder.lighterThan(Double.POSITIVE_INFINITY)
                .map(cut -> with(k, cut))
                .orElse(CandidateCut.LEAK);
    }

    private static double perUnit(LoadedNode node, int c, double amount) {
        double cost = node.costOfAdding(c, amount, Double.POSITIVE_INFINITY);
        double part = node.bestFit();
        if (cost < Double.POSITIVE_INFINITY || part <= Tolerance.SOLVER * amount) {
            return cost / amount;
        }
        // A node that takes only a part leaves the rest to another cut.
        return 1.5 * Math.max(node.rate[c], node.costOfAdding(c, part, Double.POSITIVE_INFINITY) / part);
    }
}

package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.IndexedAttack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A short list of node cuts for each attack, from which the least recently used gives way. Not thread-safe. */
final class CandidateCuts {
    private static final int MOST_CUTS = 20;

    /** A new cut counts as unused for this many iterations per attack, so that it displaces none that is in use. */
    private static final long PROBATION = 200;

    private final MasterProblem problem;
    private final LoadedNode[] nodes;
    private final SplittableRandom random;
    private final List<List<CandidateCut>> byAttack = new ArrayList<>();
    private final NodeCutFinder finder;
    private final double[] weight;
    private long clock;
    private long generated;

    CandidateCuts(MasterProblem problem, LoadedNode[] nodes, SplittableRandom random) {
        this.problem = problem;
        this.nodes = nodes;
        this.random = random;
        for (int k = 0; k < problem.attackCount(); k++) {
            byAttack.add(new ArrayList<>());
        }
        finder = new NodeCutFinder(problem.instance().graph());
        weight = new double[nodes.length];
    }

    /** Do not change the list. */
    List<CandidateCut> of(int k) {
        return byAttack.get(k);
    }

    long work() {
        return 20 * generated * nodes.length + finder.work();
    }

    void tick() {
        clock++;
    }

    void use(CandidateCut cut) {
        if (!cut.isLeak()) {
            cut.used = clock;
        }
    }

    /** The candidate with these nodes, which is added if it is new. */
    CandidateCut with(int k, int[] numbers) {
        List<CandidateCut> known = byAttack.get(k);
        int oldest = 0;
        for (int i = 0; i < known.size(); i++) {
            if (Arrays.equals(known.get(i).numbers, numbers)) {
                return known.get(i);
            }
            oldest = known.get(i).used < known.get(oldest).used ? i : oldest;
        }
        var cut = new CandidateCut(numbers, nodes);
        cut.used = clock - PROBATION * problem.attacks().length;
        if (known.size() < MOST_CUTS) {
            known.add(cut);
        } else {
            known.set(oldest, cut);
        }
        return cut;
    }

    /** Adds a minimum cut for up to this much of an attack, under a random blend of the nodes' rates and true costs. */
    void generate(int k, double most) {
        generated++;
        int[] pools = problem.poolsOf(k);
        double amount = random.nextBoolean() ? most : most * (1 - random.nextDouble());
        double blend = 1 - random.nextDouble();
        for (int v = 0; v < nodes.length; v++) {
            LoadedNode node = nodes[v];
            double perUnit = node.costOfAdding(pools, amount, Double.POSITIVE_INFINITY) / amount;
            if (perUnit == Double.POSITIVE_INFINITY && node.bestFit() > 0) {
                double part = node.bestFit();
                perUnit = 1.5 * node.costOfAdding(pools, part, Double.POSITIVE_INFINITY) / part;
            }
            weight[v] = perUnit == Double.POSITIVE_INFINITY
                    ? perUnit
                    : (blend * node.rate() + (1 - blend) * perUnit) * (1 + random.nextDouble() / 2);
        }
        IndexedAttack attack = problem.instance().attack(k);
        problem.instance().setBarred(k, weight, Double.POSITIVE_INFINITY);
        finder.reset(attack.source(), attack.target(), weight);
        finder.lighterThan(Double.POSITIVE_INFINITY).ifPresent(cut -> with(k, cut));
    }
}

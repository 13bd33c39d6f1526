package io.nfvplacer.internal.standing.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.WeightedPath;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.standing.subproblem.MetricInequality;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Finds {@link MetricCuts} at a fractional point, on the union of one path for each of some attacks of a scenario. From
 * each attack, the union grows as in the shortest-path heuristic for Steiner trees (Takahashi and Matsuyama, Math.
 * Japonica 24, 1980): the attack whose path adds the least capacity for its volume joins next. Not thread-safe.
 */
final class PathUnionSeparator {
    private static final double LEAST_DISTANCE = 0.01;

    /** What passing a node costs at most, in NFVs, so that the cuts are short. */
    private static final double TIE_BREAK = 0.003;

    /** The weight of earlier points. A cut that also avoids their NFVs is not dodged by going back to them. */
    private static final double MEMORY = 0.3;

    private static final double DECAY = 0.1;

    /** A node with more NFVs than this may be taken as the failed one. */
    private static final double HEAVY = 1;

    private static final int MOST_SEEDS = 8;
    private static final int MOST_CANDIDATES = 4;
    private static final double NOISE = 0.3;

    private final StandingProblem problem;
    private final IndexedInstance instance;
    private final PathConstraints paths;
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] handled;
    private final double[] average;
    private long work;

    PathUnionSeparator(StandingProblem problem) {
        this.problem = problem;
        instance = problem.instance();
        paths = new PathConstraints(instance);
        handled = new double[problem.size()];
        average = new double[problem.size()];
    }

    /** Notes a point of the master. */
    void remember(double[] point) {
        for (int j = 0; j < average.length; j++) {
            average[j] += DECAY * (point[j] - average[j]);
        }
    }

    void separate(int scenario, double[] point, Consumer<Inequality> cuts) {
        int[] attacks = instance.activeAttacks(scenario);
        int first = random.nextInt(Math.max(1, attacks.length));
        for (int i = 0; i < Math.min(MOST_SEEDS, attacks.length); i++) {
            grow(attacks, attacks[(first + i) % attacks.length], point, cuts);
        }
    }

    long work() {
        return work;
    }

    private void grow(int[] attacks, int seed, double[] point, Consumer<Inequality> cuts) {
        double[] weight = weights(instance.attack(seed), point);
        Arrays.fill(handled, 0);
        List<Integer> left = new ArrayList<>();
        for (int k : attacks) {
            if (k != seed) {
                left.add(k);
            }
        }
        double volume = 0;
        int next = seed;
        WeightedPath route = lightest(seed, weight);
        while (route != null) {
            volume += instance.attack(next).volume();
            join(next, route.nodes(), weight);
            MetricCuts.deepest(problem, metric(volume), point, LEAST_DISTANCE).ifPresent(cuts);
            route = null;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < Math.min(MOST_CANDIDATES, left.size()); i++) {
                Collections.swap(left, i, i + random.nextInt(left.size() - i));
                WeightedPath candidate = lightest(left.get(i), weight);
                double added = candidate.weight() - instance.attack(left.get(i)).volume();
                if (added < least) {
                    least = added;
                    next = left.get(i);
                    route = candidate;
                }
            }
            left.remove(Integer.valueOf(next));
        }
    }

    // Each node's capacity for the seed's kind, with noise so that the unions differ.
    private double[] weights(IndexedAttack seed, double[] point) {
        int[] types = Indices.of(seed.types());
        double largest =
                Arrays.stream(types).mapToDouble(problem::capacity).max().orElse(0);
        // A large NFV is no more use to a small attack than a small one.
        double useful = types.length > 1 && random.nextBoolean() ? seed.volume() : largest;
        double[] weight = new double[instance.nodeCount()];
        List<Integer> heavy = new ArrayList<>();
        for (int v = 0; v < weight.length; v++) {
            double tieBreak = 0;
            for (int n : types) {
                int j = problem.count(n, v);
                weight[v] +=
                        (point[j] + problem.installed(j) + MEMORY * average[j]) * Math.min(useful, problem.capacity(n));
                tieBreak = problem.isUsable(j) ? TIE_BREAK * largest : tieBreak;
            }
            if (weight[v] > HEAVY * largest) {
                heavy.add(v);
            }
            weight[v] = weight[v] * (1 + NOISE * (random.nextDouble() - 0.5)) + tieBreak * random.nextDouble();
        }
        if (problem.hasFailures() && !heavy.isEmpty() && random.nextBoolean()) {
            weight[heavy.get(random.nextInt(heavy.size()))] = 0;
        }
        return weight;
    }

    private WeightedPath lightest(int k, double[] weight) {
        work += 10L * instance.graph().arcCount();
        return paths.weakestPath(k, weight);
    }

    private void join(int k, int[] path, double[] weight) {
        IndexedAttack attack = instance.attack(k);
        for (int v : path) {
            if (!instance.isBarred(k, v)) {
                weight[v] = 0;
                for (int n = attack.types().nextSetBit(0);
                        n >= 0;
                        n = attack.types().nextSetBit(n + 1)) {
                    handled[problem.count(n, v)] += attack.volume();
                }
            }
        }
    }

    // With one unit of flow for each attack, an NFV weighs what it can filter of the attacks that pass it.
    private MetricInequality metric(double volume) {
        double[] weights = new double[handled.length];
        for (int j = 0; j < handled.length; j++) {
            if (handled[j] > 0 && problem.isUsable(j)) {
                weights[j] = Math.min(handled[j], problem.capacity(problem.typeOf(j)));
            }
        }
        work += 1000 + handled.length;
        return new MetricInequality(Inequality.sparse(weights, volume * (1 - Tolerance.NOISE)));
    }
}

package io.nfvplacer.internal.standing.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.graph.ShortestPathTree;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.standing.subproblem.MetricInequality;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Finds {@link MetricCuts} on the union of one path for each of some attacks of a scenario. The best union is a
 * prize-collecting Steiner tree, with NFVs as costs and volumes as prizes. From a random attack it grows as in the
 * shortest-path heuristic (Takahashi and Matsuyama, Math. Japonica 24, 1980): the attack whose path adds the least capacity
 * for its volume joins next. Not thread-safe.
 */
public final class PathUnionSeparator {
    /** What passing a node costs at most, in NFVs, so that the cuts are short. */
    private static final double TIE_BREAK = 0.003;

    /** The weight of earlier points. A cut that also avoids their NFVs is not dodged by going back to them. */
    private static final double MEMORY = 0.1;

    private static final double DECAY = 0.1;

    /** A node with more NFVs than this may be taken as the failed one. */
    private static final double HEAVY = 1;

    /** How far weights and prizes are disturbed, relatively, so that the unions differ. */
    private static final double WEIGHT_NOISE = 0.3;

    private static final double PRIZE_NOISE = 1;

    /** A union with so many NFVs to spare will hardly become violated by growing. */
    private static final double MOST_SURPLUS = 3;

    private final StandingProblem problem;
    private final IndexedInstance instance;
    private final SplittableRandom random;
    private final double[] average;

    // By count.
    private final double[] running;
    private final double[] value;
    private final double[] handled;

    /** The counts on the union, and those of them that run. The latter suffice to tell whether a cut is violated. */
    private final BitSet passed = new BitSet();

    private final BitSet used = new BitSet();

    private final List<ShortestPathTree> trees = new ArrayList<>();

    /** For each of the trees that the present scenario uses, one of its attacks. */
    private final List<IndexedAttack> owners = new ArrayList<>();

    private int[] attacks = {};
    private int[] treeOf = {};
    private int scenario = -1;

    /** By node, what its weight is multiplied by: noise, or 0 if it is taken to have failed. */
    private double[] factor = {};

    // The union so far, in NFVs of the size by which it is measured.
    private double unit;
    private double volume;
    private double offered;
    private double heaviest;

    private long work;

    /** What the attacks that share a tree have in common. A barred source does not count: no path passes it again. */
    private record Destination(int attackClass, int target, BitSet barred) {}

    public PathUnionSeparator(StandingProblem problem, long seed) {
        this.problem = problem;
        instance = problem.instance();
        random = new SplittableRandom(seed);
        average = new double[problem.size()];
        running = new double[average.length];
        value = new double[average.length];
        handled = new double[average.length];
    }

    /** Notes a point of the search. */
    public void remember(double[] point) {
        for (int j = 0; j < average.length; j++) {
            average[j] += DECAY * (point[j] - average[j]);
        }
    }

    /** Grows one union, and tells whether it gave any cuts. */
    public boolean separate(int newScenario, double[] point, Consumer<Inequality> cuts) {
        turnTo(newScenario);
        if (attacks.length == 0) {
            return false;
        }
        int next = random.nextInt(attacks.length);
        setValues(instance.attack(attacks[next]), point);
        var left = new BitSet();
        left.set(0, attacks.length);
        double mostViolated = Tolerance.LEAST_TREE_VIOLATION;
        Optional<Inequality> best = Optional.empty();
        while (next >= 0 && offered - heaviest - volume / unit < MOST_SURPLUS) {
            left.clear(next);
            join(next);
            next = mostPromising(left);
            if (next < 0 || distance(next) > 0) {
                double violation = MetricCuts.deepest(problem, metric(used), point, 0)
                        .map(cut -> cut.violation(point))
                        .orElse(0.0);
                if (violation > mostViolated) {
                    best = MetricCuts.deepest(problem, metric(passed), point, 0);
                    best.ifPresent(cuts);
                    mostViolated = violation;
                }
            }
        }
        return best.isPresent();
    }

    public long work() {
        return work;
    }

    private void turnTo(int newScenario) {
        if (newScenario == scenario) {
            return;
        }
        scenario = newScenario;
        attacks = instance.activeAttacks(scenario);
        treeOf = new int[attacks.length];
        owners.clear();
        Map<Destination, Integer> numbers = new HashMap<>();
        for (int a = 0; a < attacks.length; a++) {
            IndexedAttack attack = instance.attack(attacks[a]);
            BitSet barred = Indices.setOf(attack.barred());
            barred.clear(attack.source());
            var destination = new Destination(instance.classes().of(attacks[a]), attack.target(), barred);
            treeOf[a] = numbers.computeIfAbsent(destination, first -> owners.size());
            if (treeOf[a] == owners.size()) {
                owners.add(attack);
            }
        }
        while (trees.size() < owners.size()) {
            trees.add(new ShortestPathTree(instance.graph()));
        }
        work += 100L * attacks.length;
    }

    // Measures in one of the seed's types. A rounding counts a larger NFV as several, and a smaller as more than its
    // size.
    private void setValues(IndexedAttack seed, double[] point) {
        int[] types = Indices.of(seed.types());
        unit = types.length == 0 ? seed.volume() : problem.capacity(types[random.nextInt(types.length)]);
        double premium = 1 + random.nextDouble();
        double most = random.nextBoolean() ? Math.ceil(seed.volume() / unit) : Double.POSITIVE_INFINITY;
        double[] noise = new double[problem.nodeCount()];
        List<Integer> heavy = new ArrayList<>();
        for (int v = 0; v < noise.length; v++) {
            double sum = 0;
            for (int n = 0; n < problem.typeCount(); n++) {
                int j = problem.count(n, v);
                double size = problem.capacity(n) / unit;
                running[j] = point[j] + problem.installed(j);
                value[j] = size < 1 ? Math.min(1, premium * size) : Math.min(most, size);
                sum += running[j] * value[j];
            }
            noise[v] = 1 + WEIGHT_NOISE * (random.nextDouble() - 0.5);
            if (sum > HEAVY) {
                heavy.add(v);
            }
        }
        if (problem.hasFailures() && !heavy.isEmpty() && random.nextBoolean()) {
            noise[heavy.get(random.nextInt(heavy.size()))] = 0;
        }
        passed.stream().forEach(j -> handled[j] = 0);
        passed.clear();
        used.clear();
        volume = 0;
        offered = 0;
        heaviest = 0;
        factor = noise;
        for (int t = 0; t < owners.size(); t++) {
            IndexedAttack owner = owners.get(t);
            double[] weight = new double[noise.length];
            Arrays.setAll(weight, v -> weight(owner, v));
            work += trees.get(t).grow(owner.target(), weight) + 10L * value.length;
        }
    }

    /** What a node adds to the union, for the attacks of one tree. */
    private double weight(IndexedAttack owner, int v) {
        if (v != owner.source() && Arrays.binarySearch(owner.barred(), v) >= 0) {
            return 0;
        }
        double sum = 0;
        for (int n = owner.types().nextSetBit(0); n >= 0; n = owner.types().nextSetBit(n + 1)) {
            int j = problem.count(n, v);
            if (!passed.get(j) && problem.isUsable(j)) {
                sum += (running[j] + MEMORY * average[j]) * value[j] + TIE_BREAK;
            }
        }
        return sum * factor[v];
    }

    private double distance(int a) {
        int source = instance.attack(attacks[a]).source();
        ShortestPathTree tree = trees.get(treeOf[a]);
        return instance.isBarred(attacks[a], source) ? tree.beyond(source) : tree.distance(source);
    }

    /** An attack that is on the union already, or one that makes its rounding violated, or else the best bargain. */
    private int mostPromising(BitSet left) {
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        double spare = problem.hasFailures() ? Math.max(1, heaviest) : 0;
        for (int a = left.nextSetBit(0); a >= 0; a = left.nextSetBit(a + 1)) {
            double distance = distance(a);
            if (distance <= 0) {
                return a;
            }
            double prize = instance.attack(attacks[a]).volume() / unit;
            double violation = Math.ceil(volume / unit + prize) + spare - offered - distance;
            double score =
                    violation > 0 ? MOST_SURPLUS + violation : prize - distance + PRIZE_NOISE * random.nextDouble();
            if (score > most) {
                most = score;
                best = a;
            }
            work += 15;
        }
        return best;
    }

    private void join(int a) {
        IndexedAttack attack = instance.attack(attacks[a]);
        ShortestPathTree tree = trees.get(treeOf[a]);
        volume += attack.volume();
        List<Integer> entered = new ArrayList<>();
        for (int v = attack.source(); v >= 0; v = tree.next(v)) {
            if (!instance.isBarred(attacks[a], v) && pass(attack, v)) {
                entered.add(v);
            }
            work += 15;
        }
        for (int t = 0; t < owners.size() && !entered.isEmpty(); t++) {
            for (int v : entered) {
                trees.get(t).lower(v, weight(owners.get(t), v));
            }
            work += trees.get(t).update();
        }
    }

    /** Adds an attack to a node's counts, and tells whether any of them is new to the union. */
    private boolean pass(IndexedAttack attack, int v) {
        boolean grew = false;
        double added = 0;
        for (int n = attack.types().nextSetBit(0); n >= 0; n = attack.types().nextSetBit(n + 1)) {
            int j = problem.count(n, v);
            if (problem.isUsable(j)) {
                handled[j] += attack.volume();
                if (!passed.get(j)) {
                    grew = true;
                    passed.set(j);
                    used.set(j, running[j] > 0);
                    added += running[j] * value[j];
                }
            }
        }
        offered += added;
        heaviest = Math.max(heaviest, added);
        return grew;
    }

    // With one unit of flow for each attack, an NFV weighs what it can filter of the attacks that pass it.
    private MetricInequality metric(BitSet some) {
        int[] counts = Indices.of(some);
        double[] weights = new double[counts.length];
        Arrays.setAll(weights, i -> Math.min(handled[counts[i]], problem.capacity(problem.typeOf(counts[i]))));
        work += 300 + 100L * counts.length;
        return new MetricInequality(new Inequality(counts, weights, volume * (1 - Tolerance.NOISE)));
    }
}

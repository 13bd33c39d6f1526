package io.nfvplacer.internal.standing.subproblem;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Lines;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.SparseVector;
import io.nfvplacer.internal.solve.LazyBackend;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Random standing defences, and all their plans by trying every placement in every case against every path. */
public final class TinyStandingProblems {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private TinyStandingProblems() {}

    /** A ring with a chord, with one or two types, kinds, prices, installed NFVs and barred ends. */
    public static StandingProblem draw(Random random) {
        int types = 1 + random.nextInt(2);
        int nodes = types == 1 ? 5 : 4;
        int[] tails = IntStream.rangeClosed(0, nodes).map(link -> link % nodes).toArray();
        int[] heads = Arrays.stream(tails).map(v -> (v + 1) % nodes).toArray();
        heads[nodes] = 1 + random.nextInt(nodes - 1);
        int scenarios = 1 + random.nextInt(3);
        boolean kinds = random.nextBoolean();
        List<IndexedAttack> attacks = new ArrayList<>();
        for (int k = scenarios + random.nextInt(4); k > 0; k--) {
            var handlers = new BitSet();
            handlers.set(kinds ? random.nextInt(types) : 0, types);
            int source = random.nextInt(nodes);
            int target = (source + 1 + random.nextInt(nodes - 1)) % nodes;
            double volume = (1 + random.nextInt(28)) / 16.0;
            attacks.add(new IndexedAttack(source, target, volume, handlers).in(k % scenarios, IndexedCase.NO_FAILURE));
        }
        var instance = new IndexedInstance(
                Digraph.of(nodes, tails, heads, unlimited(tails.length), false),
                unlimited(nodes),
                catalogue(random, types, nodes),
                Lines.barringEnds(attacks, random.nextInt(8) == 0, random.nextInt(8) == 0));
        return new StandingProblem(instance, scenarios == 1 || random.nextBoolean());
    }

    private static double[] unlimited(int size) {
        return DoubleStream.generate(() -> NO_LIMIT).limit(size).toArray();
    }

    private static NfvCatalogue catalogue(Random random, int types, int nodes) {
        double[][] cost = new double[types][];
        Arrays.setAll(
                cost,
                n -> random.ints(nodes, 5 + 4 * n, 9 + 4 * n).asDoubleStream().toArray());
        double[][] spare = new double[nodes][];
        Arrays.setAll(spare, v -> new double[] {(1 + random.nextInt(3)) / 2.0});
        long[][] installed = new long[types][];
        Arrays.setAll(
                installed,
                n -> random.longs(nodes, 0, 8).map(eighth -> eighth / 7).toArray());
        double[] capacity = Arrays.copyOf(new double[] {1, 1.5 + random.nextInt(6) / 4.0}, types);
        return new NfvCatalogue(
                capacity, cost, Arrays.copyOf(new double[][] {{0.5}, {1}}, types), spare, installed, true);
    }

    /** A search whose backend gives up at once. Only a heuristic asks it, so no proof may suffer. */
    public static StandingSearch search(StandingProblem problem) {
        var givesUp = new SolverBackend() {
            @Override
            public String name() {
                return "gives-up";
            }

            @Override
            public SolveResult solve(SolveRequest request) {
                return SolveResult.stopped(null, Double.NEGATIVE_INFINITY);
            }
        };
        SolveContext context = SolveContext.start(new LazyBackend(() -> givesUp), 1, NO_LIMIT, () -> false);
        var incumbent =
                new Incumbent(problem.instance(), Objective.STOP_EVERYTHING, context, 0, IncumbentListener.NONE);
        return new StandingSearch(problem, new CaseOracle(problem, () -> false), incumbent, context);
    }

    /** A point anywhere within the bounds, with half its counts 0. */
    public static double[] fractionalPoint(StandingProblem problem, Random random) {
        return IntStream.range(0, problem.size())
                .mapToDouble(j -> random.nextInt(2) * random.nextDouble() * problem.upper(j))
                .toArray();
    }

    /** Every whole point that holds (1.1). */
    static List<double[]> placements(StandingProblem problem) {
        List<double[]> points = List.of(new double[problem.size()]);
        for (int j = 0; j < problem.size(); j++) {
            List<double[]> longer = new ArrayList<>();
            for (double[] point : points) {
                for (double[] next = point.clone();
                        problem.site(next, problem.nodeOf(j)).fits();
                        next[j]++) {
                    if (next[j] <= problem.upper(j)) {
                        longer.add(next.clone());
                    }
                }
            }
            points = longer;
        }
        return points;
    }

    /** Every placement that stops every case. */
    public static List<double[]> plans(StandingProblem problem) {
        return placements(problem).stream()
                .filter(point -> stopsEveryCase(problem, point))
                .toList();
    }

    public static double optimum(StandingProblem problem) {
        return plans(problem).stream().mapToDouble(problem::cost).min().orElse(NO_LIMIT);
    }

    public static boolean stopsEveryCase(StandingProblem problem, double[] point) {
        int failures = problem.hasFailures() ? problem.instance().nodeCount() : 0;
        return IntStream.range(0, problem.instance().scenarioCount())
                .allMatch(s -> IntStream.range(IndexedCase.NO_FAILURE, failures)
                        .allMatch(failed -> stops(problem, point, new IndexedCase(s, failed))));
    }

    /** By a linear program that hands each count's capacity to the attacks that its type handles. */
    static boolean stops(StandingProblem problem, double[] point, IndexedCase which) {
        IndexedInstance instance = problem.instance();
        var lp = new Simplex(() -> false);
        SparseVector[] loads = new SparseVector[problem.size()];
        Arrays.setAll(loads, j -> new SparseVector());
        for (int k : instance.activeAttacks(which.scenario())) {
            int[] share = new int[problem.size()];
            for (int j = 0; j < share.length; j++) {
                int v = problem.nodeOf(j);
                boolean may = instance.attack(k).types().get(problem.typeOf(j))
                        && !instance.isBarred(k, v)
                        && v != which.failed();
                share[j] = lp.addColumn(0, 0, may ? NO_LIMIT : 0, new SparseVector());
                loads[j].add(share[j], 1);
            }
            new PathConstraints(instance).forEachPath(k, path -> {
                var terms = new SparseVector();
                Arrays.stream(path)
                        .flatMap(v -> Arrays.stream(problem.countsAt(v)))
                        .forEach(j -> terms.add(share[j], 1));
                lp.addRow(terms, instance.attack(k).volume(), NO_LIMIT);
                return true;
            });
        }
        for (int j = 0; j < loads.length; j++) {
            lp.addRow(loads[j], 0, problem.capacity(problem.typeOf(j)) * (point[j] + problem.installed(j)));
        }
        return lp.solve() == Simplex.Termination.OPTIMAL;
    }
}

package io.nfvplacer.internal.standing.subproblem;

import io.nfvplacer.internal.graph.NodeCutFinder;
import io.nfvplacer.internal.instance.AttackClasses;
import io.nfvplacer.internal.instance.CapacityPool;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Benders subproblem of one scenario: can given NFVs stop it? One point and failure is much like the last, so it
 * keeps its {@link FilteringProgram} and only changes the capacities. Not thread-safe.
 */
final class BendersSubproblem {
    /** With more scenarios than this, their programs would fill the memory, so none is kept. */
    private static final int MOST_PROGRAMS = 1000;

    private final StandingProblem problem;
    private final List<CapacityPool> pools;
    private final List<FilteringProgram.FilterableAttack> attacks = new ArrayList<>();
    private final NodeCutFinder cuts;
    private final PathConstraints paths;
    private final BooleanSupplier stop;
    private @Nullable FilteringProgram program;
    private long work;

    BendersSubproblem(
            StandingProblem problem, int scenario, NodeCutFinder cuts, PathConstraints paths, BooleanSupplier stop) {
        this.problem = problem;
        this.cuts = cuts;
        this.paths = paths;
        this.stop = stop;
        AttackClasses classes = problem.instance().classes();
        pools = CapacityPool.all(classes, scenario);
        for (int k : problem.instance().activeAttacks(scenario)) {
            int[] own = IntStream.range(0, pools.size())
                    .filter(p -> pools.get(p).holds(classes.of(k)))
                    .toArray();
            attacks.add(new FilteringProgram.FilterableAttack(k, own, new ArrayList<>()));
        }
        attacks.sort(Comparator.comparingInt(one -> classes.of(one.attack())));
    }

    /** Shares that are known to hold (1.3). */
    CaseFiltering filtering(List<IndexedPlan.Share> shares) {
        return new CaseFiltering(shares, pools, problem.instance().classes());
    }

    /** Decides a point, which may be fractional, with a node failed. */
    Verdict solve(double[] point, int failed) {
        if (stop.getAsBoolean()) {
            return new Verdict.Open();
        }
        double[][] capacity = capacities(point, failed);
        boolean warm = program != null;
        Verdict verdict = run(capacity, one -> one.solve(capacity, this::filtering));
        if (warm && !verdict.isClearAt(problem, point, failed)) {
            // Its rows were scaled for an earlier point, which may be too different.
            program = null;
            return run(capacity, one -> one.solve(capacity, this::filtering));
        }
        return verdict;
    }

    /** See {@link FilteringProgram#probe}. */
    Optional<MetricInequality> probe(double[] point, int failed) {
        double[][] capacity = capacities(point, failed);
        return run(capacity, one -> one.probe(capacity));
    }

    private double[][] capacities(double[] point, int failed) {
        double[][] capacity = new double[pools.size()][problem.nodeCount()];
        for (int p = 0; p < capacity.length; p++) {
            for (int v = 0; v < capacity[p].length; v++) {
                capacity[p][v] =
                        v == failed ? 0 : problem.capacity(point, pools.get(p).types(), v);
            }
        }
        work += 3L * capacity.length * point.length;
        return capacity;
    }

    private <T> T run(double[][] capacity, Function<FilteringProgram, T> question) {
        FilteringProgram one =
                program != null ? program : new FilteringProgram(problem, attacks, capacity, cuts, paths, stop);
        work -= one.work() + cuts.work() + paths.work();
        T answer = question.apply(one);
        work += one.work() + cuts.work() + paths.work();
        program = one.isCluttered() || problem.instance().scenarioCount() > MOST_PROGRAMS ? null : one;
        return answer;
    }

    /** About how many elementary steps all solves have taken. */
    long work() {
        return work;
    }
}

package io.nfvplacer.internal.standing.heuristic;

import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.feasibility.Feasibility;
import io.nfvplacer.internal.feasibility.Shortfall;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import io.nfvplacer.internal.standing.subproblem.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a plan of any whole point: starts what each broken case lacks, and then takes away what no case needs. */
public final class Augmentation implements PrimalHeuristic {
    private static final double ROUNDING_EFFORT = 0.35;

    /** A point is worth rounding once a round of cuts raises the objective by no more than this part of it. */
    private static final double SETTLED = 0.02;

    /** A count is rounded up once it is within this of the next whole number. */
    private static final double ROUND_UP = 0.7;

    private final StandingSearch search;
    private final StandingProblem problem;
    private double lastValue;
    private boolean thinned;

    public Augmentation(StandingSearch search) {
        this.search = search;
        problem = search.problem();
    }

    /**
     * Offers a first plan, or returns cases that no plan stops. Where the NFVs for earlier cases take the room that a
     * later one needs, the cases that got stuck are planned together, and their NFVs go first.
     */
    public List<IndexedCase> findPlan() {
        double[] point = new double[problem.size()];
        List<IndexedCase> hard = new ArrayList<>();
        for (IndexedCase stuck = complete(point); stuck != null; stuck = complete(point)) {
            if (hard.contains(stuck) || search.context().shouldStop()) {
                return List.of();
            }
            hard.add(stuck);
            var together = new CaseExpansion(problem.instance(), hard);
            Feasibility answer = Shortfall.decide(together.instance(), search.context());
            if (!(answer instanceof Feasibility.Possible possible)) {
                return answer instanceof Feasibility.Impossible ? hard : List.of();
            }
            IndexedPlan lean = Trimming.withoutIdleStarts(together.instance(), possible.plan());
            together.split(lean).forEach(search.oracle()::remember);
            double[] earlier = point;
            point = problem.point(lean.starts());
            raiseTowards(point, j -> earlier[j]);
        }
        search.offer(point);
        return List.of();
    }

    @Override
    public String name() {
        return "augmentation";
    }

    @Override
    public double effort() {
        return ROUNDING_EFFORT;
    }

    @Override
    public long run(ColumnGeneration relaxation, MasterPoint point) {
        double value = point.value();
        // On a large network this takes seconds, so it waits until a round of cuts has given a bound to report.
        if (!thinned && lastValue > 0 && value != lastValue) {
            thinned = true;
            thinOutBest();
        }
        long before = search.oracle().work();
        if (value != lastValue && value <= (1 + SETTLED) * lastValue) {
            round(point.counts());
        }
        lastValue = value;
        return search.oracle().work() - before;
    }

    /** Offers a plan near a fractional point. */
    void round(double[] fractional) {
        double[] point = new double[fractional.length];
        raiseTowards(point, j -> Math.floor(fractional[j] + ROUND_UP));
        if (complete(point) == null) {
            thinOut(point, fractional);
        }
    }

    /** Offers the best plan without the NFVs that no case needs. */
    private void thinOutBest() {
        search.incumbent().best().ifPresent(best -> {
            search.oracle().remember(best);
            thinOut(problem.point(best.starts()), new double[problem.size()]);
        });
    }

    // The counts that spend most beyond the fractional point's go first.
    private void thinOut(double[] point, double[] fractional) {
        List<Integer> order = IntStream.range(0, point.length)
                .filter(j -> point[j] > fractional[j] + Tolerance.SOLVER)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> problem.cost(j) * (fractional[j] - point[j])))
                .toList();
        for (int j : order) {
            if (!search.context().shouldStop()) {
                ReverseDeletion.lower(search.oracle(), point, j, 0, () -> {});
            }
        }
        if (search.oracle().check(point, 1).isEmpty()) {
            search.offer(point);
        }
    }

    // As far as (1.1) allows.
    private void raiseTowards(double[] point, IntToDoubleFunction wanted) {
        for (int j = 0; j < point.length; j++) {
            double missing = wanted.applyAsDouble(j) - point[j];
            if (missing > 0) {
                point[j] +=
                        Math.min(missing, problem.site(point, problem.nodeOf(j)).room(problem.typeOf(j)));
            }
        }
    }

    // Raises a point until it stops every case, or returns the case at which it had to give up.
    private @Nullable IndexedCase complete(double[] point) {
        while (true) {
            List<CaseOracle.BrokenCase> broken = search.oracle().check(point, 1);
            if (broken.isEmpty()) {
                return null;
            } else if (search.context().shouldStop()
                    || !provideFor(broken.get(0).which(), point)) {
                return broken.get(0).which();
            }
        }
    }

    private boolean provideFor(IndexedCase which, double[] point) {
        IndexedInstance instance = problem.instance();
        NfvCatalogue onTop = new IndexedPlan(problem.starts(point), List.of()).installedIn(instance.catalogue());
        var alone = new CaseExpansion(instance.withCatalogue(onTop), List.of(which));
        if (!(Shortfall.decide(alone.instance(), search.context()) instanceof Feasibility.Possible possible)) {
            return false;
        }
        IndexedPlan added = Trimming.withoutIdleStarts(alone.instance(), possible.plan());
        added.starts().forEach(start -> point[problem.count(start.type(), start.node())] += (double) start.count());
        alone.split(added).forEach(search.oracle()::remember);
        return search.oracle().check(which, point) instanceof Verdict.Stopped;
    }
}

package io.nfvplacer.internal.standing.heuristic;

import io.nfvplacer.internal.auto.heuristic.Diving;
import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import io.nfvplacer.internal.auto.master.BranchingBound;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.RestrictedMaster;
import io.nfvplacer.internal.auto.master.WarmStart;
import io.nfvplacer.internal.graph.LightestPathOracle;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.standing.cut.CaseSeparation;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * {@link Diving} on the counts alone. After each rounding, the cases add the cuts that the new point violates. Once there is
 * a good plan, most dives keep the greater part of it, as in large neighbourhood search. Not thread-safe.
 */
public final class CutAndDive implements PrimalHeuristic {
    private static final double EFFORT = 3;

    /** A point is worth a dive once a round of cuts raises the objective by no more than this part of it. */
    private static final double SETTLED = 0.01;

    /** The most rounds of cuts after a rounding. With fewer, a dive learns too late what it needs, and ends dear. */
    private static final int CUT_ROUNDS = 3;

    /** The chance that a dive keeps nothing of the best plan. */
    private static final double AFRESH = 0.1;

    /** Any other dive gives up between so many sites, and with this chance they are neighbours. */
    private static final int LEAST_FREE = 8;

    private static final int MOST_FREE = 25;
    private static final double NEARBY = 0.5;

    private final StandingSearch search;
    private final StandingProblem problem;
    private final CaseSeparation cases;
    private final Diving diving = new Diving(this::solve);
    private final SplittableRandom random = new SplittableRandom(1);

    /** A plan that is as cheap as the best. Moving among such plans leads to cheaper ones. */
    private double @Nullable [] current;

    private double cutoff;
    private double lastValue;
    private boolean settled;

    public CutAndDive(StandingSearch search, CaseSeparation cases) {
        this.search = search;
        this.cases = cases;
        problem = search.problem();
    }

    @Override
    public String name() {
        return diving.name();
    }

    @Override
    public double effort() {
        return EFFORT;
    }

    @Override
    public long run(ColumnGeneration relaxation, MasterPoint point) {
        long before = cases.work();
        boolean first = !settled;
        settled |= point.value() != lastValue && point.value() <= (1 + SETTLED) * lastValue;
        lastValue = point.value();
        if (settled) {
            Optional<IndexedPlan> best = search.incumbent().best();
            if (first || best.isEmpty() || random.nextDouble() < AFRESH) {
                cutoff = search.incumbent().cutoff(0);
                diving.run(relaxation, point);
            } else {
                if (current == null
                        || Tolerance.exceeds(
                                problem.cost(current), search.incumbent().value())) {
                    current = problem.point(best.get().starts());
                }
                diveNear(current, relaxation);
            }
        }
        return cases.work() - before;
    }

    private void diveNear(double[] plan, ColumnGeneration relaxation) {
        RestrictedMaster master = relaxation.master();
        List<BranchingBound> before = master.bounds();
        WarmStart basis = master.warmStart();
        List<Integer> sites = sites(plan);
        int free = Math.min(sites.size() * 2 / 3 + 1, random.nextInt(LEAST_FREE, MOST_FREE + 1));
        List<BranchingBound> kept = new ArrayList<>();
        for (int v : sites.subList(Math.min(free, sites.size()), sites.size())) {
            for (int j : problem.countsAt(v)) {
                if (plan[j] > 0) {
                    kept.add(BranchingBound.atLeast(new int[] {j}, plan[j]));
                }
            }
        }
        cutoff = problem.cost(plan) * (1 + Tolerance.SOLVER);
        MasterPoint start = master.restrict(kept) ? solve(relaxation) : null;
        if (start != null) {
            diving.run(relaxation, start);
        }
        master.restrict(before);
        master.startFrom(basis);
    }

    /** A plan's sites: at random, or by their distance from one of them. */
    private List<Integer> sites(double[] plan) {
        double[] key = random.doubles(problem.nodeCount()).toArray();
        List<Integer> sites = problem.starts(plan).stream()
                .map(IndexedPlan.Start::node)
                .distinct()
                .toList();
        if (!sites.isEmpty() && random.nextDouble() < NEARBY) {
            key = new LightestPathOracle(problem.instance().graph())
                    .distances(sites.get(random.nextInt(sites.size())), key);
        }
        double[] distance = key;
        return sites.stream()
                .sorted(Comparator.comparingDouble(v -> distance[v]))
                .toList();
    }

    private @Nullable MasterPoint solve(ColumnGeneration relaxation) {
        for (int round = 0; ; round++) {
            MasterPoint point = relaxation.solve(cutoff, 0).point();
            if (point == null) {
                return null;
            }
            boolean whole = point.fractionalCounts(Tolerance.SOLVER).length == 0;
            List<Inequality> cuts = cases.enforce(point);
            if (cuts.isEmpty() && whole) {
                current = Arrays.stream(point.counts()).map(Math::rint).toArray();
            } else if (cuts.isEmpty() && round < CUT_ROUNDS) {
                cuts = cases.cuts(point);
            }
            relaxation.master().age();
            if (cuts.stream().filter(relaxation.master()::addCut).count() == 0) {
                return point;
            }
        }
    }
}

package io.nfvplacer.internal.standing.heuristic;

import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.standing.cut.MetricPool;
import io.nfvplacer.internal.standing.cut.PathUnionSeparator;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Row-weighting local search (Gao, Yao, Weise and Li, Eur. J. Oper. Res. 246, 2015), on the cuts instead of a set cover.
 * It swaps NFVs while staying cheaper than the best plan, and a cut weighs more for each step that it stays violated.
 * A point that holds all cuts goes to the known metric inequalities, the path unions and last the oracle, which makes
 * it the best plan or adds cuts. Not thread-safe.
 */
public final class RowWeighting implements PrimalHeuristic {
    /** The effort that it always gets, and what it gets on top while it keeps finding plans. */
    private static final double SEARCH_EFFORT = 3;

    private static final double SUCCESS_EFFORT = 3;

    /** With a wider gap than this, a dive comes down faster than swaps would. */
    private static final double WIDE_GAP = 0.4;

    private static final long WORK_PER_RUN = 1_000_000;
    private static final int MOST_SAMPLED = 30;
    private static final int CHECK_WORK = 200;
    private static final int TENURE = 3;

    /** So many unions must give no cut before the oracle is asked. */
    private static final int UNIONS = 2;

    /** The most cuts that one point gets from known metric inequalities. */
    private static final int FROM_POOL = 5;

    /** One large NFV can displace millions of small ones, so moves in a row take ever more at once. */
    private static final double GROWTH = 1.05;

    private final StandingSearch search;
    private final StandingProblem problem;
    private final Consumer<Inequality> onCut;
    private final SplittableRandom random = new SplittableRandom(1);
    private final PathUnionSeparator unions;
    private final WeightedCuts cuts;
    private final MetricPool metrics;
    private final double[] point;
    private final long[] movedAt;

    /** The counts that are positive and cost something. */
    private final BitSet used = new BitSet();

    private double cost;
    private double bestCost = Double.POSITIVE_INFINITY;

    private @Nullable IndexedPlan unpublished;
    private long step;
    private long stepOfLastPlan;
    private long work;

    public RowWeighting(StandingSearch search, MetricPool metrics, Consumer<Inequality> onCut) {
        this.search = search;
        this.onCut = onCut;
        this.metrics = metrics;
        problem = search.problem();
        unions = new PathUnionSeparator(problem, 2);
        cuts = new WeightedCuts(problem.size());
        point = cuts.point();
        movedAt = new long[point.length];
    }

    @Override
    public String name() {
        return "row weighting";
    }

    @Override
    public double effort() {
        return SEARCH_EFFORT + SUCCESS_EFFORT * stepOfLastPlan / (step + 1);
    }

    @Override
    public long run(ColumnGeneration relaxation, MasterPoint start) {
        if (relaxation.master().bounds().isEmpty()) {
            relaxation.pricedRows().stream().filter(row -> row.row().side() > 0).forEach(row -> cuts.add(row.row()));
        }
        return search.incumbent().gap() < WIDE_GAP ? run(WORK_PER_RUN) : WORK_PER_RUN;
    }

    /** Searches for about so much work, and returns how much it took. It follows plans that others have found. */
    long run(long budget) {
        long began = work();
        if (Tolerance.exceeds(bestCost, search.incumbent().value())) {
            bestCost = search.incumbent().value();
            moveTo(problem.point(search.incumbent().best().orElseThrow().starts()));
            makeRoom(-1);
        }
        while (work() - began < budget && !search.context().shouldStop()) {
            step();
        }
        // A descent passes many plans, and checking one costs more than finding the next.
        if (unpublished != null) {
            search.offer(unpublished);
            work += (long) CHECK_WORK
                    * unpublished.failovers().size()
                    * unpublished.shares().size();
            unpublished = null;
        }
        return work() - began;
    }

    private long work() {
        return work
                + cuts.work()
                + unions.work()
                + metrics.work()
                + search.oracle().work();
    }

    private void step() {
        step++;
        work += 200;
        if (cuts.allHold()) {
            examine();
        } else {
            int added = bestAddition(cuts.press(random));
            if (added >= 0) {
                move(added, 1);
                makeRoom(added);
            }
        }
    }

    /** Looks for cuts that the point violates. If there are none, it moves on to a cheaper one. */
    private void examine() {
        int scenarios = problem.instance().scenarioCount();
        metrics.separate(point, true, FROM_POOL).forEach(this::add);
        int first = random.nextInt(scenarios);
        for (int i = 0; i < UNIONS && cuts.allHold() && !search.context().shouldStop(); i++) {
            unions.separate((first + i) % scenarios, point, this::add);
        }
        if (cuts.allHold()) {
            askOracle();
        }
        if (cuts.allHold()) {
            remove(-1, 1);
            makeRoom(-1);
        }
    }

    private void askOracle() {
        List<CaseOracle.BrokenCase> broken = search.oracle().check(point, 1);
        if (broken.isEmpty() && Tolerance.exceeds(bestCost, cost)) {
            unpublished = search.oracle().plan(point);
            stepOfLastPlan = step;
            bestCost = cost;
        }
        metrics.add(broken, point).forEach(this::add);
    }

    private void add(Inequality cut) {
        onCut.accept(cut);
        cuts.add(cut);
    }

    private void moveTo(double[] other) {
        for (int j = 0; j < point.length; j++) {
            move(j, other[j] - point[j]);
        }
        cost = problem.cost(point);
    }

    private void move(int count, double change) {
        if (change != 0) {
            cuts.move(count, change);
            cost += change * problem.cost(count);
            used.set(count, point[count] > 0 && problem.cost(count) > 0);
            movedAt[count] = step;
        }
    }

    private int bestAddition(Inequality row) {
        double[] gains = cuts.gains();
        int best = -1;
        double most = -1;
        int tenure = random.nextInt(TENURE + 1) + 1;
        for (int j : row.counts()) {
            if (point[j] < problem.upper(j)) {
                double gain = step - movedAt[j] > tenure ? gains[j] / (problem.cost(j) + Tolerance.SOLVER) : 0;
                if (gain > most || (gain == most && movedAt[j] < movedAt[best])) {
                    most = gain;
                    best = j;
                }
            }
        }
        return best;
    }

    // Removes other NFVs until the node has room for the one just added, and the point is cheaper than the best plan.
    private void makeRoom(int added) {
        if (added >= 0 && problem.typeCount() > 1) {
            int v = problem.nodeOf(added);
            for (double most = 1; !problem.site(point, v).fits(); most *= GROWTH) {
                takeAway(problem.count(random.nextInt(problem.typeCount()), v), most);
            }
        }
        boolean removed = true;
        for (double most = 1; removed && !Tolerance.exceeds(bestCost, cost); most *= GROWTH) {
            removed = remove(added, most) || remove(-1, most);
        }
    }

    private void takeAway(int count, double most) {
        move(count, -Math.min(point[count], Math.floor(most)));
    }

    private boolean remove(int spared, double most) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        int[] candidates = Indices.of(used);
        for (int i = 0; i < Math.min(candidates.length, MOST_SAMPLED); i++) {
            int at = i + random.nextInt(candidates.length - i);
            int j = candidates[at];
            candidates[at] = candidates[i];
            double loss =
                    j == spared ? Double.POSITIVE_INFINITY : cuts.loss(j, least * problem.cost(j)) / problem.cost(j);
            if (loss < least || (loss == least && best >= 0 && movedAt[j] < movedAt[best])) {
                least = loss;
                best = j;
            }
        }
        if (best >= 0) {
            takeAway(best, most);
        }
        return best >= 0;
    }
}

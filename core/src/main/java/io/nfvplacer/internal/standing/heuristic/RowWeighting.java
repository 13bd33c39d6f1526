package io.nfvplacer.internal.standing.heuristic;

import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.standing.cut.MetricCuts;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Row-weighting local search (Gao, Yao, Weise and Li, Eur. J. Oper. Res. 246, 2015), on the cuts instead of a set cover.
 * It swaps NFVs while staying cheaper than the best plan, and a cut weighs more for each step that it stays violated.
 * A point that holds all cuts goes to the oracle, which makes it the best plan or adds cuts. Not thread-safe.
 */
public final class RowWeighting implements PrimalHeuristic {
    /** The effort that it always gets, and what it gets on top while it keeps finding plans. */
    private static final double SEARCH_EFFORT = 0.7;

    private static final double SUCCESS_EFFORT = 1.3;

    private static final long WORK_PER_RUN = 100_000;
    private static final int MOST_ROWS = 6000;
    private static final int MOST_SAMPLED = 30;
    private static final int CHECK_WORK = 5000;
    private static final int TENURE = 3;

    /** One large NFV can displace millions of small ones, so removals in a row take ever more at once. */
    private static final double GROWTH = 1.05;

    /** What a violated cut costs beside its deficit, so that one is rather mended than many helped a little. */
    private static final double VIOLATION = 0.3;

    private final StandingSearch search;
    private final StandingProblem problem;
    private final Consumer<Inequality> onCut;
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] point;
    private final long[] movedAt;
    private final Incidence[] incidence;
    private final List<WeightedRow> rows = new ArrayList<>();
    private final List<WeightedRow> violated = new ArrayList<>();
    private double cost;
    private double bestCost = Double.POSITIVE_INFINITY;
    private @Nullable IndexedPlan unpublished;
    private long step;
    private long work;
    private long stepOfLastPlan;

    private static final class WeightedRow {
        final Inequality row;
        double deficit;
        double weight = 1;
        long violatedAt;
        boolean listed;

        WeightedRow(Inequality row) {
            this.row = row;
        }
    }

    /** The rows that hold a count, and its coefficients there. */
    private static final class Incidence {
        WeightedRow[] rows = {};
        double[] coefficients = {};
        int size;

        void add(WeightedRow row, double coefficient) {
            if (size == rows.length) {
                rows = Arrays.copyOf(rows, 2 * size + 8);
                coefficients = Arrays.copyOf(coefficients, rows.length);
            }
            rows[size] = row;
            coefficients[size++] = coefficient;
        }
    }

    public RowWeighting(StandingSearch search, Consumer<Inequality> onCut) {
        this.search = search;
        this.onCut = onCut;
        problem = search.problem();
        point = new double[problem.size()];
        movedAt = new long[point.length];
        incidence = new Incidence[point.length];
        Arrays.setAll(incidence, j -> new Incidence());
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
        return run(WORK_PER_RUN);
    }

    /** Searches for about so much work, and returns how much it took. It follows plans that others have found. */
    long run(long budget) {
        long began = work + search.oracle().work();
        if (Tolerance.exceeds(bestCost, search.incumbent().value())) {
            bestCost = search.incumbent().value();
            double[] best =
                    problem.point(search.incumbent().best().orElseThrow().starts());
            for (int j = 0; j < point.length; j++) {
                move(j, best[j] - point[j]);
            }
            makeRoom(-1);
        }
        while (work + search.oracle().work() - began < budget
                && !search.context().shouldStop()) {
            step();
        }
        // A descent passes many plans, and checking one costs more than finding the next.
        if (unpublished != null) {
            search.offer(unpublished);
            work += (long) unpublished.failovers().size() * CHECK_WORK;
            unpublished = null;
        }
        return work + search.oracle().work() - began;
    }

    private void step() {
        step++;
        work += 100 + point.length;
        violated.removeIf(row -> {
            row.listed = row.deficit > Tolerance.SOLVER;
            return !row.listed;
        });
        if (violated.isEmpty()) {
            askOracle();
            return;
        }
        for (WeightedRow row : violated) {
            row.weight++;
            row.violatedAt = step;
        }
        int added = bestAddition(violated.get(random.nextInt(violated.size())).row);
        if (added >= 0) {
            move(added, 1);
            makeRoom(added);
        }
    }

    private void askOracle() {
        List<CaseOracle.BrokenCase> broken = search.oracle().check(point, 1);
        if (broken.isEmpty() && Tolerance.exceeds(bestCost, cost)) {
            unpublished = search.oracle().plan(point);
            stepOfLastPlan = step;
            bestCost = cost;
        }
        MetricCuts.of(problem, broken, point, Tolerance.SOLVER).forEach(this::add);
        if (violated.isEmpty()) {
            remove(-1, 1);
            makeRoom(-1);
        }
    }

    private void add(Inequality cut) {
        onCut.accept(cut);
        if (rows.size() == MOST_ROWS) {
            rows.sort((a, b) -> Long.compare(b.violatedAt, a.violatedAt));
            rows.subList(MOST_ROWS / 2, MOST_ROWS).clear();
            Arrays.setAll(incidence, j -> new Incidence());
            rows.forEach(this::index);
        }
        var row = new WeightedRow(cut);
        row.deficit = cut.violation(point);
        row.violatedAt = step;
        row.listed = true;
        violated.add(row);
        rows.add(row);
        index(row);
    }

    private void index(WeightedRow row) {
        for (int i = 0; i < row.row.counts().length; i++) {
            incidence[row.row.counts()[i]].add(row, row.row.weights()[i]);
        }
    }

    private void move(int count, double change) {
        if (change != 0) {
            point[count] += change;
            cost = problem.cost(point);
            movedAt[count] = step;
            Incidence holding = incidence[count];
            for (int i = 0; i < holding.size; i++) {
                WeightedRow row = holding.rows[i];
                row.deficit -= change * holding.coefficients[i];
                if (row.deficit > Tolerance.SOLVER && !row.listed) {
                    row.listed = true;
                    violated.add(row);
                }
            }
            work += 2L * holding.size + point.length;
        }
    }

    private int bestAddition(Inequality row) {
        int best = -1;
        double most = -1;
        int tenure = random.nextInt(TENURE + 1) + 1;
        for (int j : row.counts()) {
            if (point[j] < problem.upper(j)) {
                double gain = 0;
                for (int i = 0; i < violated.size() && step - movedAt[j] > tenure; i++) {
                    WeightedRow other = violated.get(i);
                    int at = Arrays.binarySearch(other.row.counts(), j);
                    gain += at < 0
                            ? 0
                            : other.weight
                                    * (penalty(other.deficit)
                                            - penalty(other.deficit - other.row.weights()[at]));
                }
                work += 10L * violated.size();
                gain /= problem.cost(j) + Tolerance.SOLVER;
                if (gain > most || (gain == most && movedAt[j] < movedAt[best])) {
                    most = gain;
                    best = j;
                }
            }
        }
        return best;
    }

    private static double penalty(double deficit) {
        return deficit > Tolerance.SOLVER ? VIOLATION + deficit : 0;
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
        int[] used = new int[point.length];
        int size = 0;
        for (int j = 0; j < point.length; j++) {
            used[size] = j;
            size += point[j] > 0 && j != spared && problem.cost(j) > 0 ? 1 : 0;
        }
        for (int i = 0; i < Math.min(size, MOST_SAMPLED); i++) {
            int at = i + random.nextInt(size - i);
            int j = used[at];
            used[at] = used[i];
            double loss = loss(j, least * problem.cost(j)) / problem.cost(j);
            if (loss < least || (loss == least && movedAt[j] < movedAt[best])) {
                least = loss;
                best = j;
            }
        }
        if (best >= 0) {
            takeAway(best, most);
        }
        return best >= 0;
    }

    // What the weighted violation rises by without one NFV. The sum is given up past the limit.
    private double loss(int count, double limit) {
        Incidence holding = incidence[count];
        double loss = 0;
        int i = 0;
        for (; i < holding.size && loss <= limit; i++) {
            WeightedRow row = holding.rows[i];
            loss += row.weight * (penalty(row.deficit + holding.coefficients[i]) - penalty(row.deficit));
        }
        work += 2L * i;
        return loss;
    }
}

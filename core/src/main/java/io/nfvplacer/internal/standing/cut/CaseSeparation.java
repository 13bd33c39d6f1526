package io.nfvplacer.internal.standing.cut;

import io.nfvplacer.internal.auto.ConstraintHandler;
import io.nfvplacer.internal.auto.cut.CutPool;
import io.nfvplacer.internal.auto.cut.CutSeparator;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Gives the master the cases' cuts. A whole point goes to the oracle. Any other meets the known metric inequalities, some
 * path unions, and a few of the oracle's probes. Not thread-safe.
 */
public final class CaseSeparation implements ConstraintHandler, CutSeparator {
    private static final int MOST_BROKEN = 3;

    /** A round takes at most so many cuts from each source, and asks the oracle only if the known inequalities give few. */
    private static final int ENOUGH = 30;

    private static final int FEW = 20;

    private static final int UNIONS_PER_SCENARIO = 3;
    private static final Round AT_ROOT = new Round(30, 5, Integer.MAX_VALUE);
    private static final Round ELSEWHERE = new Round(2, 3, 3);

    /** The oracle sees the point shrunk by up to this much, and so finds inequalities that only their rounding violates. */
    private static final double SHRINK = 0.03;

    /** The nodes with the most capacity are failed, each weighed up to this much more at random. */
    private static final double JITTER = 0.5;

    /** Below the root, the work that separation may take for each unit that the master takes. */
    private static final double EFFORT = 1;

    private final StandingSearch search;
    private final StandingProblem problem;
    private final ColumnGeneration relaxation;
    private final CutPool pool;
    private final MetricPool metrics;
    private final PathUnionSeparator unions;
    private final List<List<Inequality>> resourceRows;
    private final SplittableRandom random = new SplittableRandom(1);
    private long workInTree;
    private int scenario;

    /** The unions to grow beyond those for each scenario, and the failures to probe in each of at most so many scenarios. */
    private record Round(int unions, int failures, int scenarios) {}

    public CaseSeparation(StandingSearch search, ColumnGeneration relaxation, CutPool pool, MetricPool metrics) {
        this.search = search;
        this.relaxation = relaxation;
        this.pool = pool;
        this.metrics = metrics;
        problem = search.problem();
        unions = new PathUnionSeparator(problem, 1);
        resourceRows = IntStream.range(0, problem.nodeCount())
                .mapToObj(problem::resourceRows)
                .toList();
    }

    @Override
    public List<Inequality> enforce(MasterPoint point) {
        unions.remember(point.counts());
        List<Inequality> overfilled = Arrays.stream(point.sites())
                .mapToObj(resourceRows::get)
                .flatMap(List::stream)
                .filter(row -> row.violation(point) > Tolerance.NOISE)
                .toList();
        if (!overfilled.isEmpty() || point.fractionalCounts(Tolerance.SOLVER).length > 0) {
            return overfilled;
        }
        double[] counts = Arrays.stream(point.counts()).map(Math::rint).toArray();
        List<CaseOracle.BrokenCase> broken = search.oracle().check(counts, MOST_BROKEN);
        if (broken.isEmpty()) {
            search.offer(counts);
        }
        return metrics.add(broken, counts);
    }

    @Override
    public String name() {
        return "metric inequalities";
    }

    @Override
    public long separate(MasterPoint point, double[] congestion, double allowed, Consumer<Inequality> cuts) {
        if (relaxation.master().bounds().isEmpty()) {
            separate(point.counts(), AT_ROOT, cuts);
        } else if (workInTree < EFFORT * relaxation.work()) {
            workInTree -= work();
            separate(point.counts(), ELSEWHERE, cuts);
            workInTree += work();
        }
        return 0;
    }

    /** One round of cuts for a heuristic. */
    public List<Inequality> cuts(MasterPoint point) {
        separate(point.counts(), ELSEWHERE, cut -> pool.add(cut, point.problem()));
        return pool.violatedBy(point, ENOUGH);
    }

    private void separate(double[] point, Round round, Consumer<Inequality> cuts) {
        int scenarios = Math.min(problem.instance().scenarioCount(), round.scenarios());
        List<Inequality> known = metrics.separate(point, false, ENOUGH);
        known.forEach(cuts);
        int found = 0;
        for (int i = 0;
                i < round.unions() + scenarios * UNIONS_PER_SCENARIO
                        && found < ENOUGH + scenarios
                        && !search.context().shouldStop();
                i++) {
            found += unions.separate(nextScenario(), point, cuts) ? 1 : 0;
        }
        if (known.size() < FEW) {
            for (int i = 0; i < scenarios && !search.context().shouldStop(); i++) {
                probe(nextScenario(), point, round.failures(), cuts);
            }
        }
    }

    private int nextScenario() {
        scenario = (scenario + 1) % problem.instance().scenarioCount();
        return scenario;
    }

    private void probe(int which, double[] point, int probes, Consumer<Inequality> cuts) {
        double[] weight = new double[problem.nodeCount()];
        Arrays.setAll(weight, v -> problem.capacity(point, v) * (1 + JITTER * random.nextDouble()));
        List<Integer> failures = IntStream.range(0, problem.hasFailures() ? weight.length : 0)
                .filter(v -> weight[v] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -weight[v]))
                .limit(probes)
                .toList();
        double[] shrunk = point.clone();
        double by = SHRINK * random.nextDouble();
        Arrays.setAll(shrunk, j -> point[j] * (1 - by));
        for (int v : failures.isEmpty() ? List.of(IndexedCase.NO_FAILURE) : failures) {
            if (!search.context().shouldStop()) {
                search.oracle()
                        .probe(new IndexedCase(which, v), shrunk)
                        .flatMap(metric -> metrics.add(metric, point))
                        .ifPresent(cuts);
            }
        }
    }

    /** About how many elementary steps separation has taken, the oracle's other work included. */
    public long work() {
        return unions.work() + metrics.work() + search.oracle().work();
    }
}

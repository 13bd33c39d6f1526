package io.nfvplacer.internal.standing.cut;

import io.nfvplacer.internal.auto.ConstraintHandler;
import io.nfvplacer.internal.auto.cut.CutSeparator;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Gives the master the cases' cuts: at a whole point the oracle's, and at others those of path unions too. Not thread-safe. */
public final class CaseSeparation implements ConstraintHandler, CutSeparator {
    private static final int MOST_BROKEN = 3;
    private static final int MOST_BROKEN_AT_ROOT = 20;

    /** Below the root, the work that each separator may take for each unit that the master takes. */
    private static final double UNION_EFFORT = 0.5;

    private static final double ORACLE_EFFORT = 0.3;

    private final StandingSearch search;
    private final StandingProblem problem;
    private final ColumnGeneration relaxation;
    private final PathUnionSeparator unions;
    private final List<List<Inequality>> resourceRows;
    private long oracleWork;
    private int nextScenario;

    public CaseSeparation(StandingSearch search, ColumnGeneration relaxation) {
        this.search = search;
        this.relaxation = relaxation;
        problem = search.problem();
        unions = new PathUnionSeparator(problem);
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
        return MetricCuts.of(problem, broken, counts, 0);
    }

    @Override
    public String name() {
        return "metric inequalities";
    }

    @Override
    public long separate(MasterPoint point, double[] congestion, double allowed, Consumer<Inequality> cuts) {
        int scenarios = problem.instance().scenarioCount();
        boolean root = relaxation.master().bounds().isEmpty();
        double earned = root ? Double.POSITIVE_INFINITY : (double) relaxation.work();
        for (int i = 0;
                i < scenarios
                        && unions.work() < UNION_EFFORT * earned
                        && !search.context().shouldStop();
                i++) {
            unions.separate(nextScenario, point.counts(), cuts);
            nextScenario = (nextScenario + 1) % scenarios;
        }
        if (oracleWork < ORACLE_EFFORT * earned) {
            int most = root ? MOST_BROKEN_AT_ROOT + scenarios : MOST_BROKEN;
            oracleWork -= search.oracle().work();
            List<CaseOracle.BrokenCase> broken = search.oracle().check(point.counts(), most);
            oracleWork += search.oracle().work();
            MetricCuts.of(problem, broken, point.counts(), 0).forEach(cuts);
        }
        return 0;
    }
}

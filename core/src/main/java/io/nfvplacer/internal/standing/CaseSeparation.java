package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.program.ResourceRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Gives the master the rows that its point violates. Not thread-safe. */
final class CaseSeparation {
    private static final int MOST_CUTS = 20;

    /** With fewer violated cuts in the pool than this, new ones are sought. */
    private static final int FEW_CUTS = 3;

    /** Below the root, the work that each separator may take for each unit that the master and the pool take. */
    private static final double UNION_EFFORT = 0.3;

    private static final double ORACLE_EFFORT = 0.2;

    private final StandingSearch search;
    private final StandingProblem problem;
    private final BendersMaster master;
    private final CountRowPool pool = new CountRowPool();
    private final List<CountRow> resources;
    private final PathUnionSeparator unions;
    private long oracleWork;
    private int nextScenario;

    CaseSeparation(StandingSearch search, BendersMaster master) {
        this.search = search;
        this.master = master;
        problem = search.problem();
        resources = resourceRows(problem);
        unions = new PathUnionSeparator(problem);
    }

    // The rows (1.1) that the bounds do not imply. They are added lazily too, since few nodes ever fill up.
    private static List<CountRow> resourceRows(StandingProblem problem) {
        List<CountRow> resources = new ArrayList<>();
        for (int v = 0; problem.typeCount() > 1 && v < problem.instance().nodeCount(); v++) {
            int[] counts = IntStream.range(problem.count(0, v), problem.count(0, v + 1))
                    .toArray();
            double[] most = Arrays.stream(counts).mapToDouble(problem::upper).toArray();
            for (ResourceRow packing : ResourceRow.strongest(problem.instance().catalogue(), v, most)) {
                double[] weights =
                        Arrays.stream(packing.size()).map(size -> -size).toArray();
                resources.add(new CountRow(counts, weights, -packing.room() * (1 + Tolerance.NOISE)));
            }
        }
        return resources;
    }

    /** Keeps a cut that was found elsewhere. */
    void offer(CountRow cut) {
        pool.add(cut);
    }

    /** The rows (1.1) that a point violates. */
    List<CountRow> violatedResourceRows(double[] point) {
        return resources.stream().filter(row -> row.activity(point) < row.side).toList();
    }

    /** Adds cuts from the pool or the separators, and tells whether there were any. At the root it spares no effort. */
    boolean addCuts(double[] point, boolean root) {
        int scenarios = problem.instance().scenarioCount();
        int most = (MOST_CUTS + scenarios) * (root ? 2 : 1);
        unions.remember(point);
        List<CountRow> cuts = root ? List.of() : pool.violatedBy(point, most);
        if (cuts.size() < FEW_CUTS) {
            long before = unions.work() + oracleWork;
            double earned = root ? Double.POSITIVE_INFINITY : (double) (master.work() + pool.work());
            for (int i = 0;
                    i < scenarios
                            && unions.work() < UNION_EFFORT * earned
                            && !search.context().shouldStop();
                    i++) {
                unions.separate(nextScenario, point, pool::add);
                nextScenario = (nextScenario + 1) % scenarios;
            }
            if (oracleWork < ORACLE_EFFORT * earned) {
                oracleWork -= search.oracle().work();
                cuts(search.oracle().check(point, root ? most / 2 : FEW_CUTS), point);
                oracleWork += search.oracle().work();
            }
            cuts = unions.work() + oracleWork > before ? pool.violatedBy(point, most) : cuts;
        }
        return add(cuts, point);
    }

    /** The cuts that refute a point in these cases. They go to the pool too. */
    List<CountRow> cuts(List<CaseOracle.BrokenCase> broken, double[] point) {
        List<CountRow> cuts = new ArrayList<>();
        for (CaseOracle.BrokenCase one : broken) {
            one.proof()
                    .flatMap(proof -> MetricCuts.deepest(problem, proof, point, 0))
                    .ifPresent(cuts::add);
        }
        cuts.forEach(pool::add);
        return cuts;
    }

    /** Adds those of some rows that the master can tell from the point, and tells whether there were any. */
    boolean add(List<CountRow> rows, double[] point) {
        boolean added = false;
        for (CountRow row : rows) {
            if (row.activity(point) < row.side - Tolerance.SOLVER / 10 && master.add(row)) {
                added = true;
                search.context().counters().cuts().incrementAndGet();
            }
        }
        return added;
    }

    long work() {
        return pool.work() + unions.work() + oracleWork;
    }
}

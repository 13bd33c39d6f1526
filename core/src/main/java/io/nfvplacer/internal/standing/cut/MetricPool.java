package io.nfvplacer.internal.standing.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.MetricInequality;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The metric inequalities that the oracle has found. Each cost a linear program, and holds for every failure and every
 * rounding, so it gives other cuts at other points. Not thread-safe.
 */
public final class MetricPool {
    private static final int MOST_KEPT = 1000;

    private final StandingProblem problem;

    /** Those that gave a cut last come last. */
    private final Set<MetricInequality> metrics = new LinkedHashSet<>();

    private long work;

    public MetricPool(StandingProblem problem) {
        this.problem = problem;
    }

    /** Keeps the proofs of broken cases, and returns the deepest cut of each. */
    public List<Inequality> add(List<CaseOracle.BrokenCase> broken, double[] point) {
        return broken.stream()
                .flatMap(one -> one.proof().flatMap(metric -> add(metric, point)).stream())
                .toList();
    }

    /** Keeps one inequality, and returns its deepest cut. */
    Optional<Inequality> add(MetricInequality metric, double[] point) {
        keep(metric);
        return MetricCuts.deepest(problem, metric, point, 0);
    }

    private void keep(MetricInequality metric) {
        metrics.remove(metric);
        metrics.add(metric);
        if (metrics.size() > MOST_KEPT) {
            metrics.remove(metrics.iterator().next());
        }
    }

    /**
     * At most so many cuts, from the most recent inequalities first. A whole point that holds an inequality holds its
     * roundings too. A fractional one may miss them, unless it has a whole NFV to spare.
     */
    public List<Inequality> separate(double[] point, boolean whole, int most) {
        List<Inequality> cuts = new ArrayList<>();
        List<MetricInequality> all = new ArrayList<>(metrics);
        for (int i = all.size() - 1; i >= 0 && cuts.size() < most; i--) {
            MetricInequality metric = all.get(i);
            int length = metric.running().counts().length;
            work += 2L * length;
            if (metric.surplus(problem, point) < (whole ? 0 : metric.largestWeight())) {
                work += 100L * length;
                MetricCuts.deepest(problem, metric, point, Tolerance.LEAST_METRIC_DISTANCE)
                        .ifPresent(cut -> {
                            cuts.add(cut);
                            keep(metric);
                        });
            }
        }
        return cuts;
    }

    public long work() {
        return work;
    }
}

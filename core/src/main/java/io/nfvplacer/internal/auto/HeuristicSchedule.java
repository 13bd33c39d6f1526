package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Comparator;
import java.util.List;

/**
 * Gives each heuristic its share of the search, and the one with the largest share the first turn. Work is counted in
 * steps, not seconds, so that runs repeat.
 */
final class HeuristicSchedule {
    /** Even an attempt that ends at once counts as this much. */
    private static final long LEAST_WORK = 1000;

    private final List<PrimalHeuristic> heuristics;
    private final ColumnGeneration relaxation;
    private final SolveContext context;
    private final long[] spent;
    private long spentInRelaxation;

    HeuristicSchedule(List<PrimalHeuristic> heuristics, ColumnGeneration relaxation, SolveContext context) {
        this.heuristics = heuristics.stream()
                .sorted(Comparator.comparingDouble(PrimalHeuristic::effort).reversed())
                .toList();
        this.relaxation = relaxation;
        this.context = context;
        spent = new long[heuristics.size()];
    }

    void runDue(MasterPoint point) {
        long searchWork = relaxation.work() - spentInRelaxation;
        for (int i = 0; i < spent.length; i++) {
            while (spent[i] < heuristics.get(i).effort() * searchWork && !context.shouldStop()) {
                long before = relaxation.work();
                String activity = context.log().turnTo(heuristics.get(i).name());
                spent[i] += LEAST_WORK + heuristics.get(i).run(relaxation, point) + relaxation.work() - before;
                spentInRelaxation += relaxation.work() - before;
                context.log().turnTo(activity);
            }
        }
    }
}

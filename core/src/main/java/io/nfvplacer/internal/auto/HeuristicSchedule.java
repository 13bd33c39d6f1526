package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.spi.Monitor;
import java.util.List;

/** Gives each heuristic its share of the search. Work is counted in steps, not seconds, so that runs repeat. */
final class HeuristicSchedule {
    /** Even an attempt that ends at once counts as this much. */
    private static final long LEAST_WORK = 1000;

    private final List<PrimalHeuristic> heuristics;
    private final ColumnGeneration relaxation;
    private final Monitor monitor;
    private final long[] spent;
    private long spentInRelaxation;

    HeuristicSchedule(List<PrimalHeuristic> heuristics, ColumnGeneration relaxation, Monitor monitor) {
        this.heuristics = heuristics;
        this.relaxation = relaxation;
        this.monitor = monitor;
        spent = new long[heuristics.size()];
    }

    /** Runs the heuristics that are due, given the work that the search has done outside the relaxation. */
    void runDue(MasterPoint point, long otherWork) {
        long searchWork = relaxation.work() - spentInRelaxation + otherWork;
        for (int i = 0; i < spent.length; i++) {
            while (spent[i] < heuristics.get(i).effort() * searchWork && !monitor.shouldStop()) {
                long before = relaxation.work();
                spent[i] += LEAST_WORK + heuristics.get(i).run(relaxation, point) + relaxation.work() - before;
                spentInRelaxation += relaxation.work() - before;
            }
        }
    }
}

package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.cut.CutPool;
import io.nfvplacer.internal.auto.cut.MulticutSeparator;
import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.auto.master.RestrictedMaster;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Arrays;
import java.util.List;

/**
 * The vertex multicut problem, as a linear relaxation on the counts alone: each path of an attack that may not leak needs
 * one NFV. Its rounds of cuts take milliseconds where the master's take seconds, so it goes first. Where volumes are too
 * small to fill an NFV it is nearly exact, and its solution is mostly whole.
 */
final class MulticutRelaxation {
    private static final int MOST_ROUNDS = 60;
    private static final int CUTS_PER_ROUND = 100;
    private static final CutPool.Selection CUT_SELECTION = new CutPool.Selection(Double::sum, 0.002, 0.8);

    private final RestrictedMaster master;
    private final double[] counts;

    /** Solves it, and raises the incumbent's bound. */
    MulticutRelaxation(MasterProblem problem, Incumbent incumbent, SolveContext context, DebugSolution debug) {
        int[] stopped = Arrays.stream(problem.attacks())
                .filter(k -> !problem.mayLeak(k))
                .toArray();
        var separator = new MulticutSeparator(problem, stopped);
        var pool = new CutPool(CUT_SELECTION);
        MasterProblem countsAlone = MasterProblem.onCountsAlone(problem.instance(), problem.objective());
        master = new RestrictedMaster(MasterPoint.of(countsAlone, IndexedPlan.NONE), context::shouldStop);
        var relaxation = new ColumnGeneration(master, context);
        double[] last = new double[problem.size()];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            ColumnGeneration.Result result = relaxation.solve(Double.POSITIVE_INFINITY, 0);
            MasterPoint point = result.point();
            if (point == null) {
                break;
            }
            debug.checkBound(List.of(), result.bound());
            incumbent.raiseBound(Math.min(result.bound(), incumbent.value()));
            last = point.counts();
            master.age();
            separator.separate(point, relaxation.congestion(), Double.POSITIVE_INFINITY, cut -> pool.add(cut, problem));
            List<Inequality> cuts = pool.violatedBy(point, CUTS_PER_ROUND);
            cuts.forEach(debug::checkCut);
            if (cuts.stream().filter(master::addCut).count() == 0) {
                break;
            }
        }
        counts = last;
        incumbent.log("multicut relaxation");
    }

    /** The rows that have mattered lately. */
    List<Inequality> rows() {
        return master.cuts();
    }

    /** Its solution, which may be fractional. */
    double[] counts() {
        return counts;
    }
}

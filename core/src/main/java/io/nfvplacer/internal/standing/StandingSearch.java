package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;

/** What the parts of one solve share: the problem, its oracle, and the best plan. Not thread-safe. */
record StandingSearch(StandingProblem problem, CaseOracle oracle, Incumbent incumbent, SolveContext context) {
    /** Offers a whole point that has just passed the oracle. The checker, which shares no code with that, decides. */
    void offer(double[] point) {
        if (problem.cost(point) < incumbent.value()) {
            IndexedPlan plan = oracle.plan(point);
            if (Checker.stopsEveryCase(problem.instance(), plan, problem.hasFailures())) {
                incumbent.offer(plan, 0);
            }
        }
    }
}

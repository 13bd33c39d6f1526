package io.nfvplacer.internal.standing.subproblem;

import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;

/** What the parts of one solve share: the problem, its oracle, and the best plan. Not thread-safe. */
public record StandingSearch(StandingProblem problem, CaseOracle oracle, Incumbent incumbent, SolveContext context) {
    /** Offers a whole point that has just passed the oracle. */
    public void offer(double[] point) {
        if (problem.cost(point) < incumbent.value()) {
            offer(oracle.plan(point));
        }
    }

    /** Offers a plan. The checker, which knows nothing of the oracle, decides. */
    public void offer(IndexedPlan plan) {
        if (Checker.stopsEveryCase(problem.instance(), plan, problem.hasFailures())) {
            incumbent.offerWithLeak(plan, "the standing search", 0);
        }
    }
}

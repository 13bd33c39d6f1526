package io.nfvplacer.internal.full;

import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.plan.Observer;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.run.Run;

/** Solves Model 1. */
public final class FullModel {
    private FullModel() {}

    /** Solves by the method {@code auto}, to a relative gap. */
    public static Verdict solve(Problem problem, Run run, double gap, Observer observer) {
        return solve(problem, Baseline.COMPACT, run, gap, observer);
    }

    /** Solves by a baseline, to a relative gap. */
    public static Verdict solve(Problem problem, Baseline method, Run run, double gap, Observer observer) {
        var incumbent = new Incumbent(problem, run, gap, observer);
        if (problem.threats().length == 0) {
            incumbent.offer(Defence.NONE);
        } else if (method.search(problem, run, incumbent)) {
            return Verdict.INFEASIBLE;
        }
        return new Verdict(
                incumbent.best().map(plan -> Trimming.minimal(problem, plan, run::shouldStop)), incumbent.bound());
    }
}

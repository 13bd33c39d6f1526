package io.nfvplacer.internal.full;

import io.nfvplacer.internal.feasibility.Feasibility;
import io.nfvplacer.internal.feasibility.Shortfall;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.plan.Observer;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.run.Faults;
import io.nfvplacer.internal.run.Run;
import java.util.Optional;

/** Solves Model 1. */
public final class FullModel {
    private FullModel() {}

    /** Solves by the method {@code auto}, to a relative gap. */
    public static Verdict solve(Problem problem, Run run, double gap, Observer observer) {
        var incumbent = new Incumbent(problem, run, gap, observer);
        return Auto.search(problem, run, incumbent) ? Verdict.INFEASIBLE : verdict(problem, run, incumbent);
    }

    /** Solves by a baseline, to a relative gap. */
    public static Verdict solve(Problem problem, Baseline method, Run run, double gap, Observer observer) {
        var incumbent = new Incumbent(problem, run, gap, observer);
        if (problem.threats().length == 0) {
            incumbent.offer(Defence.NONE);
        } else if (method.search(problem, run, incumbent)) {
            // Solvers have said "infeasible" of programs that they gave up on, so it is proven again in another way.
            Feasibility feasibility = new Shortfall(problem, run).decide(problem);
            if (feasibility instanceof Feasibility.Possible) {
                throw Faults.of(run, "called a feasible program infeasible");
            } else if (feasibility instanceof Feasibility.Impossible) {
                return Verdict.INFEASIBLE;
            }
        }
        return verdict(problem, run, incumbent);
    }

    private static Verdict verdict(Problem problem, Run run, Incumbent incumbent) {
        Defence plan = incumbent.best().orElse(null);
        if (plan != null) {
            Defence trimmed = Trimming.minimal(problem, plan, run::shouldStop);
            incumbent.offer(trimmed);
            plan = Checker.stopsEverything(problem, trimmed) ? trimmed : plan;
        }
        return new Verdict(Optional.ofNullable(plan), incumbent.bound());
    }
}

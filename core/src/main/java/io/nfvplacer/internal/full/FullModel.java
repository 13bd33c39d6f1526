package io.nfvplacer.internal.full;

import io.nfvplacer.internal.feasibility.Feasibility;
import io.nfvplacer.internal.feasibility.Shortfall;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Observer;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.solve.BackendFaults;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Optional;

/** Solves Model 1. */
public final class FullModel {
    private FullModel() {}

    /** Solves by the method {@code auto}, to a relative gap. */
    public static FullResult solve(IndexedInstance instance, SolveContext context, double gap, Observer observer) {
        var incumbent = new Incumbent(instance, context, gap, observer);
        return Auto.search(instance, context, incumbent)
                ? FullResult.INFEASIBLE
                : verdict(instance, context, incumbent);
    }

    /** Solves by a baseline, to a relative gap. */
    public static FullResult solve(
            IndexedInstance instance, Baseline method, SolveContext context, double gap, Observer observer) {
        var incumbent = new Incumbent(instance, context, gap, observer);
        if (instance.activeAttacks().length == 0) {
            incumbent.offer(IndexedPlan.NONE);
        } else if (method.search(instance, context, incumbent)) {
            // Solvers have said "infeasible" of programs that they gave up on, so it is proven again in another way.
            Feasibility feasibility = new Shortfall(instance, context).decide(instance);
            if (feasibility instanceof Feasibility.Possible) {
                throw BackendFaults.of(context, "called a feasible program infeasible");
            } else if (feasibility instanceof Feasibility.Impossible) {
                return FullResult.INFEASIBLE;
            }
        }
        return verdict(instance, context, incumbent);
    }

    private static FullResult verdict(IndexedInstance instance, SolveContext context, Incumbent incumbent) {
        IndexedPlan plan = incumbent.best().orElse(null);
        if (plan != null) {
            IndexedPlan trimmed = Trimming.minimal(instance, plan, context::shouldStop);
            incumbent.offer(trimmed);
            plan = Checker.stopsEverything(instance, trimmed) ? trimmed : plan;
        }
        return new FullResult(Optional.ofNullable(plan), incumbent.bound());
    }
}

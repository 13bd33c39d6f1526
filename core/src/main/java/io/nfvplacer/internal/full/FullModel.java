package io.nfvplacer.internal.full;

import io.nfvplacer.internal.auto.Auto;
import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.solve.MipSolve;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Optional;

/** Solves Model 1. */
public final class FullModel {
    private FullModel() {}

    /** Solves by the method {@code auto}, to a relative gap. */
    public static FullResult solve(
            IndexedInstance instance,
            AutoSettings settings,
            SolveContext context,
            double gap,
            IncumbentListener listener) {
        var incumbent = new Incumbent(instance, Objective.STOP_EVERYTHING, context, gap, listener);
        boolean infeasible = Auto.search(instance, context, incumbent, settings);
        // Only numerical trouble leaves it open with time to spare. The compact program may do better.
        if (!infeasible && !incumbent.isClosed() && !context.shouldStop()) {
            infeasible = Baseline.COMPACT.search(instance, context, incumbent, MipSolve::solveEvenWithoutBackend);
        }
        return infeasible ? FullResult.INFEASIBLE : result(instance, context, incumbent);
    }

    /** Solves by a baseline, to a relative gap. */
    public static FullResult solve(
            IndexedInstance instance, Baseline method, SolveContext context, double gap, IncumbentListener listener) {
        var incumbent = new Incumbent(instance, Objective.STOP_EVERYTHING, context, gap, listener);
        if (instance.activeAttacks().length == 0) {
            incumbent.offer(IndexedPlan.NONE, "no attack");
        } else if (method.search(instance, context, incumbent, MipSolve::solve)) {
            return FullResult.INFEASIBLE;
        }
        return result(instance, context, incumbent);
    }

    /** The incumbent's plan without the filtering that no path needs, and its bound. */
    public static FullResult result(IndexedInstance instance, SolveContext context, Incumbent incumbent) {
        IndexedPlan plan = incumbent.best().orElse(null);
        if (plan != null) {
            IndexedPlan trimmed = Trimming.minimal(instance, plan, context::shouldStop);
            incumbent.offer(trimmed, "trimming");
            plan = Checker.stopsEverything(instance, trimmed) ? trimmed : plan;
        } else if (!context.shouldStop() && context.fault().isPresent()) {
            throw context.fault().get();
        }
        return new FullResult(Optional.ofNullable(plan), incumbent.bound());
    }
}

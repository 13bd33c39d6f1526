package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.auto.Auto;
import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.full.Baseline;
import io.nfvplacer.internal.full.FullModel;
import io.nfvplacer.internal.full.FullResult;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import java.util.List;
import java.util.Optional;

/** Solves Model 1 for several scenarios, for the failure of any one node, or for both. */
public final class StandingModel {
    private final StandingSearch search;
    private final SolveContext whole;

    /** Prepares one solve, to a relative gap. */
    public StandingModel(
            IndexedInstance instance, boolean failures, SolveContext context, double gap, IncumbentListener listener) {
        var problem = new StandingProblem(instance, failures);
        var incumbent = new Incumbent(instance, Objective.STOP_EVERYTHING, context, gap, listener);
        whole = context;
        search = new StandingSearch(
                problem, new CaseOracle(problem, context::shouldStop), incumbent, context.until(incumbent::isClosed));
    }

    /**
     * Improves on a plan that stops every case, by the method {@code auto}, however many cases there are. The result
     * has a plan unless the checker refuses the first and the search finds none.
     */
    public static FullResult improve(
            IndexedInstance instance,
            boolean failures,
            IndexedPlan start,
            SolveContext context,
            double gap,
            IncumbentListener listener) {
        if (!failures && instance.scenarioCount() <= 1) {
            var incumbent = new Incumbent(instance, Objective.STOP_EVERYTHING, context, gap, listener);
            incumbent.offer(start, "an earlier plan");
            Auto.search(instance, context, incumbent, AutoSettings.DEFAULT);
            return FullModel.result(instance, context, incumbent);
        }
        var model = new StandingModel(instance, failures, context, gap, listener);
        model.search.offer(start);
        model.search.incumbent().best().ifPresent(model.search.oracle()::remember);
        return model.solve().full();
    }

    /** Solves by the method {@code auto}. */
    public StandingResult solve() {
        return result(BranchAndBendersCut.search(search));
    }

    /** Solves by the plain method on top of a baseline. */
    public StandingResult solve(Baseline method) {
        return result(CaseGeneration.search(search, method));
    }

    private StandingResult result(List<IndexedCase> impossible) {
        if (!impossible.isEmpty()) {
            return new StandingResult(new FullResult(Optional.empty(), Double.POSITIVE_INFINITY), impossible);
        }
        IndexedPlan best = search.incumbent().best().orElse(null);
        if (best != null) {
            return new StandingResult(
                    new FullResult(Optional.of(best), search.incumbent().bound()), List.of());
        } else if (!whole.shouldStop() && whole.fault().isPresent()) {
            throw whole.fault().get();
        }
        return new StandingResult(
                new FullResult(Optional.empty(), search.incumbent().bound()), List.of());
    }
}

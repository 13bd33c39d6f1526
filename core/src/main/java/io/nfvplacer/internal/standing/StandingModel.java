package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.full.Baseline;
import io.nfvplacer.internal.full.FullResult;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.standing.heuristic.ReverseDeletion;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.StandingProblem;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import java.util.Arrays;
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
            return new StandingResult(
                    new FullResult(Optional.empty(), Double.POSITIVE_INFINITY), List.of(), impossible);
        }
        IndexedPlan best = search.incumbent().best().orElse(null);
        if (best != null) {
            return withUnneeded(best);
        } else if (!whole.shouldStop() && whole.fault().isPresent()) {
            throw whole.fault().get();
        }
        return new StandingResult(
                new FullResult(Optional.empty(), search.incumbent().bound()), List.of(), List.of());
    }

    // A negative count stands for installed NFVs that have stopped.
    private StandingResult withUnneeded(IndexedPlan best) {
        StandingProblem problem = search.problem();
        CaseOracle oracle = search.oracle();
        double[] started = problem.point(best.starts());
        double[] point = started.clone();
        IndexedPlan[] lean = {best};
        oracle.remember(best);
        for (int j = 0; j < point.length; j++) {
            ReverseDeletion.lower(
                    oracle, point, j, started[j] - problem.installed(j), () -> lean[0] = oracle.plan(started));
        }
        double[] stopped = new double[point.length];
        Arrays.setAll(stopped, j -> started[j] - point[j]);
        List<IndexedPlan.Start> unneeded = problem.starts(stopped);
        boolean checked = !unneeded.isEmpty() && holdsWithout(lean[0], stopped);
        var full = new FullResult(
                Optional.of(checked ? lean[0] : best), search.incumbent().bound());
        return new StandingResult(full, checked ? unneeded : List.of(), List.of());
    }

    private boolean holdsWithout(IndexedPlan plan, double[] stopped) {
        StandingProblem problem = search.problem();
        NfvCatalogue all = problem.instance().catalogue();
        long[][] kept = new long[all.typeCount()][problem.instance().nodeCount()];
        for (int j = 0; j < stopped.length; j++) {
            kept[problem.typeOf(j)][problem.nodeOf(j)] = (long) (problem.installed(j) - stopped[j]);
        }
        IndexedInstance rest = problem.instance()
                .withCatalogue(
                        new NfvCatalogue(all.capacity(), all.cost(), all.need(), all.spare(), kept, all.wholeCosts()));
        return Checker.stopsEveryCase(rest, plan, problem.hasFailures());
    }
}

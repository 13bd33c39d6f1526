package io.nfvplacer;

import io.nfvplacer.internal.feasibility.ConflictAnalysis;
import io.nfvplacer.internal.full.Baseline;
import io.nfvplacer.internal.full.FullModel;
import io.nfvplacer.internal.full.Verdict;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Observer;

/** Model 1, from a call to its solution. */
final class FullSolve {
    private FullSolve() {}

    static Solution solve(Call call) {
        Options options = call.options();
        if (options.penalty().isPresent() || options.budget().isPresent()) {
            throw new InvalidInputException(
                    options.penalty().isPresent() ? "penalty" : "budget",
                    "the model full stops everything, so it has no use for one. Choose the model node-arc, or leave it out.");
        }
        Observer observer = call.observer(call.indexer().units().money());
        Verdict verdict = options.method() == Method.AUTO
                ? FullModel.solve(call.indexed(), call.context(), options.gap(), observer)
                : FullModel.solve(call.indexed(), baseline(options.method()), call.context(), options.gap(), observer);
        return describe(call, verdict)
                .bound(call.indexer().money(verdict.bound()))
                .statistics(call.statistics())
                .build();
    }

    static Baseline baseline(Method method) {
        return Baseline.valueOf(method.name());
    }

    private static Solution.Builder describe(Call call, Verdict verdict) {
        if (verdict.plan().isPresent()) {
            IndexedPlan plan = verdict.plan().get();
            double cost = plan.cost(call.indexed().catalogue());
            Status status = verdict.bound() >= cost ? Status.OPTIMAL : Status.FEASIBLE;
            return call.solution(status, plan)
                    .objective(call.indexer().money(cost))
                    .leak(0);
        }
        Solution.Builder solution = call.solution(verdict.isInfeasible() ? Status.INFEASIBLE : Status.UNKNOWN);
        if (verdict.isInfeasible() && call.options().conflictAnalysis()) {
            solution.conflict(
                    ConflictStory.tell(call.indexer(), ConflictAnalysis.explain(call.indexed(), call.context())));
        }
        return solution;
    }
}

package io.nfvplacer.internal.call;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Method;
import io.nfvplacer.Options;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.internal.advice.Decommissioning;
import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.feasibility.ConflictAnalysis;
import io.nfvplacer.internal.full.Baseline;
import io.nfvplacer.internal.full.FullModel;
import io.nfvplacer.internal.full.FullResult;
import io.nfvplacer.internal.mapping.ConflictMapping;
import io.nfvplacer.internal.mapping.ProgramMapping;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.solve.SolveCounters;
import io.nfvplacer.spi.Monitor;

/** Model 1, from a call to its solution. */
public final class FullSolve {
    private FullSolve() {}

    public static Solution solve(PlacerCall call) {
        return solve(call, AutoSettings.DEFAULT);
    }

    public static Solution solve(PlacerCall call, AutoSettings settings) {
        Options options = call.options();
        if (options.penalty().isPresent() || options.budget().isPresent()) {
            throw new InvalidInputException(
                    options.penalty().isPresent() ? "penalty" : "budget",
                    "the model full stops everything, so it has no use for one. Choose the model node-arc or a best effort, or leave it out.");
        }
        if (StandingSolve.isNeeded(call)) {
            return StandingSolve.solve(call);
        }
        IncumbentListener listener = call.listener(call.indexer().units().money());
        SolveContext search = Decommissioning.before(call.indexed(), call.context());
        FullResult result = options.method() == Method.AUTO
                ? FullModel.solve(call.indexed(), settings, search, options.gap(), listener)
                : FullModel.solve(call.indexed(), baseline(options.method()), search, options.gap(), listener);
        Solution.Builder solution = describe(call, result);

        if (result.isInfeasible() && options.conflictAnalysis()) {
            solution.conflict(
                    ConflictMapping.of(call.indexer(), ConflictAnalysis.explain(call.indexed(), call.context())));
        }
        return solution.statistics(call.statistics()).build();
    }

    /** Model 1 by a method that states all its rows up front. */
    public static ProgramMapping formulate(Instance instance, Options options) {
        Method method = options.method();
        if (method != Method.COMPACT && method != Method.EXP) {
            throw new InvalidInputException(
                    "method", method.id() + " generates its rows while it solves. Choose compact or exp.");
        }
        return PlacerCall.withIndexer(instance, indexer -> {
            CaseExpansion cases = StandingSolve.everyCase(indexer.indexed(), options.survive() > 0);
            return ProgramMapping.of(
                    indexer, cases, baseline(method).formulate(cases.instance(), Monitor.NONE, new SolveCounters()));
        });
    }

    static Baseline baseline(Method method) {
        return Baseline.valueOf(method.name());
    }

    /** The status, the plan and its figures. */
    static Solution.Builder describe(PlacerCall call, FullResult result) {
        double bound = call.indexer().money(result.bound());
        if (result.plan().isPresent()) {
            IndexedPlan plan = result.plan().get();
            double cost = plan.cost(call.indexed().catalogue());
            Status status = result.bound() >= cost ? Status.OPTIMAL : Status.FEASIBLE;
            Options options = call.options();
            return call.solution(
                            status,
                            Decommissioning.cheapest(
                                    call.indexed(), options.survive() > 0, plan, call.context(), options.gap()))
                    .objective(call.indexer().money(cost))
                    .bound(bound)
                    .leak(0);
        }
        return call.solution(result.isInfeasible() ? Status.INFEASIBLE : Status.UNKNOWN)
                .bound(bound);
    }
}

package io.nfvplacer.internal.call;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Method;
import io.nfvplacer.Options;
import io.nfvplacer.Solution;
import io.nfvplacer.internal.advice.Decommissioning;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.IndexedLimitException;
import io.nfvplacer.internal.mapping.ConflictMapping;
import io.nfvplacer.internal.mapping.InstanceIndexer;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.standing.CaseConflict;
import io.nfvplacer.internal.standing.StandingModel;
import io.nfvplacer.internal.standing.StandingResult;
import java.util.List;

/** Model 1 with several scenarios or with failures, from a call to its solution. */
final class StandingSolve {
    /** Attacks × cases × nodes of the largest program that is stated with every case up front. */
    private static final long MOST_COPIES = 500_000;

    private StandingSolve() {}

    /** Whether a call has more than the one case in which all attacks come and nothing fails. */
    static boolean isNeeded(PlacerCall call) {
        return call.options().survive() > 0 || call.indexed().scenarioCount() > 1;
    }

    /** Stops a call of a model that knows no cases. */
    static void refuse(PlacerCall call, String what) {
        if (call.options().survive() > 0) {
            throw new InvalidInputException(
                    "survive",
                    what
                            + " does not plan for failures. Solve the model full, with no penalty or budget, or ask for a best effort, which takes a budget.");
        } else if (isNeeded(call)) {
            throw new InvalidInputException(
                    "scenario",
                    what + " plans for attacks that all come together, and the instance has "
                            + call.indexed().scenarioCount()
                            + " scenarios. Solve the model full, ask for a best effort, which takes a budget, or keep the attacks of one scenario.");
        }
    }

    static Solution solve(PlacerCall call) {
        Options options = call.options();
        InstanceIndexer indexer = call.indexer();
        var model = new StandingModel(
                call.indexed(),
                options.survive() > 0,
                Decommissioning.before(call.indexed(), call.context()),
                options.gap(),
                call.listener(indexer.units().money()));
        StandingResult result =
                options.method() == Method.AUTO ? model.solve() : model.solve(FullSolve.baseline(options.method()));
        Solution.Builder solution = FullSolve.describe(call, result.full()).survive(options.survive());
        if (result.full().isInfeasible() && options.conflictAnalysis()) {
            CaseConflict why = CaseConflict.explain(call.indexed(), result.impossible(), call.context());
            solution.conflict(ConflictMapping.of(indexer, why.conflict(), why.cases()));
        }
        return solution.statistics(call.statistics()).build();
    }

    /** Every case of an instance, for a program that states them all. */
    static CaseExpansion everyCase(IndexedInstance instance, boolean failures) {
        List<IndexedCase> cases = IndexedCase.all(instance, failures);
        long copies = cases.stream()
                .mapToLong(which -> instance.activeAttacks(which.scenario()).length)
                .sum();
        if (failures && copies * instance.nodeCount() > MOST_COPIES) {
            throw new IndexedLimitException(
                    "stating all " + cases.size() + " cases takes " + copies * instance.nodeCount()
                            + " columns of filtering, and the limit is " + MOST_COPIES
                            + ". Export fewer scenarios, or solve, which generates only the cases that it needs.");
        }
        return new CaseExpansion(instance, cases);
    }
}

package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.branch.ReliabilityBranching;
import io.nfvplacer.internal.auto.cut.CutPool;
import io.nfvplacer.internal.auto.cut.CutSeparator;
import io.nfvplacer.internal.auto.heuristic.PrimalHeuristic;
import java.util.List;

/**
 * What a model brings to {@link BranchAndPrice}.
 *
 * @param separators the first should be cheap, since it runs in every round
 */
public record Plugins(
        ConstraintHandler constraints,
        List<CutSeparator> separators,
        CutPool pool,
        List<PrimalHeuristic> heuristics,
        ReliabilityBranching branching,
        boolean reducedCostFixing) {}

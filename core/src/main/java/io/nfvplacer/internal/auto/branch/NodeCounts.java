package io.nfvplacer.internal.auto.branch;

import io.nfvplacer.internal.auto.master.Duals;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.List;
import java.util.function.Consumer;

/** Each count by itself, and all counts of a node. */
public final class NodeCounts implements BranchingRule {
    @Override
    public void propose(MasterPoint point, List<Duals.Priced> pricedRows, Consumer<Proposal> proposals) {
        MasterProblem problem = point.problem();
        for (int j : point.fractionalCounts(Tolerance.SOLVER)) {
            proposals.accept(new Proposal(new int[] {j}, 1));
        }
        for (int v : point.sites()) {
            if (problem.typeCount() > 1) {
                proposals.accept(new Proposal(problem.countsAt(v), 1));
            }
        }
    }
}

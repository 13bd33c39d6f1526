package io.nfvplacer.internal.auto.branch;

import io.nfvplacer.internal.auto.master.Duals;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The total of a type over the whole network. */
public final class TypeTotals implements BranchingRule {
    private static final double TYPE_PROMISE = 4;

    @Override
    public void propose(MasterPoint point, List<Duals.Priced> pricedRows, Consumer<Proposal> proposals) {
        for (int n = 0; n < point.problem().typeCount(); n++) {
            proposals.accept(of(point.problem(), n));
        }
    }

    static Proposal of(MasterProblem problem, int n) {
        return new Proposal(problem.counts(n, IntStream.range(0, problem.nodeCount())), TYPE_PROMISE);
    }
}

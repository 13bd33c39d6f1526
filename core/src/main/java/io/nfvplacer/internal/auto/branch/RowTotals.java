package io.nfvplacer.internal.auto.branch;

import io.nfvplacer.internal.auto.master.Duals;
import io.nfvplacer.internal.auto.master.MasterPoint;
import io.nfvplacer.internal.auto.master.MasterProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * The total of a type over the whole network, or over the nodes of a binding cut. Rounding one count often leaves the
 * bound as it is, because its fraction slips to the next node of the same paths.
 */
public final class RowTotals implements BranchingRule {
    private static final double ROW_PROMISE = 2;

    @Override
    public void propose(MasterPoint point, List<Duals.Priced> pricedRows, Consumer<Proposal> proposals) {
        MasterProblem problem = point.problem();
        List<Duals.Priced> dearestFirst = pricedRows.stream()
                .filter(Duals.Priced::generated)
                .sorted(Comparator.comparingDouble(priced -> -priced.dual()))
                .toList();
        for (int n = 0; n < problem.typeCount(); n++) {
            int type = n;
            // With one type that total is about the objective. A bound on it would hide what any other branch gains.
            if (problem.typeCount() > 1) {
                proposals.accept(TypeTotals.of(problem, n));
            }
            for (Duals.Priced priced : dearestFirst) {
                int[] counts = Arrays.stream(priced.row().counts())
                        .filter(j -> problem.typeOf(j) == type)
                        .toArray();
                proposals.accept(new Proposal(
                        counts,
                        ROW_PROMISE
                                * Math.sqrt(priced.dual() / dearestFirst.get(0).dual())));
            }
        }
    }
}

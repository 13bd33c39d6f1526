package io.nfvplacer.internal.auto.branch;

import io.nfvplacer.internal.auto.master.Duals;
import io.nfvplacer.internal.auto.master.MasterPoint;
import java.util.List;
import java.util.function.Consumer;

/** Proposes sets of counts whose total is worth branching on. */
public interface BranchingRule {
    /**
     * A set of counts.
     *
     * @param counts ascending; never changed
     * @param promise about 1; it decides which totals strong branching tries first while nothing is known of them
     */
    record Proposal(int[] counts, double promise) {}

    /** Reports sets of counts. Those with a whole total are passed over. */
    void propose(MasterPoint point, List<Duals.Priced> pricedRows, Consumer<Proposal> proposals);
}

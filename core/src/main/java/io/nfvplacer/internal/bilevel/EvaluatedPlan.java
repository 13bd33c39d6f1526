package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.WorstCase;
import io.nfvplacer.internal.plan.IndexedPlan;

/** A checked plan and its worst case. */
public record EvaluatedPlan(IndexedPlan plan, double cost, WorstCase worstCase) {
    /** An upper bound on H. */
    public double leak() {
        return worstCase.leak();
    }
}

package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.plan.IndexedPlan;

/** A checked plan and its worst case. */
public record Candidate(IndexedPlan plan, double cost, Exposure exposure) {
    /** An upper bound on H. */
    public double leak() {
        return exposure.leak();
    }
}

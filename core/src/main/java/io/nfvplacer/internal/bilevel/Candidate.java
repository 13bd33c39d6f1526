package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Exposure;
import io.nfvplacer.internal.plan.Defence;

/** A checked plan and its worst case. */
public record Candidate(Defence plan, double cost, Exposure exposure) {
    /** An upper bound on H. */
    public double leak() {
        return exposure.leak();
    }
}

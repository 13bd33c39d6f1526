package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.numeric.Tolerance;

/**
 * What is known of a plan's worst case.
 *
 * @param routing the worst routing found, checked against every limit
 * @param leak an upper bound on H
 */
public record WorstCase(AttackerRouting routing, double leak) {
    /** A bound that only rounding noise separates from the routing's leak becomes that leak. */
    public static WorstCase of(AttackerRouting routing, double bound) {
        return new WorstCase(routing, Tolerance.exceeds(bound, routing.leak()) ? bound : routing.leak());
    }

    /** Whether the routing is proven the worst. */
    public boolean isExact() {
        return leak <= routing.leak();
    }
}

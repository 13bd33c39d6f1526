package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.scenario.Assault;
import io.nfvplacer.internal.numeric.Tolerance;

/**
 * What is known of a plan's worst case.
 *
 * @param assault the worst routing found, checked against every limit
 * @param leak an upper bound on H
 */
public record Exposure(Assault assault, double leak) {
    /** A bound that only rounding noise separates from the routing's leak becomes that leak. */
    public static Exposure of(Assault assault, double bound) {
        return new Exposure(assault, Tolerance.exceeds(bound, assault.leak()) ? bound : assault.leak());
    }

    /** Whether the routing is proven the worst. */
    public boolean isExact() {
        return leak <= assault.leak();
    }
}

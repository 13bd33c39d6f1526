package io.nfvplacer.internal.bilevel.scenario;

import java.util.List;

/**
 * How one attack travels in a routing. Its legs form no cycle, and each comes after all the legs into its tail.
 *
 * @param sent what it injects
 * @param leak what its victim passes on; positive
 */
public record Strike(int attack, double sent, double leak, List<Leg> legs) {
    /** θ^k_u on one arc. */
    public record Leg(int arc, double flow) {}
}

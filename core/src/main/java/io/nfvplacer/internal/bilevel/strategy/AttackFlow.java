package io.nfvplacer.internal.bilevel.strategy;

import java.util.List;

/**
 * How one attack travels in a routing. Its arcs form no cycle, and each comes after all the arcs into its tail.
 *
 * @param sent what it injects
 * @param leak what its victim passes on; positive
 */
public record AttackFlow(int attack, double sent, double leak, List<ArcFlow> arcFlows) {
    /** θ^k_u on one arc. */
    public record ArcFlow(int arc, double flow) {}
}

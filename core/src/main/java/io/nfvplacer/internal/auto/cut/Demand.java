package io.nfvplacer.internal.auto.cut;

import org.jspecify.annotations.Nullable;

/**
 * The fact that some nodes filter at least a share 1 − s of an attack, for an s ≥ 0 that is linear in y. By (1.3) on a
 * path, s is the attack's share at the path's other nodes. For a single node, s may also be 1 − y there.
 *
 * @param inside those nodes, ascending
 * @param outside the path's other nodes, ascending; none for a single node
 * @param slack s at the point that is being separated
 */
record Demand(int attack, int[] inside, int @Nullable [] outside, double slack) {
    /** The demand on one node, which filters this share. */
    static Demand at(int attack, int node, double share) {
        return new Demand(attack, new int[] {node}, null, 1 - share);
    }

    /** Whether s is 0 at every point. */
    boolean isUnconditional() {
        return outside != null && outside.length == 0;
    }
}

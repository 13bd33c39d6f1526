package io.nfvplacer.internal.graph;

import java.util.BitSet;

/** Sets of nodes, attacks or types as ascending arrays. */
public final class Indices {
    private Indices() {}

    public static int[] of(BitSet set) {
        int[] members = new int[set.cardinality()];
        int i = 0;
        for (int member = set.nextSetBit(0); member >= 0; member = set.nextSetBit(member + 1)) {
            members[i++] = member;
        }
        return members;
    }

    public static void addTo(BitSet set, int[] members) {
        for (int member : members) {
            set.set(member);
        }
    }
}

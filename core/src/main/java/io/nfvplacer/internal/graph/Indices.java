package io.nfvplacer.internal.graph;

import java.util.BitSet;
import java.util.SplittableRandom;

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

    public static BitSet setOf(int[] members) {
        var set = new BitSet();
        addTo(set, members);
        return set;
    }

    /** For each key below a count, the positions at which it stands in the array. Negative keys are passed over. */
    public static int[][] byKey(int[] keys, int count) {
        int[] size = new int[count];
        for (int key : keys) {
            if (key >= 0) {
                size[key]++;
            }
        }
        int[][] positions = new int[count][];
        for (int key = 0; key < count; key++) {
            positions[key] = new int[size[key]];
        }
        for (int at = keys.length - 1; at >= 0; at--) {
            if (keys[at] >= 0) {
                positions[keys[at]][--size[keys[at]]] = at;
            }
        }
        return positions;
    }

    /** A random member, or −1 if there is none. In a large set, those after a long gap are the likelier. */
    public static int any(BitSet set, SplittableRandom random) {
        int member = set.nextSetBit(0);
        if (member >= 0 && set.length() > 2 * Long.SIZE) {
            return set.nextSetBit(member + random.nextInt(set.length() - member));
        }
        for (int skipped = member < 0 ? 0 : random.nextInt(set.cardinality()); skipped > 0; skipped--) {
            member = set.nextSetBit(member + 1);
        }
        return member;
    }
}

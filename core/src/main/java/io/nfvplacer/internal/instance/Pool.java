package io.nfvplacer.internal.instance;

import io.nfvplacer.internal.graph.Indices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One row (1.2) at each node: these attacks share the capacity of these types, because no other type handles them. Where
 * every type handles everything there is one pool. Otherwise the pools are the sets in Hall's theorem, so their rows
 * hold exactly when the NFVs' capacity can be divided among the attacks.
 *
 * @param attacks never changed
 */
public record Pool(int[] types, BitSet attacks) {
    private static final int MOST_POOLS = 4096;

    /** The unions of overlapping type sets. A union of disjoint ones would only give the sum of their rows. */
    static List<Pool> of(List<IndexedAttack> attacks) {
        Set<BitSet> kinds = new LinkedHashSet<>();
        for (IndexedAttack attack : attacks) {
            kinds.add(attack.types());
        }
        Set<BitSet> seen = new HashSet<>(kinds);
        List<BitSet> unions = new ArrayList<>(kinds);
        List<Pool> pools = new ArrayList<>();
        for (int i = 0; i < unions.size(); i++) {
            pools.add(confinedTo(unions.get(i), attacks));
            for (BitSet kind : kinds) {
                BitSet union = union(unions.get(i), kind);
                if (kind.intersects(unions.get(i)) && seen.add(union)) {
                    unions.add(union);
                }
            }
            if (unions.size() > MOST_POOLS) {
                throw new Refusal("the types' \"handles\" lists overlap in more than " + MOST_POOLS
                        + " ways. Merge kinds of attack that the same filters handle, or offer fewer types.");
            }
        }
        return List.copyOf(pools);
    }

    private static Pool confinedTo(BitSet types, List<IndexedAttack> attacks) {
        var members = new BitSet();
        for (int k = 0; k < attacks.size(); k++) {
            members.set(k, union(types, attacks.get(k).types()).equals(types));
        }
        return new Pool(Indices.of(types), members);
    }

    private static BitSet union(BitSet a, BitSet b) {
        var union = (BitSet) a.clone();
        union.or(b);
        return union;
    }

    public boolean serves(int attack) {
        return attacks.get(attack);
    }
}

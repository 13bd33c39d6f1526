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
 * every type handles everything there is one pool for each scenario. Otherwise the pools are the sets in Hall's theorem, so their rows
 * hold exactly when the NFVs' capacity can be divided among the attacks.
 *
 * @param attacks never changed
 */
public record CapacityPool(int[] types, BitSet attacks) {
    private static final int MOST_POOLS = 4096;

    /** The pools of each scenario in turn. Scenarios never come together, so no pool holds attacks of two. */
    static List<CapacityPool> of(List<IndexedAttack> attacks, List<BitSet> scenarios) {
        List<CapacityPool> pools = new ArrayList<>();
        for (BitSet scenario : scenarios) {
            pools.addAll(of(attacks, Indices.of(scenario)));
        }
        return List.copyOf(pools);
    }

    /** The unions of overlapping type sets. A union of disjoint ones would only give the sum of their rows. */
    private static List<CapacityPool> of(List<IndexedAttack> attacks, int[] scenario) {
        Set<BitSet> kinds = new LinkedHashSet<>();
        for (int k : scenario) {
            kinds.add(attacks.get(k).types());
        }
        Set<BitSet> seen = new HashSet<>(kinds);
        List<BitSet> unions = new ArrayList<>(kinds);
        List<CapacityPool> pools = new ArrayList<>();
        for (int i = 0; i < unions.size(); i++) {
            pools.add(confinedTo(unions.get(i), attacks, scenario));
            for (BitSet kind : kinds) {
                BitSet union = union(unions.get(i), kind);
                if (kind.intersects(unions.get(i)) && seen.add(union)) {
                    unions.add(union);
                }
            }
            if (unions.size() > MOST_POOLS) {
                throw new IndexedLimitException("the types' \"handles\" lists overlap in more than " + MOST_POOLS
                        + " ways. Merge kinds of attack that the same filters handle, or offer fewer types.");
            }
        }
        return pools;
    }

    private static CapacityPool confinedTo(BitSet types, List<IndexedAttack> attacks, int[] scenario) {
        var members = new BitSet();
        for (int k : scenario) {
            members.set(k, union(types, attacks.get(k).types()).equals(types));
        }
        return new CapacityPool(Indices.of(types), members);
    }

    private static BitSet union(BitSet a, BitSet b) {
        var union = (BitSet) a.clone();
        union.or(b);
        return union;
    }

    /** The positions of those of some pools that hold an attack, ascending. */
    public static int[] serving(List<CapacityPool> pools, int attack) {
        var serving = new BitSet();
        for (int p = 0; p < pools.size(); p++) {
            serving.set(p, pools.get(p).serves(attack));
        }
        return Indices.of(serving);
    }

    public boolean serves(int attack) {
        return attacks.get(attack);
    }
}

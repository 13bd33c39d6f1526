package io.nfvplacer.internal.instance;

import io.nfvplacer.internal.graph.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One row (1.2) at each node: these classes share the capacity of these types, because no other type handles them. Where
 * every type handles everything there is one pool for each scenario. Otherwise the pools are the sets in Hall's theorem,
 * so their rows hold exactly when the NFVs' capacity can be divided among the attacks.
 *
 * @param types ascending
 * @param classes ascending
 */
public record CapacityPool(int[] types, int[] classes) {
    private static final int MOST_POOLS = 4096;

    /** The pools of each scenario in turn. Scenarios never come together, so no pool holds classes of two. */
    public static List<CapacityPool> all(IndexedInstance instance) {
        List<CapacityPool> pools = new ArrayList<>();
        for (int s = 0; s < instance.scenarioCount(); s++) {
            pools.addAll(all(instance.classes(), s));
        }
        return pools;
    }

    /** The pools of one scenario. */
    public static List<CapacityPool> all(AttackClasses classes, int scenario) {
        List<CapacityPool> pools = some(classes, scenario, MOST_POOLS);
        if (pools.size() > MOST_POOLS) {
            throw new IndexedLimitException("the types' \"handles\" lists overlap in more than " + MOST_POOLS
                    + " ways. Merge kinds of attack that the same filters handle, or offer fewer types.");
        }
        return pools;
    }

    /** All pools of a scenario if they are at most so many, and otherwise those of each class and of all together. */
    public static List<CapacityPool> few(AttackClasses classes, int scenario, int most) {
        List<CapacityPool> pools = some(classes, scenario, most);
        if (pools.size() <= most) {
            return pools;
        }
        List<BitSet> unions = kinds(classes, scenario);
        var all = new BitSet();
        unions.forEach(all::or);
        return Stream.concat(unions.stream(), Stream.of(all))
                .distinct()
                .map(types -> confinedTo(types, classes, scenario))
                .toList();
    }

    /** The unions of overlapping type sets, until they are too many. Disjoint ones would only add up their rows. */
    private static List<CapacityPool> some(AttackClasses classes, int scenario, int most) {
        List<BitSet> kinds = kinds(classes, scenario);
        Set<BitSet> seen = new HashSet<>(kinds);
        List<BitSet> unions = new ArrayList<>(kinds);
        for (int i = 0; i < unions.size() && unions.size() <= most; i++) {
            for (BitSet kind : kinds) {
                var union = (BitSet) kind.clone();
                union.or(unions.get(i));
                if (kind.intersects(unions.get(i)) && seen.add(union)) {
                    unions.add(union);
                }
            }
        }
        return unions.stream()
                .map(types -> confinedTo(types, classes, scenario))
                .toList();
    }

    private static List<BitSet> kinds(AttackClasses classes, int scenario) {
        List<BitSet> kinds = new ArrayList<>();
        for (int c = classes.firstClass(scenario); c < classes.firstClass(scenario + 1); c++) {
            kinds.add(Indices.setOf(classes.types(c)));
        }
        return kinds;
    }

    private static CapacityPool confinedTo(BitSet types, AttackClasses classes, int scenario) {
        return new CapacityPool(
                Indices.of(types),
                IntStream.range(classes.firstClass(scenario), classes.firstClass(scenario + 1))
                        .filter(c -> Arrays.stream(classes.types(c)).allMatch(types::get))
                        .toArray());
    }

    public boolean holds(int attackClass) {
        return Arrays.binarySearch(classes, attackClass) >= 0;
    }
}

package io.nfvplacer.internal.instance;

import io.nfvplacer.internal.graph.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Attacks of one scenario that the same types handle form a class, and (1.2) cannot tell them apart. Likewise, types that
 * handle the same classes of a scenario form a group. At each node, the groups supply capacity and the classes demand
 * it. Immutable; do not change the arrays that it returns.
 */
public final class AttackClasses {
    private final int[] classOf;
    private final List<int[]> types = new ArrayList<>();
    private final List<int[]> groupsOf = new ArrayList<>();
    private final List<TypeGroup> groups = new ArrayList<>();

    // By scenario. Its classes and its groups are numbered consecutively.
    private final int[] firstClass;
    private final int[] firstGroup;

    /** Some types, and the classes of one scenario that each of them handles. Both ascend. */
    public record TypeGroup(int[] types, int[] classes) {}

    AttackClasses(List<IndexedAttack> attacks, int[][] byScenario) {
        classOf = new int[attacks.size()];
        firstClass = new int[byScenario.length + 1];
        firstGroup = new int[byScenario.length + 1];
        for (int s = 0; s < byScenario.length; s++) {
            Map<BitSet, Integer> numbers = new LinkedHashMap<>();
            for (int k : byScenario[s]) {
                classOf[k] =
                        firstClass[s] + numbers.computeIfAbsent(attacks.get(k).types(), first -> numbers.size());
            }
            addScenario(numbers.keySet());
            firstClass[s + 1] = types.size();
            firstGroup[s + 1] = groups.size();
        }
    }

    // Specialists come first, so that sharing out their capacity first is nearly always right.
    private void addScenario(Collection<BitSet> classes) {
        int first = types.size();
        Map<Integer, BitSet> handled = new TreeMap<>();
        for (BitSet able : classes) {
            for (int n : Indices.of(able)) {
                handled.computeIfAbsent(n, type -> new BitSet()).set(types.size() - first);
            }
            types.add(Indices.of(able));
        }
        Map<BitSet, BitSet> alike = new LinkedHashMap<>();
        handled.forEach(
                (n, its) -> alike.computeIfAbsent(its, same -> new BitSet()).set(n));
        List<BitSet> order = new ArrayList<>(alike.keySet());
        order.sort(Comparator.comparingInt(BitSet::cardinality));
        for (int c = 0; c < classes.size(); c++) {
            var own = new BitSet();
            for (int g = 0; g < order.size(); g++) {
                own.set(g, order.get(g).get(c));
            }
            groupsOf.add(shifted(own, groups.size()));
        }
        for (BitSet its : order) {
            groups.add(new TypeGroup(Indices.of(Objects.requireNonNull(alike.get(its))), shifted(its, first)));
        }
    }

    private static int[] shifted(BitSet members, int offset) {
        int[] numbers = Indices.of(members);
        Arrays.setAll(numbers, i -> numbers[i] + offset);
        return numbers;
    }

    public int count() {
        return types.size();
    }

    /** The class of an attack. */
    public int of(int k) {
        return classOf[k];
    }

    /** The types that handle a class. */
    public int[] types(int c) {
        return types.get(c);
    }

    /** The groups that handle a class, the most specialised first. */
    public int[] groupsOf(int c) {
        return groupsOf.get(c);
    }

    public int groupCount() {
        return groups.size();
    }

    public TypeGroup group(int g) {
        return groups.get(g);
    }

    /** The classes of a scenario are those from this up to the first of the next scenario. */
    public int firstClass(int scenario) {
        return firstClass[scenario];
    }

    /** Likewise for its groups. */
    public int firstGroup(int scenario) {
        return firstGroup[scenario];
    }
}

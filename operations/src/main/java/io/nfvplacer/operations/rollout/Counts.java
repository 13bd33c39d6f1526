package io.nfvplacer.operations.rollout;

import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A number of filters for each node and NFV type. Immutable. */
public final class Counts {
    /** No filter anywhere. */
    public static final Counts NONE = new Counts(new TreeMap<>());

    /** A node and a type, which have one Deployment. */
    public record Slot(String node, String type) implements Comparable<Slot> {
        @Override
        public int compareTo(Slot other) {
            return node.equals(other.node) ? type.compareTo(other.type) : node.compareTo(other.node);
        }
    }

    /** Only counts above 0. */
    private final SortedMap<Slot, Long> counts;

    private Counts(SortedMap<Slot, Long> counts) {
        counts.values().removeIf(count -> count <= 0);
        this.counts = counts;
    }

    /** The sums of some entries. */
    public static Counts of(Collection<Placement> entries) {
        SortedMap<Slot, Long> counts = new TreeMap<>();
        entries.forEach(entry -> counts.merge(new Slot(entry.node(), entry.type()), entry.count(), Long::sum));
        return new Counts(counts);
    }

    /** One of the counts that nodes have, such as {@link Node#installed()}. */
    public static Counts of(Instance instance, Function<Node, Map<String, Long>> byType) {
        SortedMap<Slot, Long> counts = new TreeMap<>();
        for (Node node : instance.nodes()) {
            byType.apply(node).forEach((type, count) -> counts.put(new Slot(node.id(), type), count));
        }
        return new Counts(counts);
    }

    /** The filters of one type at one node. */
    public long get(String node, String type) {
        return counts.getOrDefault(new Slot(node, type), 0L);
    }

    /** The counts at one node, by type. */
    public Map<String, Long> at(String node) {
        Map<String, Long> byType = new LinkedHashMap<>();
        counts.tailMap(new Slot(node, "")).entrySet().stream()
                .takeWhile(entry -> entry.getKey().node().equals(node))
                .forEach(entry -> byType.put(entry.getKey().type(), entry.getValue()));
        return byType;
    }

    /** The sum, slot by slot. */
    public Counts plus(Counts other) {
        return combine(other, Long::sum);
    }

    /** What this has beyond the other. */
    public Counts minus(Counts other) {
        return combine(other, (mine, theirs) -> mine - theirs);
    }

    /** The larger count in each slot. */
    public Counts max(Counts other) {
        return combine(other, Math::max);
    }

    /** The smaller count in each slot. */
    public Counts min(Counts other) {
        return combine(other, Math::min);
    }

    private Counts combine(Counts other, LongBinaryOperator rule) {
        SortedMap<Slot, Long> result = new TreeMap<>(counts);
        result.putAll(other.counts);
        result.replaceAll(
                (slot, either) -> rule.applyAsLong(counts.getOrDefault(slot, 0L), other.counts.getOrDefault(slot, 0L)));
        return new Counts(result);
    }

    /** Only the counts that are above the other's. */
    public Counts above(Counts other) {
        return combine(other, (mine, theirs) -> mine > theirs ? mine : 0);
    }

    /** Whether some node has a filter of this type. */
    public boolean has(String type) {
        return counts.keySet().stream().anyMatch(slot -> slot.type().equals(type));
    }

    /** Whether this has at least the other's count in each slot. */
    public boolean covers(Counts other) {
        return other.minus(this).isEmpty();
    }

    /** Whether there is no filter. */
    public boolean isEmpty() {
        return counts.isEmpty();
    }

    /** The number of all filters. */
    public long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The counts above 0, by node and then by type. */
    public List<Placement> entries() {
        return counts.entrySet().stream()
                .map(entry ->
                        new Placement(entry.getKey().node(), entry.getKey().type(), entry.getValue()))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counts same && counts.equals(same.counts);
    }

    @Override
    public int hashCode() {
        return counts.hashCode();
    }

    @Override
    public String toString() {
        return entries().toString();
    }
}

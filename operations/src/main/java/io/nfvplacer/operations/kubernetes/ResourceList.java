package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.io.text.InputLimit;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Exact amounts by Kubernetes' names of resources, in {@link Quantity}'s units. What is not listed is 0. Immutable. */
final class ResourceList {
    /** A host allows only so many pods, and each takes one. */
    static final String PODS = "pods";

    static final ResourceList NONE = new ResourceList(new TreeMap<>());
    static final ResourceList ONE_POD = NONE.with(PODS, BigDecimal.ONE);

    private final SortedMap<String, BigDecimal> amounts;

    /** Takes the map over. */
    private ResourceList(SortedMap<String, BigDecimal> amounts) {
        this.amounts = amounts;
        amounts.values().removeIf(amount -> amount.signum() <= 0);
    }

    static ResourceList read(ApiValue quantities) {
        if (quantities.isAbsent()) {
            return NONE;
        }
        InputLimit.RESOURCES.check(quantities.members().size(), quantities::place);
        SortedMap<String, BigDecimal> amounts = new TreeMap<>();
        quantities.members().forEach((name, quantity) -> {
            if (!quantity.isAbsent()) {
                amounts.put(name, Quantity.read(name, quantity));
            }
        });
        return new ResourceList(amounts);
    }

    static ResourceList oneOfEach(Collection<String> names) {
        SortedMap<String, BigDecimal> amounts = new TreeMap<>();
        names.forEach(name -> amounts.put(name, BigDecimal.ONE));
        return new ResourceList(amounts);
    }

    /** The resources with an amount above 0, in alphabetical order. */
    Set<String> names() {
        return Collections.unmodifiableSet(amounts.keySet());
    }

    BigDecimal get(String name) {
        return amounts.getOrDefault(name, BigDecimal.ZERO);
    }

    ResourceList with(String name, BigDecimal amount) {
        SortedMap<String, BigDecimal> changed = new TreeMap<>(amounts);
        changed.put(name, amount);
        return new ResourceList(changed);
    }

    ResourceList only(Predicate<String> names) {
        SortedMap<String, BigDecimal> kept = new TreeMap<>(amounts);
        kept.keySet().removeIf(names.negate());
        return new ResourceList(kept);
    }

    ResourceList plus(ResourceList other) {
        return amounts.isEmpty() ? other : combined(other, BigDecimal::add);
    }

    /** The difference, but never less than 0. */
    ResourceList minus(ResourceList other) {
        return combined(other, BigDecimal::subtract);
    }

    ResourceList max(ResourceList other) {
        return combined(other, BigDecimal::max);
    }

    /** How many times a need, which is not empty, fits into these amounts. */
    long holds(ResourceList need) {
        BigDecimal times = BigDecimal.valueOf(Integer.MAX_VALUE);
        for (String name : need.names()) {
            times = times.min(get(name).divideToIntegralValue(need.get(name)));
        }
        return times.longValue();
    }

    /** Amounts that are written with different numbers of decimals count as different. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ResourceList list && amounts.equals(list.amounts);
    }

    @Override
    public int hashCode() {
        return List.copyOf(amounts.entrySet()).hashCode();
    }

    private ResourceList combined(ResourceList other, BinaryOperator<BigDecimal> operator) {
        if (other.amounts.isEmpty()) {
            return this;
        }
        SortedMap<String, BigDecimal> result = new TreeMap<>(amounts);
        other.amounts.forEach((name, amount) -> result.put(name, operator.apply(get(name), amount)));
        return new ResourceList(result);
    }
}

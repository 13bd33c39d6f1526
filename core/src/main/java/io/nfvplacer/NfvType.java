package io.nfvplacer;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A type of NFV: a software filter, of which any number can be started where there is room. Immutable: each
 * {@code with} method returns a copy.
 */
public final class NfvType {
    private final String id;
    private final double filteringCapacity;
    private final double cost;
    private final Map<String, Double> resources;
    private final Map<String, Double> costAt;
    private final Optional<List<String>> handles;
    private final OptionalLong limit;

    private NfvType(
            String id,
            double filteringCapacity,
            double cost,
            Map<String, Double> resources,
            Map<String, Double> costAt,
            Optional<List<String>> handles,
            OptionalLong limit) {
        this.id = Objects.requireNonNull(id);
        this.filteringCapacity = filteringCapacity;
        this.cost = cost;
        this.resources = resources;
        this.costAt = costAt;
        this.handles = handles;
        this.limit = limit;
    }

    /** A type that needs no resource, costs the same everywhere and filters every attack. */
    public static NfvType of(String id, double filteringCapacity, double cost) {
        return new NfvType(id, filteringCapacity, cost, Map.of(), Map.of(), Optional.empty(), OptionalLong.empty());
    }

    /** Sets how much of a resource one NFV needs. */
    public NfvType withResource(String resource, double amount) {
        return withResources(Frozen.with(resources, resource, amount));
    }

    /** Replaces all needs. */
    public NfvType withResources(Map<String, Double> amounts) {
        return new NfvType(id, filteringCapacity, cost, Frozen.copy(amounts), costAt, handles, limit);
    }

    /** Sets the cost of one NFV at one node. */
    public NfvType withCostAt(String node, double localCost) {
        return withCostsAt(Frozen.with(costAt, node, localCost));
    }

    /** Replaces all costs by node; use it rather than {@link #withCostAt} for many nodes. */
    public NfvType withCostsAt(Map<String, Double> localCosts) {
        return new NfvType(id, filteringCapacity, cost, resources, Frozen.copy(localCosts), handles, limit);
    }

    /** Restricts the type to attacks of these kinds. */
    public NfvType withHandles(Collection<String> kinds) {
        return new NfvType(id, filteringCapacity, cost, resources, costAt, Optional.of(List.copyOf(kinds)), limit);
    }

    /**
     * Allows at most this many NFVs of the type in the whole network, installed ones included, as a licence does. Where
     * more are installed already, they may stay, and none is started.
     */
    public NfvType withLimit(long most) {
        return new NfvType(id, filteringCapacity, cost, resources, costAt, handles, OptionalLong.of(most));
    }

    /** The name by which plans refer to the type. */
    public String id() {
        return id;
    }

    /** The traffic that one NFV filters. */
    public double filteringCapacity() {
        return filteringCapacity;
    }

    /** The cost of one NFV at a node that {@link #costAt()} does not list. */
    public double cost() {
        return cost;
    }

    /** What one NFV needs of each resource. */
    public Map<String, Double> resources() {
        return resources;
    }

    /** The costs that differ from {@link #cost()}, by node id. */
    public Map<String, Double> costAt() {
        return costAt;
    }

    /** The kinds of attack that the type filters; an empty optional means every attack. */
    public Optional<List<String>> handles() {
        return handles;
    }

    /** The most NFVs of the type that may run in the whole network, if there is such a limit. */
    public OptionalLong limit() {
        return limit;
    }

    /** Whether the type can filter this attack. */
    public boolean filters(Attack attack) {
        return handles.isEmpty()
                || (attack.kind().isPresent()
                        && handles.get().contains(attack.kind().get()));
    }

    private List<Object> fields() {
        return List.of(id, filteringCapacity, cost, resources, costAt, handles, limit);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NfvType type && fields().equals(type.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "NfvType" + fields();
    }
}

package io.nfvplacer;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A router or site. Immutable: each {@code with} method returns a copy. Values are checked by the instance's builder. */
public final class Node {
    private final String id;
    private final Map<String, Double> resources;
    private final Map<String, Long> installed;
    private final Map<String, Long> down;
    private final OptionalDouble forwardingCapacity;
    private final Optional<String> label;
    private final OptionalDouble latitude;
    private final OptionalDouble longitude;

    private Node(
            String id,
            Map<String, Double> resources,
            Map<String, Long> installed,
            Map<String, Long> down,
            OptionalDouble forwardingCapacity,
            Optional<String> label,
            OptionalDouble latitude,
            OptionalDouble longitude) {
        this.id = Objects.requireNonNull(id);
        this.resources = resources;
        this.installed = installed;
        this.down = down;
        this.forwardingCapacity = forwardingCapacity;
        this.label = label;
        this.latitude = latitude;
        this.longitude = longitude;
    }

    /** A node with no resources, which forwards any volume. */
    public static Node of(String id) {
        var none = OptionalDouble.empty();
        return new Node(id, Map.of(), Map.of(), Map.of(), none, Optional.empty(), none, none);
    }

    /** Sets how much of a resource NFVs may use here, installed ones included. */
    public Node withResource(String resource, double amount) {
        return withResources(Frozen.with(resources, resource, amount));
    }

    /** Replaces all resources. */
    public Node withResources(Map<String, Double> amounts) {
        return new Node(id, Frozen.copy(amounts), installed, down, forwardingCapacity, label, latitude, longitude);
    }

    /** Sets how many NFVs of a type already run here. They filter, use resources and cost nothing. */
    public Node withInstalled(String type, long count) {
        return withInstalled(Frozen.with(installed, type, count));
    }

    /** Replaces all counts of installed NFVs. */
    public Node withInstalled(Map<String, Long> counts) {
        return new Node(id, resources, Frozen.copy(counts), down, forwardingCapacity, label, latitude, longitude);
    }

    /**
     * Sets how many NFVs of each type were started here and do not work. No model sees them: they are not among the
     * installed ones, and the node's resources leave out what they use. But an orchestrator such as Kubernetes still
     * counts them as replicas, so whoever carries out a plan must add them to the number of replicas that it asks for.
     */
    public Node withDown(Map<String, Long> counts) {
        return new Node(id, resources, installed, Frozen.copy(counts), forwardingCapacity, label, latitude, longitude);
    }

    /** Limits all traffic that enters the node. Only the bilevel models use it. */
    public Node withForwardingCapacity(double capacity) {
        return new Node(id, resources, installed, down, OptionalDouble.of(capacity), label, latitude, longitude);
    }

    /** Sets a name for people; it need not be unique. */
    public Node withLabel(String text) {
        return new Node(id, resources, installed, down, forwardingCapacity, Optional.of(text), latitude, longitude);
    }

    /** Sets the place on a map, usually in degrees. No model uses it. */
    public Node withCoordinates(double north, double east) {
        return new Node(
                id,
                resources,
                installed,
                down,
                forwardingCapacity,
                label,
                OptionalDouble.of(north),
                OptionalDouble.of(east));
    }

    /** The name by which links, attacks and plans refer to the node. */
    public String id() {
        return id;
    }

    /** The amount of each resource; one that is not listed is 0. */
    public Map<String, Double> resources() {
        return resources;
    }

    /** The NFVs that already run, by type. */
    public Map<String, Long> installed() {
        return installed;
    }

    /** The NFVs that were started and do not work, by type. */
    public Map<String, Long> down() {
        return down;
    }

    /** The limit on entering traffic; empty means none. */
    public OptionalDouble forwardingCapacity() {
        return forwardingCapacity;
    }

    /** The name for people. */
    public Optional<String> label() {
        return label;
    }

    /** The latitude, present whenever the longitude is. */
    public OptionalDouble latitude() {
        return latitude;
    }

    /** The longitude, present whenever the latitude is. */
    public OptionalDouble longitude() {
        return longitude;
    }

    private List<Object> fields() {
        return List.of(id, resources, installed, down, forwardingCapacity, label, latitude, longitude);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Node node && fields().equals(node.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Node" + fields();
    }
}

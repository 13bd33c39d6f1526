package io.nfvplacer;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A detected attack from a source to a victim, by a route that is not known. If it enters at the victim's own node,
 * that node is its only route. Immutable.
 */
public final class Attack {
    private final String id;
    private final String source;
    private final String target;
    private final double volume;
    private final Optional<String> kind;
    private final Optional<String> scenario;
    private final OptionalInt priority;

    private Attack(
            String id,
            String source,
            String target,
            double volume,
            Optional<String> kind,
            Optional<String> scenario,
            OptionalInt priority) {
        this.id = Objects.requireNonNull(id);
        this.source = Objects.requireNonNull(source);
        this.target = Objects.requireNonNull(target);
        this.volume = volume;
        this.kind = kind;
        this.scenario = scenario;
        this.priority = priority;
    }

    /** An attack with no id yet: the instance's builder names it by its position, {@code a1} for the first. */
    public static Attack of(String source, String target, double volume) {
        return new Attack("", source, target, volume, Optional.empty(), Optional.empty(), OptionalInt.empty());
    }

    /** Sets the name by which plans refer to the attack. */
    public Attack withId(String name) {
        return new Attack(name, source, target, volume, kind, scenario, priority);
    }

    /** Sets the kind, which {@link NfvType#handles()} is matched against. */
    public Attack withKind(String name) {
        return new Attack(id, source, target, volume, Optional.of(name), scenario, priority);
    }

    /**
     * Sets the scenario. Attacks of one scenario come together, and different scenarios never do, so they can use the
     * same NFVs. Either every attack of an instance names one, or none does.
     */
    public Attack withScenario(String name) {
        return new Attack(id, source, target, volume, kind, Optional.of(name), priority);
    }

    /**
     * Sets the priority, from 1 for the most important. Where not everything can be stopped, a best effort protects the
     * priorities in turn. Attacks without one come last.
     */
    public Attack withPriority(int rank) {
        return new Attack(id, source, target, volume, kind, scenario, OptionalInt.of(rank));
    }

    /** Sets the traffic to stop. */
    public Attack withVolume(double traffic) {
        return new Attack(id, source, target, traffic, kind, scenario, priority);
    }

    /** The attack's name; never empty in an {@link Instance}. */
    public String id() {
        return id;
    }

    /** The id of the node where the attack enters, or the name of a group of such nodes. */
    public String source() {
        return source;
    }

    /** The id of the victim's node, or the name of a group at any of whose nodes the attack ends. */
    public String target() {
        return target;
    }

    /** The traffic to stop, in the unit of all other traffic figures. */
    public double volume() {
        return volume;
    }

    /** The kind. An attack without one is filtered only by types that handle everything. */
    public Optional<String> kind() {
        return kind;
    }

    /** The scenario. Where attacks have none, they all come together. */
    public Optional<String> scenario() {
        return scenario;
    }

    /** The priority, from 1 for the most important. */
    public OptionalInt priority() {
        return priority;
    }

    private List<Object> fields() {
        return List.of(id, source, target, volume, kind, scenario, priority);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attack attack && fields().equals(attack.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Attack" + fields();
    }
}

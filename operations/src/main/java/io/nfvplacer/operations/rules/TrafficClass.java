package io.nfvplacer.operations.rules;

import io.nfvplacer.Attack;
import java.util.Comparator;
import java.util.Optional;

/** The attacks that a router can tell from all others, and that share one policer at each node. */
public record TrafficClass(Victim victim, Optional<String> kind) implements Comparable<TrafficClass> {
    private static final Comparator<TrafficClass> ORDER = Comparator.comparing(TrafficClass::victim)
            .thenComparing(traffic -> traffic.kind.isEmpty())
            .thenComparing(traffic -> traffic.kind.orElse(""));

    /** The class of an attack, with or without regard to its kind. */
    public static TrafficClass of(Attack attack, boolean byKind) {
        return new TrafficClass(Victim.of(attack), attack.kind().filter(kind -> byKind));
    }

    @Override
    public int compareTo(TrafficClass other) {
        return ORDER.compare(this, other);
    }
}

package io.nfvplacer.operations.rules;

import io.nfvplacer.Attack;
import io.nfvplacer.internal.text.Words;
import java.util.Comparator;
import java.util.OptionalInt;

/**
 * The prefixes of one priority behind one node or group. The most important victims sort first.
 *
 * @param node the target of the attacks
 */
public record Victim(String node, OptionalInt priority) implements Comparable<Victim> {
    private static final Comparator<Victim> ORDER =
            Comparator.comparingLong(Victim::rank).thenComparing(Victim::node);

    /** Whom an attack hits. */
    public static Victim of(Attack attack) {
        return new Victim(attack.target(), attack.priority());
    }

    /** The priority as a number that is highest for a victim without one. */
    public long rank() {
        return priority.isPresent() ? priority.getAsInt() : Long.MAX_VALUE;
    }

    @Override
    public int compareTo(Victim other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return Words.quote(node) + (priority.isPresent() ? " of priority " + priority.getAsInt() : "");
    }
}

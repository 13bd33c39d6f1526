package io.nfvplacer.internal.bilevel.scenario;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.List;

/** A routing of all attacks that keeps every limit. Attacks that deliver nothing are left out. */
public record Assault(List<Strike> strikes) {
    /** Sends nothing. */
    public static final Assault NONE = new Assault(List.of());

    public double leak() {
        double sum = 0;
        for (Strike strike : strikes) {
            sum += strike.leak();
        }
        return sum;
    }

    /** The routing that leaks more; this one, unless the other is ahead by more than noise. */
    public Assault orWorse(Assault other) {
        return Tolerance.exceeds(other.leak(), leak()) ? other : this;
    }
}

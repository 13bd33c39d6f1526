package io.nfvplacer.internal.master;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A branch or a dive's demand that the NFVs of a type on some nodes number at least, or at most, so many:
 * sign × Σ_v x^n_v ≥ sign × count.
 *
 * @param nodes never changed
 * @param sign 1 for at least, −1 for at most
 */
public record Limit(int type, BitSet nodes, int sign, double count) {
    /** The limit that rounds a fractional total up. */
    public static Limit above(int type, BitSet nodes, double total) {
        return new Limit(type, nodes, 1, Math.ceil(total));
    }

    /** The limit that rounds a fractional total down. */
    public static Limit below(int type, BitSet nodes, double total) {
        return new Limit(type, nodes, -1, Math.floor(total));
    }

    /** These limits, and then this one. */
    public List<Limit> after(List<Limit> earlier) {
        List<Limit> limits = new ArrayList<>(earlier);
        limits.add(this);
        return limits;
    }

    // Written out, since linking a record's own methods takes a cold JVM longer than most solves do.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limit limit
                && type == limit.type
                && sign == limit.sign
                && count == limit.count
                && nodes.equals(limit.nodes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, nodes, sign, (long) count);
    }

    /** Whether it is a bound on a single column. */
    boolean isBound() {
        return nodes.cardinality() == 1;
    }
}

package io.nfvplacer;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A link, one-way if its instance is directed. Parallel links and self-loops are legal. Immutable. */
public final class Link {
    private final String from;
    private final String to;
    private final OptionalDouble bandwidth;

    private Link(String from, String to, OptionalDouble bandwidth) {
        this.from = Objects.requireNonNull(from);
        this.to = Objects.requireNonNull(to);
        this.bandwidth = bandwidth;
    }

    /** A link of unlimited bandwidth between two node ids. */
    public static Link of(String from, String to) {
        return new Link(from, to, OptionalDouble.empty());
    }

    /**
     * Limits the traffic in each direction. Model 1 plans without it, and only warns of {@link FloodedLink}s. Model 2
     * and audits keep to it.
     */
    public Link withBandwidth(double limit) {
        return new Link(from, to, OptionalDouble.of(limit));
    }

    /** The id of the first end. */
    public String from() {
        return from;
    }

    /** The id of the second end. */
    public String to() {
        return to;
    }

    /** The limit on traffic; empty means none. */
    public OptionalDouble bandwidth() {
        return bandwidth;
    }

    private List<Object> fields() {
        return List.of(from, to, bandwidth);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Link link && fields().equals(link.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Link" + fields();
    }
}

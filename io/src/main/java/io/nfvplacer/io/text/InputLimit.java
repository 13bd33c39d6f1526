package io.nfvplacer.io.text;

import io.nfvplacer.LimitExceededException;
import java.util.Locale;
import java.util.function.Supplier;

/** The most that a file may hold. The figures are chosen for a heap of 512 MiB. */
public enum InputLimit {
    BYTES(128 << 20, "bytes"),
    NESTING(64, "levels of nesting"),
    CHARACTERS(1_000_000, "characters in one value"),
    NODES(250_000, "nodes"),
    LINKS(1_000_000, "links"),
    ATTACKS(100_000, "attacks"),
    TYPES(1_000, "NFV types"),
    ROUTERS(50_000, "routers"),
    PREFIXES(100_000, "prefixes"),
    TRAFFIC_SUMS(3_000_000, "combinations of ingress node, prefix and kind"),
    COLUMNS(1_000, "columns"),
    LINES(5_000_000, "lines in a table"),
    ENTRIES(1_500_000, "entries, such as resources, local costs or lines of a plan");

    private final int most;
    private final String what;

    InputLimit(int most, String what) {
        this.most = most;
        this.what = what;
    }

    /** The greatest count that is allowed. */
    public int most() {
        return most;
    }

    /** Refuses a count past this limit. */
    public void check(long count, Supplier<Place> place) {
        if (count > most) {
            throw exceeded(place.get());
        }
    }

    /** The refusal of input past this limit. */
    public LimitExceededException exceeded(Place place) {
        return new LimitExceededException(
                place.toString(),
                String.format(
                        Locale.ROOT,
                        "more than the limit of %,d %s. Check that this is the right file, or cut it down.",
                        most,
                        what));
    }
}

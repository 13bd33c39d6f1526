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
    INTERFACES(1_000_000, "indices and ranges of interfaces"),
    PREFIXES(100_000, "prefixes"),
    TRAFFIC_SUMS(3_000_000, "combinations of ingress node, prefix and kind"),
    FLOW_KEY(1_000, "characters in a key of a flow record"),
    FLOW_TIMES(1_500_000, "different times in the flows of one attack, for --peak"),
    COLUMNS(1_000, "columns"),
    CELLS(20_000_000, "cells in a table"),
    LINES(5_000_000, "lines in a table"),
    ENTRIES(1_500_000, "entries, such as resources, local costs or lines of a plan"),
    RESOURCE_NAMES(100_000, "different resources"),
    REPEATED_VALUES(5_000_000, "attributes that nodes and links take from defaults or share"),
    REPEATED_CHARACTERS(128 << 20, "characters, with each default and each link's ends written out"),
    YAML_CHARACTERS(4_000_000, "characters of YAML, with each alias written out"),
    YAML_VALUES(500_000, "YAML values, with each alias written out"),
    /** {@code kubectl apply} keeps a copy of an object in an annotation, and those hold 256 KiB. */
    DEPLOYMENT(250_000, "bytes in one Deployment, as JSON"),
    MANIFESTS(50_000_000, "characters of manifests"),
    LISTING(2_000_000_000, "bytes in a listing"),
    LISTING_ITEM(8_000_000, "bytes in one item of a listing"),
    LISTING_VALUES(100_000, "values in one item of a listing"),
    LISTING_NAMES(50_000_000, "characters in the names, labels and taints of a listing"),
    HOSTS(50_000, "hosts"),
    LISTING_ITEMS(300_000, "items in a listing"),
    RESOURCES(1_000, "resources of one host or pod");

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

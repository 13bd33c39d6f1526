package io.nfvplacer.internal.run;

import java.util.concurrent.atomic.AtomicLong;

/** The counters of one call. Thread-safe. */
public record Tally(AtomicLong pathRows, AtomicLong cuts, AtomicLong searchNodes) {
    public Tally() {
        this(new AtomicLong(), new AtomicLong(), new AtomicLong());
    }
}

package io.nfvplacer.internal.solve;

import java.util.concurrent.atomic.AtomicLong;

/** The counters of one call. Thread-safe. */
public record SolveCounters(
        AtomicLong pathRows, AtomicLong cuts, AtomicLong searchNodes, AtomicLong pivots, AtomicLong pricings) {
    public SolveCounters() {
        this(new AtomicLong(), new AtomicLong(), new AtomicLong(), new AtomicLong(), new AtomicLong());
    }
}

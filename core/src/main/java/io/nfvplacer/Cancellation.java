package io.nfvplacer;

/** Ends, from any thread, the solves that were given this handle. They return their best checked plan. Thread-safe. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** A handle that is not cancelled yet. */
    public Cancellation() {}

    /** Asks running and future solves with this handle to stop. Returns at once, and cannot be undone. */
    public void cancel() {
        cancelled = true;
    }

    /** Whether {@link #cancel()} was called. */
    public boolean isCancelled() {
        return cancelled;
    }
}

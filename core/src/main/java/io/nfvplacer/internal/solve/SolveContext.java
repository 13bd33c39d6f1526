package io.nfvplacer.internal.solve;

import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.SolverBackend;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** One call's backend, limits and counters. Immutable but for the counters, and thread-safe. */
public final class SolveContext implements Monitor {
    private final SolverBackend backend;
    private final int threads;
    private final long began;
    private final double limit;
    private final BooleanSupplier cancelled;
    private final SolveCounters counters;

    /** Starts the clock. The run stops after this many seconds, on cancellation, or when this thread is interrupted. */
    public static SolveContext start(SolverBackend backend, int threads, double seconds, BooleanSupplier cancelled) {
        long now = System.nanoTime();
        Thread caller = Thread.currentThread();
        return new SolveContext(
                backend,
                threads,
                now,
                seconds,
                () -> caller.isInterrupted() || cancelled.getAsBoolean(),
                new SolveCounters());
    }

    private SolveContext(
            SolverBackend backend,
            int threads,
            long began,
            double limit,
            BooleanSupplier cancelled,
            SolveCounters counters) {
        this.backend = backend;
        this.threads = threads;
        this.began = began;
        this.limit = limit;
        this.cancelled = cancelled;
        this.counters = counters;
    }

    /** A part of this run that ends after at most this many seconds from now. */
    public SolveContext within(double seconds) {
        return new SolveContext(backend, threads, began, Math.min(limit, elapsed() + seconds), cancelled, counters);
    }

    /** A part of this run that also ends once a thread-safe condition holds. */
    public SolveContext until(BooleanSupplier done) {
        return new SolveContext(
                backend, threads, began, limit, () -> cancelled.getAsBoolean() || done.getAsBoolean(), counters);
    }

    /** A part of this run that may use this many threads. */
    public SolveContext withThreads(int count) {
        return new SolveContext(backend, count, began, limit, cancelled, counters);
    }

    public SolverBackend backend() {
        return backend;
    }

    /** An empty relaxation on the backend. The caller closes it. */
    public Relaxation openRelaxation() {
        Optional<Relaxation> own = backend.openRelaxation();
        return own.isPresent() ? own.get() : new ResolvingRelaxation(backend);
    }

    public int threads() {
        return threads;
    }

    public SolveCounters counters() {
        return counters;
    }

    /** Seconds since the call began. */
    public double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }

    /** Seconds left, which may be infinite. */
    public double remaining() {
        return Math.max(0, limit - elapsed());
    }

    @Override
    public boolean shouldStop() {
        return remaining() == 0 || cancelled.getAsBoolean();
    }
}

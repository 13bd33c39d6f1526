package io.nfvplacer.internal.solve;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.SolverException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** One call's backend, limits and counters, and whether the backend's search is still believed. Thread-safe. */
public final class SolveContext implements Monitor {
    private final Shared shared;
    private final SearchLog log;
    private final int threads;
    private final double limit;
    private final BooleanSupplier cancelled;

    /** What all parts of a call have in common. */
    private static final class Shared {
        final LazyBackend backend;
        final long began = System.nanoTime();
        final SolveCounters counters = new SolveCounters();
        final AtomicReference<@Nullable SolverException> firstFault = new AtomicReference<>();
        volatile boolean trusted = true;

        Shared(LazyBackend backend) {
            this.backend = backend;
        }

        double elapsed() {
            return (System.nanoTime() - began) / 1e9;
        }
    }

    /** Starts the clock. The call stops after this many seconds, on cancellation, or when this thread is interrupted. */
    public static SolveContext start(LazyBackend backend, int threads, double seconds, BooleanSupplier cancelled) {
        Thread caller = Thread.currentThread();
        var shared = new Shared(backend);
        var log = new SearchLog(Log.get().isDebugEnabled(), shared::elapsed, shared.counters);
        return new SolveContext(
                shared, log, threads, seconds, () -> caller.isInterrupted() || cancelled.getAsBoolean());
    }

    private SolveContext(Shared shared, SearchLog log, int threads, double limit, BooleanSupplier cancelled) {
        this.shared = shared;
        this.log = log;
        this.threads = threads;
        this.limit = limit;
        this.cancelled = cancelled;
    }

    /** A part of this call that ends after at most this many seconds from now. */
    public SolveContext within(double seconds) {
        return new SolveContext(shared, log, threads, Math.min(limit, elapsed() + seconds), cancelled);
    }

    /** A part of this call whose time is not up until the call is this many seconds old. Cancellation still ends it. */
    public SolveContext lasting(double seconds) {
        return new SolveContext(shared, log, threads, Math.max(limit, seconds), cancelled);
    }

    /** A part of this call that also ends once it has begun more search nodes than this. Unlike a time, that repeats. */
    public SolveContext withinSearchNodes(long count) {
        long last = counters().searchNodes().get() + count;
        return until(() -> counters().searchNodes().get() > last);
    }

    /** A part of this call that also ends once a thread-safe condition holds. */
    public SolveContext until(BooleanSupplier done) {
        return new SolveContext(shared, log, threads, limit, () -> cancelled.getAsBoolean() || done.getAsBoolean());
    }

    /** A part of this call for a side question, which logs nothing and keeps to one thread. */
    public SolveContext aside() {
        return new SolveContext(shared, SearchLog.OFF, 1, limit, cancelled);
    }

    public SearchLog log() {
        return log;
    }

    public LazyBackend backend() {
        return shared.backend;
    }

    /** Whether the bounds of the backend's search count. If not, {@link MipSolve} proves its own. */
    public boolean trustsSearch() {
        return shared.trusted;
    }

    /** Ends that trust for the whole call. */
    public void distrustSearch() {
        shared.trusted = false;
    }

    /** Notes an answer that cannot be true, such as "called a feasible program infeasible", and ends the trust. */
    public SolverException reportFault(String deed) {
        return reportFault(new SolverException("The backend " + backend().name() + " " + deed
                + ", so its answer was discarded. Try another backend, and report this with the instance."));
    }

    /** Notes that the backend failed, and ends the trust. Returns the fault, for a caller that cannot go on. */
    public SolverException reportFault(SolverException fault) {
        distrustSearch();
        if (shared.firstFault.compareAndSet(null, fault)) {
            Log.get().warn("{} Going on with bounds that need no trust in it.", fault.getMessage());
        }
        return fault;
    }

    /** The backend's first fault, to be thrown if the call ends with neither a plan nor a proof. */
    public Optional<SolverException> fault() {
        return Optional.ofNullable(shared.firstFault.get());
    }

    /**
     * Makes an attempt at a solver's usual tolerance and, unless that answers true, another at the tightest. The usual
     * one is faster, but lets a volume slip past a filter that is a hair too small.
     */
    public void retryTighter(DoublePredicate attempt) {
        for (double tolerance : new double[] {Tolerance.SOLVER, Tolerance.NOISE}) {
            if (attempt.test(tolerance) || shouldStop()) {
                return;
            }
        }
    }

    public int threads() {
        return threads;
    }

    public SolveCounters counters() {
        return shared.counters;
    }

    /** Seconds since the call began. */
    public double elapsed() {
        return shared.elapsed();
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

package io.nfvplacer.backend.bridge;

import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.SolverException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The stopping conditions of one solve: its time limit, its monitor, and an exception from a callback, which must wait
 * until the native frames have returned.
 */
public final class Supervisor {
    private static final long POLL_NANOS = 50_000_000;

    private final long began = System.nanoTime();
    private final double seconds;
    private final Monitor monitor;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean stopped;

    /** Starts the clock. */
    public Supervisor(double seconds, Monitor monitor) {
        this.seconds = seconds;
        this.monitor = monitor;
    }

    /** The time that is left: not negative, and perhaps infinite. */
    public double secondsLeft() {
        return Math.max(0, seconds - (System.nanoTime() - began) / 1e9);
    }

    /** Whether the time is up, the monitor says to stop, or a callback failed. Never throws; safe from any thread. */
    public boolean shouldStop() {
        guard(() -> {
            if (secondsLeft() == 0 || monitor.shouldStop()) {
                stopped = true;
            }
        });
        return stopped;
    }

    /** Whether {@link #shouldStop()} has been true, so that the solver may have been interrupted. */
    public boolean hasStopped() {
        return stopped;
    }

    /** Runs Java code under native frames. Returns false if it throws, or if earlier code has. */
    public boolean guard(Runnable callback) {
        if (failure.get() != null) {
            return false;
        }
        try {
            callback.run();
            return true;
        } catch (Throwable e) {
            failure.compareAndSet(null, e);
            stopped = true;
            return false;
        }
    }

    /** Throws what a callback threw, unchanged. */
    public void rethrow() {
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException e) {
            throw e;
        }
        if (thrown instanceof Error e) {
            throw e;
        }
        if (thrown != null) {
            throw new SolverException("A callback failed: " + thrown, thrown);
        }
    }

    /** Runs a call that may not call back for long, beside a thread that interrupts it when it should stop. */
    public <T> T watch(Supplier<T> call, Runnable interrupt) {
        var done = new AtomicBoolean();
        var watcher = new Thread(() -> poll(done, interrupt), "nfv-placer-watcher");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return call.get();
        } finally {
            done.set(true);
            LockSupport.unpark(watcher);
            join(watcher);
        }
    }

    // It interrupts again and again, because solvers clear their flag as they start.
    private void poll(AtomicBoolean done, Runnable interrupt) {
        while (!done.get()) {
            LockSupport.parkNanos(POLL_NANOS);
            if (!done.get() && shouldStop()) {
                interrupt.run();
            }
        }
    }

    /** Waits for a thread to end even if the caller is interrupted, and keeps the interrupt. */
    static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

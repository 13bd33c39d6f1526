package io.nfvplacer.backend.bridge;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a solver that may ignore a request to stop for long, on a thread of its own. When it should stop, that thread is
 * interrupted. If it has not ended after a grace period the caller returns, and the thread frees the solver as soon as
 * it can.
 */
public final class SolverThread {
    private static final long POLL_NANOS = 20_000_000;
    private static final long GRACE_NANOS = 500_000_000;
    private static final long STACK_BYTES = 16 << 20;

    private final Supervisor supervisor;
    private final Thread caller = Thread.currentThread();
    private volatile @Nullable Runnable pending;
    private volatile boolean finished;

    /** For one call from the current thread. */
    public SolverThread(Supervisor supervisor) {
        this.supervisor = supervisor;
    }

    /** Returns the call's result, or nothing if it was left behind or threw; the supervisor holds what it threw. */
    public <T> Optional<T> run(Supplier<T> call) {
        var result = new AtomicReference<T>();
        Runnable work = () -> {
            supervisor.guard(() -> result.set(call.get()));
            finished = true;
            LockSupport.unpark(caller);
        };
        var thread = new Thread(null, work, "nfv-placer-solver", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        relay(thread);
        if (!finished) {
            thread.interrupt();
            awaitGracePeriod();
        }
        if (finished) {
            Supervisor.join(thread);
        }
        return Optional.ofNullable(result.get());
    }

    /**
     * From inside the call: has the caller's thread run something. It waits for that, and for the monitor's reaction,
     * or else the answer would depend on which thread is the faster.
     */
    public void runOnCaller(Runnable task) {
        pending = task;
        LockSupport.unpark(caller);
        while (pending != null && !supervisor.hasStopped()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void relay(Thread thread) {
        while (!finished && !supervisor.shouldStop()) {
            Runnable task = pending;
            if (task == null) {
                LockSupport.parkNanos(POLL_NANOS);
            } else if (supervisor.guard(task) && !supervisor.shouldStop()) {
                pending = null;
                LockSupport.unpark(thread);
            }
        }
    }

    private void awaitGracePeriod() {
        // Parking does not wait while the interrupt flag is set.
        boolean interrupted = Thread.interrupted();
        long began = System.nanoTime();
        while (!finished && System.nanoTime() - began < GRACE_NANOS) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (interrupted) {
            caller.interrupt();
        }
    }
}

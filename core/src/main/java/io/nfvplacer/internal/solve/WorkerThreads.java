package io.nfvplacer.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Threads that work beside the caller. */
public final class WorkerThreads {
    private final List<Thread> threads = new ArrayList<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean stopping;

    /** Whether the work should end, because it is no longer wanted or a thread has failed. Thread-safe. */
    public boolean isStopping() {
        return stopping;
    }

    /** Starts work that ends soon after {@link #isStopping()}. */
    public void start(Runnable work) {
        var thread = new Thread(work, "nfv-placer-" + (threads.size() + 1));
        thread.setUncaughtExceptionHandler((dying, thrown) -> {
            failure.compareAndSet(null, thrown);
            stopping = true;
        });
        thread.start();
        threads.add(thread);
    }

    /** Stops and joins all threads, and rethrows what one of them threw. */
    public void stopAndJoin() {
        stopping = true;
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException interruption) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }
}

package io.nfvplacer.cli;

import io.nfvplacer.Cancellation;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Turns Ctrl-C and SIGTERM into a cancellation, and holds the process until the best plan is printed. */
final class Interruption {
    private static final long PATIENCE_SECONDS = 10;

    private final Consumer<Runnable> onSignal;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile int exitCode;

    /** Takes the way to register what runs on a signal. */
    Interruption(Consumer<Runnable> onSignal) {
        this.onSignal = onSignal;
    }

    static Interruption bySignal() {
        return new Interruption(handler -> Runtime.getRuntime().addShutdownHook(new Thread(handler, "interruption")));
    }

    /** From now on a signal cancels this handle. Until then it ends the process as usual. */
    Cancellation arm() {
        var cancellation = new Cancellation();
        onSignal.accept(() -> stop(cancellation));
        return cancellation;
    }

    /** Says that all is printed. */
    void finish(int code) {
        exitCode = code;
        finished.countDown();
    }

    private void stop(Cancellation cancellation) {
        if (finished.getCount() == 0) {
            return;
        }
        cancellation.cancel();
        try {
            if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                // The JVM is already shutting down, and would exit with the signal's code.
                Runtime.getRuntime().halt(exitCode);
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}

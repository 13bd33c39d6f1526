package io.nfvplacer.cli;

import io.nfvplacer.Progress;
import io.nfvplacer.ProgressListener;
import io.nfvplacer.io.report.Figures;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One line on a terminal's standard error with the time, and how far the work has come. Closing erases it. */
final class ProgressLine implements AutoCloseable {
    /** What the objective and the bound of a {@link Progress} are called. */
    record Captions(String objective, String bound) {
        static final Captions OBJECTIVE = new Captions("best", "bound");
        static final Captions LEAK = new Captions("leak at most", "at least");
    }

    static final long DELAY_MILLIS = 1000;
    private static final long PERIOD_MILLIS = 200;
    private static final String ERASE_REST = "\u001b[K";

    private final Console console;
    private final long start = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile String state = "";
    private boolean shown;

    private ProgressLine(Console console) {
        this.console = console;
    }

    /** Appears after the delay, so that a quick command shows nothing. */
    static ProgressLine start(Console console, long delayMillis) {
        var line = new ProgressLine(console);
        var ticker = new Thread(() -> line.tick(delayMillis), "progress");
        ticker.setDaemon(true);
        ticker.start();
        return line;
    }

    /** Shows a text after the time, from the next drawing on. */
    void show(String text) {
        state = "  " + text;
    }

    /** Shows each improvement of a solve. */
    ProgressListener listener(Captions captions) {
        return progress -> show(captions.objective() + " " + Figures.amount(progress.objective()) + "  "
                + captions.bound() + " " + Figures.bound(progress.bound(), progress.objective())
                + (Double.isFinite(progress.gap()) ? "  gap " + Figures.percent(progress.gap()) : ""));
    }

    private void tick(long delayMillis) {
        try {
            if (closed.await(delayMillis, TimeUnit.MILLISECONDS)
                    || !console.descriptors().errorIsTerminal()) {
                return;
            }
            do {
                draw();
            } while (!closed.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void draw() {
        if (closed.getCount() == 0) {
            return;
        }
        String line = String.format(Locale.ROOT, "\r%.1f s", (System.nanoTime() - start) / 1e9) + state;
        console.err().print(line + "  (Ctrl-C stops)" + ERASE_REST);
        shown = true;
    }

    @Override
    public synchronized void close() {
        closed.countDown();
        if (shown) {
            console.err().print("\r" + ERASE_REST);
        }
    }
}

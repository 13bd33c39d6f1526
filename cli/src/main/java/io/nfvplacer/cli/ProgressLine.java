package io.nfvplacer.cli;

import io.nfvplacer.Progress;
import io.nfvplacer.ProgressListener;
import io.nfvplacer.io.report.Figures;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One line on a terminal's standard error with the time, and the latest that the listener heard. Closing erases it. */
final class ProgressLine implements ProgressListener, AutoCloseable {
    /** What the objective and the bound of a {@link Progress} are called. */
    record Captions(String objective, String bound) {
        static final Captions OBJECTIVE = new Captions("best", "bound");
        static final Captions LEAK = new Captions("leak at most", "at least");
    }

    static final long DELAY_MILLIS = 1000;
    private static final long PERIOD_MILLIS = 200;
    private static final String ERASE_REST = "\u001b[K";

    private final Console console;
    private final Captions captions;
    private final long start = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile @Nullable Progress latest;
    private boolean shown;

    private ProgressLine(Console console, Captions captions) {
        this.console = console;
        this.captions = captions;
    }

    /** Appears after the delay, so that a quick command shows nothing. */
    static ProgressLine start(Console console, Captions captions, long delayMillis) {
        var line = new ProgressLine(console, captions);
        var ticker = new Thread(() -> line.tick(delayMillis), "progress");
        ticker.setDaemon(true);
        ticker.start();
        return line;
    }

    @Override
    public void improved(Progress progress) {
        latest = progress;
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
        Progress state = latest;
        var line = new StringBuilder(String.format(Locale.ROOT, "\r%.1f s", (System.nanoTime() - start) / 1e9));
        if (state != null) {
            line.append("  " + captions.objective() + " ").append(Figures.amount(state.objective()));
            line.append("  " + captions.bound() + " ").append(Figures.bound(state.bound(), state.objective()));
            line.append(Double.isFinite(state.gap()) ? "  gap " + Figures.percent(state.gap()) : "");
        }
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

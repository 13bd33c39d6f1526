package io.nfvplacer.cli;

import io.nfvplacer.Progress;
import io.nfvplacer.ProgressListener;
import io.nfvplacer.io.report.Figures;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One line on a terminal's standard error that follows a solve: time, best, bound and gap. Closing erases it. */
final class ProgressLine implements ProgressListener, AutoCloseable {
    private static final long DELAY_MILLIS = 1000;
    private static final long PERIOD_MILLIS = 200;
    private static final String ERASE_REST = "\u001b[K";

    private final Console console;
    private final long start = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile @Nullable Progress latest;
    private boolean shown;

    private ProgressLine(Console console) {
        this.console = console;
    }

    static ProgressLine start(Console console) {
        var line = new ProgressLine(console);
        var ticker = new Thread(line::tick, "progress");
        ticker.setDaemon(true);
        ticker.start();
        return line;
    }

    @Override
    public void improved(Progress progress) {
        latest = progress;
    }

    private void tick() {
        try {
            if (closed.await(DELAY_MILLIS, TimeUnit.MILLISECONDS)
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
            line.append("  best ").append(Figures.amount(state.objective()));
            line.append("  bound ").append(Figures.amount(state.bound()));
            line.append(state.plan().isPresent() ? "  gap " + Figures.percent(state.gap()) : "");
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

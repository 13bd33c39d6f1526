package io.nfvplacer.internal.solve;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * Tells the logger {@code io.nfvplacer}, at debug level, how a search is going. Where that level is off, each method
 * returns at once. Thread-safe.
 */
public final class SearchLog {
    /** Says nothing. */
    static final SearchLog OFF = new SearchLog(false, () -> 0, new SolveCounters());

    private static final String HEADINGS = "%8s %8s %8s %10s %12s %12s %8s  %s";
    private static final String FIGURES = "%8.2f %8d %8d %10d %12s %12s %8s  %s";

    /** A line on the search's progress waits until the call is this factor older, and at least a second. */
    private static final double SPACING = 1.2;

    private final boolean on;
    private final DoubleSupplier clock;
    private final SolveCounters counters;
    private final Map<String, Double> seconds = new HashMap<>();
    private final Map<Thread, Activity> activities = new HashMap<>();

    private double money = 1;
    private double traffic = 1;
    private long open;
    private double nextProgress = 1;
    private boolean headed;

    private record Activity(String name, double since) {}

    SearchLog(boolean on, DoubleSupplier clock, SolveCounters counters) {
        this.on = on;
        this.clock = clock;
        this.counters = counters;
    }

    public boolean isOn() {
        return on;
    }

    /** Sets what 1 of scaled money and 1 of scaled traffic are in the instance's units. */
    public synchronized void setUnits(double moneyUnit, double trafficUnit) {
        money = moneyUnit;
        traffic = trafficUnit;
    }

    /** A sentence, with SLF4J's placeholders. */
    public void say(String format, Object... figures) {
        if (on) {
            synchronized (this) {
                headed = false;
                Log.get().debug(format, figures);
            }
        }
    }

    /** A line of the table, for an objective that is money or else traffic. */
    public void line(double bound, double best, boolean isMoney, String event) {
        if (on) {
            writeLine(bound, best, isMoney, event);
        }
    }

    /** Notes how many subproblems are open, and tells whether it is time for a line that just shows the progress. */
    public boolean isProgressDue(long openSubproblems) {
        if (!on) {
            return false;
        }
        synchronized (this) {
            open = openSubproblems;
            return clock.getAsDouble() >= nextProgress;
        }
    }

    private synchronized void writeLine(double bound, double best, boolean isMoney, String event) {
        if (!headed) {
            headed = true;
            Log.get().debug(format(HEADINGS, "seconds", "nodes", "open", "pivots", "bound", "best", "gap", "event"));
        }
        double unit = isMoney ? money : traffic;
        double now = clock.getAsDouble();
        nextProgress = Math.max(now + 1, SPACING * now);
        Log.get()
                .debug(format(
                        FIGURES,
                        now,
                        counters.searchNodes().get(),
                        open,
                        counters.pivots().get(),
                        figure("%.2f", bound * unit),
                        figure("%.2f", best * unit),
                        figure("%.2f%%", 100 * Tolerance.gap(best, bound)),
                        event));
    }

    private static String figure(String format, double value) {
        return Double.isFinite(value) ? format(format, value) : "-";
    }

    private static String format(String format, Object... figures) {
        return String.format(Locale.ROOT, format, figures).stripTrailing();
    }

    /** Charges this thread's time from now on to an activity, and returns the one before, to turn back to. */
    public String turnTo(String activity) {
        if (!on) {
            return activity;
        }
        synchronized (this) {
            double now = clock.getAsDouble();
            Activity before = activities.put(Thread.currentThread(), new Activity(activity, now));
            if (before == null) {
                return "the rest";
            }
            seconds.merge(before.name(), now - before.since(), Double::sum);
            return before.name();
        }
    }

    /** Says how much work the call took, and where the time went. */
    public void finish() {
        if (on) {
            turnTo("the rest");
            synchronized (this) {
                say(
                        "Done in {} s: {} nodes, {} pivots, {} pricings, {} cuts.",
                        format("%.2f", clock.getAsDouble()),
                        counters.searchNodes(),
                        counters.pivots(),
                        counters.pricings(),
                        counters.cuts());
                double total = seconds.values().stream().mapToDouble(x -> x).sum();
                seconds.entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .forEach(spent -> say(format(
                                "%8.2f s %3.0f%%  %s",
                                spent.getValue(), 100 * spent.getValue() / total, spent.getKey())));
            }
        }
    }
}

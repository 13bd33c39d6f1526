package io.nfvplacer.internal.auto.branch;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The gains in the bound, per unit of rounding, that branching on each total has shown (Bénichou et al., 1971). */
final class Pseudocosts {
    /** Totals without number can come up, so the history starts afresh at this size. */
    private static final int MOST_TOTALS = 50_000;

    private final Map<Key, History> histories = new HashMap<>();
    private final History overall = new History();

    /** Totals that differ only in counts that are 0 act much alike, so they share a history. */
    record Key(BitSet positiveCounts, boolean single) {}

    /** Down at index 0, and up at index 1. */
    private static final class History {
        final double[] sum = new double[2];
        final int[] trials = new int[2];

        void add(int side, double gain) {
            sum[side] += gain;
            trials[side]++;
        }
    }

    synchronized void record(Key key, boolean up, double distance, double gain) {
        if (histories.size() >= MOST_TOTALS) {
            histories.clear();
        }
        double perUnit = Math.max(0, gain) / Math.max(Tolerance.LEAST_ROUNDING, distance);
        histories.computeIfAbsent(key, unknown -> new History()).add(up ? 1 : 0, perUnit);
        overall.add(up ? 1 : 0, perUnit);
    }

    /** The expected gain per unit. For a total with no history it is the mean over all, times its promise. */
    synchronized double perUnit(Key key, boolean up, double promise) {
        int side = up ? 1 : 0;
        History history = histories.get(key);
        if (history != null && history.trials[side] > 0) {
            return history.sum[side] / history.trials[side];
        }
        return promise * (overall.trials[side] > 0 ? overall.sum[side] / overall.trials[side] : 1);
    }

    /** How often both sides have been seen. */
    synchronized int trials(Key key) {
        History history = histories.get(key);
        return history == null ? 0 : Math.min(history.trials[0], history.trials[1]);
    }
}

package io.nfvplacer.operations.flow;

import java.util.Arrays;

/**
 * A coarse histogram over time for each of many series, which shows whether a mean hides a burst. Times are taken modulo
 * the window: steady traffic then fills all bins alike, even if its flows began before the window.
 */
final class TimeProfiles {
    static final int BINS = 12;

    /** After its bins, a profile holds the amount that is spread over all of them. */
    private static final int EVEN = BINS;
    /** Then the sum of the squares of the flows that lasted an instant, which gives the noise of sampling. */
    private static final int SQUARES = BINS + 1;

    private static final int WIDTH = BINS + 2;
    private static final double STANDARD_DEVIATIONS = 4;

    private final double binsPerMilli;
    private double[] profiles = new double[WIDTH];

    TimeProfiles(double windowMillis) {
        binsPerMilli = BINS / windowMillis;
    }

    void add(int series, double amount, Traffic traffic) {
        int base = series * WIDTH;
        if (base >= profiles.length) {
            profiles = Arrays.copyOf(profiles, Math.max(base + WIDTH, 2 * profiles.length));
        }
        double length = (double) traffic.duration() * binsPerMilli;
        if (!traffic.hasTime() || length >= BINS) {
            profiles[base + EVEN] += amount;
            return;
        }
        double start = (double) (traffic.end() - traffic.duration()) * binsPerMilli;
        int bin = Math.floorMod((long) start, BINS);
        if (length == 0) {
            profiles[base + bin] += amount;
            profiles[base + SQUARES] += amount * amount;
            return;
        }
        double perBin = amount / length;
        double room = 1 - (start - (double) (long) start);
        for (double left = length; left > 0; left -= room, room = 1, bin = bin == BINS - 1 ? 0 : bin + 1) {
            profiles[base + bin] += perBin * (left < room ? left : room);
        }
    }

    /** The rate in a series' busiest bin as a multiple of its mean; 1 if chance could explain the difference. */
    double peakToMean(int series) {
        int base = series * WIDTH;
        if (base >= profiles.length) {
            return 1;
        }
        double mean = Arrays.stream(profiles, base, base + BINS).sum() / BINS;
        double excess = Arrays.stream(profiles, base, base + BINS).max().orElseThrow() - mean;
        double noise = Math.sqrt(profiles[base + SQUARES] / BINS);
        return excess > STANDARD_DEVIATIONS * noise ? 1 + excess / (mean + profiles[base + EVEN] / BINS) : 1;
    }
}

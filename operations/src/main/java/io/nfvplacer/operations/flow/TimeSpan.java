package io.nfvplacer.operations.flow;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** The time from the earliest record to the latest. It only checks the window, so an unreadable time is passed over. */
final class TimeSpan {
    private static final int DATE_AND_TIME = "2026-12-16 05:46:45".length();
    /** Collectors write the epoch, in the local zone, for a time that they lack. */
    private static final double UNSET_SECONDS = 2 * 86_400;

    private static final double LATEST_SECONDS = 1e11;

    private double earliest = Double.POSITIVE_INFINITY;
    private double latest = Double.NEGATIVE_INFINITY;

    void add(String time) {
        double seconds = time.length() >= DATE_AND_TIME && time.charAt(4) == '-' ? ofDate(time) : ofEpoch(time);
        if (seconds > UNSET_SECONDS) {
            earliest = Math.min(earliest, seconds);
            latest = Math.max(latest, seconds);
        }
    }

    /** The span in seconds; 0 if no record has a time. */
    double seconds() {
        return Math.max(0, latest - earliest);
    }

    private static double ofDate(String time) {
        try {
            return (double) LocalDateTime.of(
                            Integer.parseInt(time, 0, 4, 10),
                            Integer.parseInt(time, 5, 7, 10),
                            Integer.parseInt(time, 8, 10, 10),
                            Integer.parseInt(time, 11, 13, 10),
                            Integer.parseInt(time, 14, 16, 10),
                            Integer.parseInt(time, 17, 19, 10))
                    .toEpochSecond(ZoneOffset.UTC);
        } catch (NumberFormatException | DateTimeException unreadable) {
            return 0;
        }
    }

    /** Seconds, milliseconds, microseconds or nanoseconds: the size tells. */
    private static double ofEpoch(String time) {
        double value = 0;
        int at = 0;
        for (; at < time.length() && Character.isDigit(time.charAt(at)); at++) {
            value = 10 * value + (time.charAt(at) - '0');
        }
        while (value > LATEST_SECONDS && Double.isFinite(value)) {
            value /= 1000;
        }
        return Double.isFinite(value) ? value : 0;
    }
}

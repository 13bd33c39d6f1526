package io.nfvplacer.operations.flow;

import java.time.DateTimeException;
import java.time.LocalDate;

/** Reads the times that collectors write, as milliseconds since the epoch. A time without a zone is taken as UTC. */
final class Timestamps {
    /** The record has no time. Collectors then write 0, or the epoch in the local zone. */
    static final long UNSET = 0;

    static final long UNREADABLE = -1;
    /** Every time is below this, in the year 4199. */
    static final long END_OF_TIME = 1L << 46;

    private static final long DAY = 86_400_000;
    private static final int DATE_AND_TIME = "2026-12-16 05:46:45".length();
    private static final int DIGITS_OF_MILLIS = 13;

    private int lastDate = -1;
    private long lastMidnight;

    long parse(FieldText text) {
        if (text.isZero()) {
            return UNSET;
        }
        boolean isDate = text.length() >= DATE_AND_TIME && (text.charAt(4) == '-' || text.charAt(4) == '/');
        long millis = isDate ? ofDate(text) : ofEpoch(text);
        // A small number is no time since the epoch. It may be a spreadsheet's count of days.
        return millis >= END_OF_TIME || (!isDate && millis < 2 * DAY) ? UNREADABLE : millis;
    }

    private long ofDate(FieldText text) {
        int year = digits(text, 0, 4);
        int month = digits(text, 5, 7);
        int day = digits(text, 8, 10);
        int hour = digits(text, 11, 13);
        int minute = digits(text, 14, 16);
        int second = digits(text, 17, 19);
        if ((year | month | day | hour | minute | second) < 0) {
            return UNREADABLE;
        }
        if (year <= 1970) {
            return UNSET;
        }
        int date = (year * 100 + month) * 100 + day;
        if (date != lastDate) {
            try {
                lastMidnight = LocalDate.of(year, month, day).toEpochDay() * DAY;
                lastDate = date;
            } catch (DateTimeException noSuchDay) {
                return UNREADABLE;
            }
        }
        long millis = lastMidnight + ((hour * 60L + minute) * 60 + second) * 1000;
        int at = DATE_AND_TIME;
        if (at < text.length() && (text.charAt(at) == '.' || text.charAt(at) == ',')) {
            for (int weight = 100; ++at < text.length() && isDigit(text.charAt(at)); weight /= 10) {
                millis += (long) weight * (text.charAt(at) - '0');
            }
        }
        return millis - zoneOffset(text, at);
    }

    /** The offset of a zone such as {@code +01:00} or {@code -0500}; 0 for anything else. */
    private static long zoneOffset(FieldText text, int at) {
        if (text.length() < at + 3 || (text.charAt(at) != '+' && text.charAt(at) != '-')) {
            return 0;
        }
        int minutesAt = text.length() > at + 3 && text.charAt(at + 3) == ':' ? at + 4 : at + 3;
        int minutes = text.length() < minutesAt + 2 ? 0 : Math.max(0, digits(text, minutesAt, minutesAt + 2));
        return (text.charAt(at) == '+' ? 60_000L : -60_000L)
                * (60L * Math.max(0, digits(text, at + 1, at + 3)) + minutes);
    }

    /** Seconds, milliseconds, microseconds or nanoseconds: the size tells. */
    private static long ofEpoch(FieldText text) {
        long millis = 0;
        int at = 0;
        for (; at < text.length() && isDigit(text.charAt(at)); at++) {
            millis = at < DIGITS_OF_MILLIS ? 10 * millis + (text.charAt(at) - '0') : millis;
        }
        if (at == text.length() && at >= DIGITS_OF_MILLIS) {
            return millis;
        }
        double seconds = text.number();
        if (!(seconds >= 0 && Double.isFinite(seconds))) {
            return UNREADABLE;
        }
        while (seconds > 1e11) {
            seconds /= 1000;
        }
        return Math.round(seconds * 1000);
    }

    /** The number between two positions, or -1. */
    private static int digits(FieldText text, int from, int to) {
        int value = 0;
        for (int at = from; at < to; at++) {
            if (!isDigit(text.charAt(at))) {
                return -1;
            }
            value = 10 * value + text.charAt(at) - '0';
        }
        return value;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}

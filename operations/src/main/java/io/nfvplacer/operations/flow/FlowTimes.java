package io.nfvplacer.operations.flow;

import io.nfvplacer.internal.text.Words;
import java.util.ArrayList;
import java.util.List;

/** The time of the present record, and what the times of all records say about the window. In milliseconds. */
final class FlowTimes {
    private final MeterSettings settings;
    private final Timestamps timestamps = new Timestamps();
    private long end;
    private long duration;
    private long earliestStart = Long.MAX_VALUE;
    private long earliestEnd = Long.MAX_VALUE;
    private long latestEnd;
    private String unreadable = "";

    FlowTimes(MeterSettings settings) {
        this.settings = settings;
    }

    /** Takes the times of the next record. One that has only a start or only an end lasts an instant. */
    void read(FlowRecord record) {
        long start = time(record, FlowField.START);
        end = time(record, FlowField.END);
        // Akvorado and sfacctd keep no other time. goflow2 does, unless it is unknown and the flow may be long.
        if (start == Timestamps.UNSET && end == Timestamps.UNSET && record.format() != FlowFormat.GOFLOW2) {
            end = time(record, FlowField.RECEIVED);
        }
        boolean both = start != Timestamps.UNSET && end != Timestamps.UNSET;
        duration = both ? Math.max(0, end - start) : 0;
        // nfdump's CSV may have the times in whole seconds, beside the exact duration.
        double stated = 1000 * record.optional(FlowField.DURATION).number();
        if (stated >= 0 && stated < Integer.MAX_VALUE && (!both || Math.abs(stated - (double) duration) < 1000)) {
            duration = Math.round(stated);
        }
        end = start == Timestamps.UNSET ? end : Math.min(start + duration, Timestamps.END_OF_TIME - 1);
        long seen = end == Timestamps.UNSET ? time(record, FlowField.TIME_BIN) : end;
        if (seen != Timestamps.UNSET) {
            earliestStart = Math.min(earliestStart, seen - duration);
            earliestEnd = Math.min(earliestEnd, seen);
            latestEnd = Math.max(latestEnd, seen);
        }
    }

    private long time(FlowRecord record, FlowField field) {
        long millis = timestamps.parse(record.optional(field));
        if (millis == Timestamps.UNREADABLE && unreadable.isEmpty()) {
            unreadable = record.place() + ": the " + field + " "
                    + Words.quote(record.optional(field).toString());
        }
        return Math.max(millis, Timestamps.UNSET);
    }

    /** When the present flow ended, or {@link Timestamps#UNSET}. */
    long end() {
        return end;
    }

    long duration() {
        return duration;
    }

    /** Whether the records have different times, so that the times tell anything. */
    boolean vary() {
        return latestEnd > earliestStart;
    }

    /** The signs that the window or the times are wrong. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (!unreadable.isEmpty()) {
            doubts.add(unreadable + " cannot be read, so a long flow or a short burst may be measured wrongly. Write"
                    + " times as the collector does, such as 2026-12-16 05:46:45.");
        }
        // A flow is exported soon after it ends, but it may have started long before the window.
        double window = settings.windowMillis();
        if (vary() && latestEnd - earliestEnd >= 2 * window) {
            doubts.add(misfit(latestEnd - earliestEnd, "high. Check --window."));
        } else if (vary()
                && latestEnd - earliestStart < window / 4
                && settings.peak().isEmpty()) {
            doubts.add(misfit(latestEnd - earliestStart, "low. Check --window, or give --peak."));
        }
        return doubts;
    }

    private String misfit(long span, String ending) {
        return "the records' times span " + Math.round(span / 1000.0) + " s, but the window is "
                + Words.number(settings.seconds().doubleValue()) + " s, so the volumes may be far too " + ending;
    }
}

package io.nfvplacer.operations.flow;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.flow.Destinations.Destination;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The traffic that was left out for one reason, and where most of it was seen. */
final class Omission {
    private static final int MOST_ORIGINS = 10_000;
    private static final int MOST_NAMED = 3;

    private final String reason;
    private final String remedy;
    private final Map<Object, double[]> byOrigin = new HashMap<>();
    /** By the index of each destination that may be a victim. */
    private final SparseSums byCandidate = new SparseSums();

    private long records;
    private double bytes;

    Omission(String reason, String remedy) {
        this.reason = reason;
        this.remedy = remedy;
    }

    /** Counts a record; its origin is named in the message by its {@code toString}. */
    void add(Object origin, double amount, @Nullable Destination destination) {
        if (destination != null && destination.candidate()) {
            byCandidate.add(destination.index(), amount);
        }
        records++;
        bytes += amount;
        double[] sum = byOrigin.size() < MOST_ORIGINS
                ? byOrigin.computeIfAbsent(origin, unseen -> new double[1])
                : byOrigin.get(origin);
        if (sum != null) {
            sum[0] += amount;
        }
    }

    boolean isEmpty() {
        return records == 0;
    }

    double bytes() {
        return bytes;
    }

    /** One sentence, with the bytes among these that went to the victims, and the remedy. */
    String describe(MeterSettings settings, Victims victims) {
        double toVictims = victims.shareOf(byCandidate);
        String origins = byOrigin.entrySet().stream()
                .sorted(Comparator.comparingDouble((Map.Entry<Object, double[]> entry) -> -entry.getValue()[0])
                        .thenComparing(entry -> entry.getKey().toString()))
                .limit(MOST_NAMED)
                .map(entry -> Words.printable(entry.getKey().toString()))
                .collect(Collectors.joining(", ", " (", byOrigin.size() > MOST_NAMED ? " and others)" : ")"));
        return "left out " + Words.number(settings.mbps(bytes)) + " Mbps in " + records
                + (records == 1 ? " record " : " records ") + reason + origins
                + (toVictims > 0 ? ", of which " + Words.number(settings.mbps(toVictims)) + " Mbps to the victims" : "")
                + ". " + remedy;
    }
}

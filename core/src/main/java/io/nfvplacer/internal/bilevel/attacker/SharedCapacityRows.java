package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The rows by which attacks share bandwidths and forwarding capacities. Rows that cannot bind are left out. */
final class SharedCapacityRows {
    private final Map<Integer, Limit> limits = new TreeMap<>();

    private static final class Limit {
        final Row.Builder row = Row.builder();
        final double capacity;
        final Map<Integer, Double> demand = new HashMap<>();

        Limit(double capacity) {
            this.capacity = capacity;
        }
    }

    /** Says that a column takes from a limit. All columns of one attack together take at most its volume. */
    void take(int limit, double capacity, int column, int attack, double volume) {
        if (Double.isFinite(capacity)) {
            Limit shared = limits.computeIfAbsent(limit, key -> new Limit(capacity));
            shared.row.add(column, 1);
            shared.demand.put(attack, volume);
        }
    }

    void addRowsTo(LinearProgram.Builder builder, double unit) {
        for (Limit limit : limits.values()) {
            if (limit.demand.values().stream().mapToDouble(volume -> volume).sum() > limit.capacity) {
                builder.addRow(limit.row.atMost(limit.capacity / unit));
            }
        }
    }
}

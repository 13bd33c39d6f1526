package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The rows by which attacks share bandwidths and forwarding capacities. Rows that cannot bind are left out. */
final class SharedCapacityRows {
    private final Map<Integer, CapacityRow> limits = new TreeMap<>();

    private static final class CapacityRow {
        final Row.Builder row = Row.builder();
        final double capacity;
        final Map<Integer, Double> demand = new HashMap<>();

        CapacityRow(double capacity) {
            this.capacity = capacity;
        }
    }

    /** Says that a column takes from a limit. All columns of one attack together take at most its volume. */
    void take(int limit, double capacity, int column, int attack, double volume) {
        if (Double.isFinite(capacity)) {
            CapacityRow shared = limits.computeIfAbsent(limit, key -> new CapacityRow(capacity));
            shared.row.add(column, 1);
            shared.demand.put(attack, volume);
        }
    }

    void addRowsTo(LinearProgram.Builder builder, double unit) {
        for (CapacityRow limit : limits.values()) {
            if (limit.demand.values().stream().mapToDouble(volume -> volume).sum() > limit.capacity) {
                builder.addRow(limit.row.atMost(limit.capacity / unit));
            }
        }
    }
}

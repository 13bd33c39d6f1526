package io.nfvplacer.internal.standing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The cuts found so far, outside the linear program. Those that have long been of no use go. Not thread-safe. */
final class CountRowPool {
    private static final int MOST_ROWS = 3000;
    private static final double LEAST_DISTANCE = 1e-3;
    private static final double MOST_PARALLEL = 0.9;

    private final Set<CountRow> known = new HashSet<>();
    private final List<PooledRow> rows = new ArrayList<>();
    private long clock;
    private long work;

    private static final class PooledRow {
        final CountRow row;
        final double norm;
        long used;
        double distance;

        PooledRow(CountRow row, long used) {
            this.row = row;
            this.used = used;
            double squares = 0;
            for (double weight : row.weights) {
                squares += weight * weight;
            }
            norm = Math.sqrt(squares);
        }
    }

    void add(CountRow row) {
        if (known.add(row)) {
            rows.add(new PooledRow(row, clock));
        }
    }

    /** At most so many rows that a point violates: the deepest, but none that is nearly parallel to a deeper one. */
    List<CountRow> violatedBy(double[] point, int most) {
        clock++;
        if (rows.size() > MOST_ROWS) {
            rows.sort((a, b) -> Long.compare(b.used, a.used));
            List<PooledRow> stale = rows.subList(MOST_ROWS / 2, rows.size());
            stale.forEach(entry -> known.remove(entry.row));
            stale.clear();
        }
        List<PooledRow> violated = new ArrayList<>();
        for (PooledRow entry : rows) {
            entry.distance = (entry.row.side - entry.row.activity(point)) / entry.norm;
            work += entry.row.counts.length;
            if (entry.distance > LEAST_DISTANCE) {
                violated.add(entry);
            }
        }
        violated.sort((a, b) -> Double.compare(b.distance, a.distance));
        List<PooledRow> chosen = new ArrayList<>();
        double[] dense = new double[point.length];
        for (int i = 0; i < Math.min(violated.size(), 5 * most) && chosen.size() < most; i++) {
            if (!isParallel(violated.get(i), chosen, dense)) {
                violated.get(i).used = clock;
                chosen.add(violated.get(i));
            }
        }
        return chosen.stream().map(entry -> entry.row).toList();
    }

    private static boolean isParallel(PooledRow entry, List<PooledRow> others, double[] dense) {
        for (int i = 0; i < entry.row.counts.length; i++) {
            dense[entry.row.counts[i]] = entry.row.weights[i];
        }
        boolean parallel = false;
        for (int i = 0; i < others.size() && !parallel; i++) {
            parallel = others.get(i).row.activity(dense) > MOST_PARALLEL * entry.norm * others.get(i).norm;
        }
        for (int j : entry.row.counts) {
            dense[j] = 0;
        }
        return parallel;
    }

    long work() {
        return work;
    }
}

package io.nfvplacer.internal.standing.heuristic;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A whole point, and cuts that weigh more the longer it violates them. It prices the moves of {@link RowWeighting}. */
final class WeightedCuts {
    private static final int MOST_ROWS = 2000;

    /** What a violated cut costs beside its deficit, so that one is rather mended than many helped a little. */
    private static final double VIOLATION = 0.3;

    private final double[] point;
    private final Incidence[] incidence;
    private final double[] gain;
    private final Set<Inequality> known = new HashSet<>();

    // By row.
    private final Inequality[] rows = new Inequality[MOST_ROWS];
    private final double[] deficit = new double[MOST_ROWS];
    private final double[] weight = new double[MOST_ROWS];
    private final long[] violatedAt = new long[MOST_ROWS];
    private final BitSet violated = new BitSet();

    private int size;
    private long clock;
    private long work;

    /** The rows that hold a count, and its coefficients there. */
    private static final class Incidence {
        int[] rows = {};
        double[] coefficients = {};
        int size;

        void add(int row, double coefficient) {
            if (size == rows.length) {
                rows = Arrays.copyOf(rows, 2 * size + 8);
                coefficients = Arrays.copyOf(coefficients, rows.length);
            }
            rows[size] = row;
            coefficients[size++] = coefficient;
        }
    }

    /** Starts at the point 0, with no cuts. */
    WeightedCuts(int counts) {
        point = new double[counts];
        gain = new double[counts];
        incidence = new Incidence[counts];
        Arrays.setAll(incidence, j -> new Incidence());
    }

    /** Change it only by {@link #move}. */
    double[] point() {
        return point;
    }

    boolean allHold() {
        return violated.isEmpty();
    }

    long work() {
        return work;
    }

    void add(Inequality cut) {
        if (!known.contains(cut)) {
            if (size == MOST_ROWS) {
                forgetOlderHalf();
            }
            append(cut, 1, clock);
        }
    }

    private void append(Inequality cut, double itsWeight, long lastViolated) {
        known.add(cut);
        rows[size] = cut;
        weight[size] = itsWeight;
        violatedAt[size] = lastViolated;
        deficit[size] = cut.violation(point);
        violated.set(size, deficit[size] > Tolerance.SOLVER);
        for (int i = 0; i < cut.counts().length; i++) {
            incidence[cut.counts()[i]].add(size, cut.weights()[i]);
        }
        size++;
        work += 10L * cut.counts().length;
    }

    private void forgetOlderHalf() {
        List<Integer> kept = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingLong(r -> -violatedAt[r]))
                .limit(size / 2)
                .sorted()
                .toList();
        Arrays.stream(incidence).forEach(holding -> holding.size = 0);
        known.clear();
        violated.clear();
        size = 0;
        kept.forEach(r -> append(rows[r], weight[r], violatedAt[r]));
    }

    void move(int count, double change) {
        point[count] += change;
        Incidence holding = incidence[count];
        for (int i = 0; i < holding.size; i++) {
            int r = holding.rows[i];
            boolean before = deficit[r] > Tolerance.SOLVER;
            deficit[r] -= change * holding.coefficients[i];
            if (before != deficit[r] > Tolerance.SOLVER) {
                violated.flip(r);
            }
        }
        work += 2L * holding.size;
    }

    /** Makes each violated cut weigh more, and returns one of them at random. */
    Inequality press(SplittableRandom random) {
        clock++;
        int chosen = 0;
        int skipped = random.nextInt(violated.cardinality());
        for (int r = violated.nextSetBit(0); r >= 0; r = violated.nextSetBit(r + 1)) {
            weight[r]++;
            violatedAt[r] = clock;
            chosen = skipped-- == 0 ? r : chosen;
        }
        return rows[chosen];
    }

    /** By count, what the weighted violation falls by with one NFV more. The next call overwrites the array. */
    double[] gains() {
        Arrays.fill(gain, 0);
        for (int r = violated.nextSetBit(0); r >= 0; r = violated.nextSetBit(r + 1)) {
            int[] counts = rows[r].counts();
            double[] coefficients = rows[r].weights();
            for (int i = 0; i < counts.length; i++) {
                gain[counts[i]] += weight[r] * (penalty(deficit[r]) - penalty(deficit[r] - coefficients[i]));
            }
            work += 3L * counts.length;
        }
        work += gain.length / 4;
        return gain;
    }

    /** What it rises by with one NFV less. The sum is given up past the limit. */
    double loss(int count, double limit) {
        Incidence holding = incidence[count];
        double loss = 0;
        int i = 0;
        for (; i < holding.size && loss <= limit; i++) {
            int r = holding.rows[i];
            double after = deficit[r] + holding.coefficients[i];
            if (after > Tolerance.SOLVER) {
                loss += weight[r] * (penalty(after) - penalty(deficit[r]));
            }
        }
        work += 2L * i;
        return loss;
    }

    private static double penalty(double missed) {
        return missed > Tolerance.SOLVER ? VIOLATION + missed : 0;
    }
}

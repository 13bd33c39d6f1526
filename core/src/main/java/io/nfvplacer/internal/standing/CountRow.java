package io.nfvplacer.internal.standing;

import java.util.Arrays;

/**
 * Σ_i weights_i x[counts_i] ≥ side, over the counts of a {@link StandingProblem}. Immutable: no array is ever changed.
 */
final class CountRow {
    final int[] counts;
    final double[] weights;
    final double side;

    CountRow(int[] counts, double[] weights, double side) {
        this.counts = counts;
        this.weights = weights;
        this.side = side;
    }

    double activity(double[] point) {
        double sum = 0;
        for (int i = 0; i < counts.length; i++) {
            sum += weights[i] * point[counts[i]];
        }
        return sum;
    }

    /** Collects terms in the order of their counts. */
    static final class Builder {
        private int[] counts = new int[16];
        private double[] weights = new double[16];
        private int size;

        /** Adds a term, unless its weight is 0. */
        void add(int count, double weight) {
            if (size == counts.length) {
                counts = Arrays.copyOf(counts, 2 * size);
                weights = Arrays.copyOf(weights, 2 * size);
            }
            counts[size] = count;
            weights[size] = weight;
            size += weight == 0 ? 0 : 1;
        }

        CountRow atLeast(double side) {
            return new CountRow(Arrays.copyOf(counts, size), Arrays.copyOf(weights, size), side);
        }
    }
}

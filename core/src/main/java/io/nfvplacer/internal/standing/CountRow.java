package io.nfvplacer.internal.standing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Σ_i weights_i x[counts_i] ≥ side, over the counts of a {@link StandingProblem}. Immutable: no array is ever changed.
 * Rows that agree to a float's precision are equal, so that no pool fills with near twins.
 */
final class CountRow {
    /** More than a sum of doubles can be off, relatively. A side is lowered by this before anything is rounded up. */
    static final double ROUNDING_ERROR = 1e-11;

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

    double largestWeight() {
        double largest = 0;
        for (double weight : weights) {
            largest = Math.max(largest, Math.abs(weight));
        }
        return largest;
    }

    /** How far a point lies outside the row; negative if it is inside. */
    double distance(double[] point) {
        double squares = 0;
        for (double weight : weights) {
            squares += weight * weight;
        }
        return (side - activity(point)) / Math.sqrt(squares);
    }

    /** For whole x ≥ 0 and positive terms: the same row with no weight above the side, and 1 as its largest. */
    CountRow tightened() {
        double scale = counts.length == 0 ? side : Math.min(side, largestWeight());
        double[] tight = new double[weights.length];
        for (int i = 0; i < tight.length; i++) {
            tight[i] = Math.min(weights[i], side) / scale;
        }
        return new CountRow(counts, tight, side / scale);
    }

    /** The mixed-integer rounding (Nemhauser and Wolsey, Math. Program. 46, 1990) after division, for whole x ≥ 0. */
    CountRow rounded(double divisor) {
        double quotient = side / divisor * (1 - ROUNDING_ERROR);
        double ceiling = Math.ceil(quotient);
        double remainder = quotient - (ceiling - 1);
        double[] rounded = new double[weights.length];
        for (int i = 0; i < rounded.length; i++) {
            double ratio = weights[i] / divisor;
            double whole = Math.floor(ratio);
            rounded[i] = Math.min(ceiling, whole + Math.min(1, (ratio - whole) / remainder));
        }
        return new CountRow(counts, rounded, ceiling);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof CountRow row && (float) side == (float) row.side && Arrays.equals(counts, row.counts))) {
            return false;
        }
        for (int i = 0; i < weights.length; i++) {
            if ((float) weights[i] != (float) row.weights[i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = Float.hashCode((float) side);
        for (int i = 0; i < counts.length; i++) {
            hash = 31 * (31 * hash + counts[i]) + Float.hashCode((float) weights[i]);
        }
        return hash;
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

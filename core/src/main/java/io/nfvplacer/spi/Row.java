package io.nfvplacer.spi;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A constraint, lower ≤ Σ coefficient × value ≤ upper. No column occurs twice, and there may be none. Immutable. */
public final class Row {
    private final int[] columns;
    private final double[] coefficients;
    private final double lower;
    private final double upper;

    private Row(int[] columns, double[] coefficients, double lower, double upper) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.lower = lower;
        this.upper = upper;
    }

    /** Starts a row with no terms. */
    public static Builder builder() {
        return new Builder();
    }

    /** The number of terms. */
    public int size() {
        return columns.length;
    }

    /** The column of a term. */
    public int column(int term) {
        return columns[term];
    }

    /** The coefficient of a term. */
    public double coefficient(int term) {
        return coefficients[term];
    }

    /** The lower side, or negative infinity. */
    public double lower() {
        return lower;
    }

    /** The upper side, or infinity. */
    public double upper() {
        return upper;
    }

    /** Σ coefficient × value. */
    public double activity(double[] values) {
        double sum = 0;
        for (int term = 0; term < columns.length; term++) {
            sum += coefficients[term] * values[columns[term]];
        }
        return sum;
    }

    /** How far the values are outside the sides; 0 or less if the row holds. */
    public double violation(double[] values) {
        double activity = activity(values);
        return Math.max(lower - activity, activity - upper);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row
                && Double.compare(lower, row.lower) == 0
                && Double.compare(upper, row.upper) == 0
                && Arrays.equals(columns, row.columns)
                && Arrays.equals(coefficients, row.coefficients);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(columns), Arrays.hashCode(coefficients), lower, upper);
    }

    @Override
    public String toString() {
        return lower + " <= " + Arrays.toString(coefficients) + " * x" + Arrays.toString(columns) + " <= " + upper;
    }

    /** Collects terms. Not thread-safe. */
    public static final class Builder {
        private int[] columns = new int[8];
        private double[] coefficients = new double[8];
        private int size;

        private Builder() {}

        /** Adds a term for a column that has none yet. A coefficient of 0 is left out. */
        public Builder add(int column, double coefficient) {
            if (coefficient == 0) {
                return this;
            }
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size);
                coefficients = Arrays.copyOf(coefficients, 2 * size);
            }
            columns[size] = column;
            coefficients[size++] = coefficient;
            return this;
        }

        /** The row Σ ≥ lower. */
        public Row atLeast(double lower) {
            return between(lower, Double.POSITIVE_INFINITY);
        }

        /** The row Σ ≤ upper. */
        public Row atMost(double upper) {
            return between(Double.NEGATIVE_INFINITY, upper);
        }

        /** The row lower ≤ Σ ≤ upper. */
        public Row between(double lower, double upper) {
            return new Row(Arrays.copyOf(columns, size), Arrays.copyOf(coefficients, size), lower, upper);
        }
    }
}

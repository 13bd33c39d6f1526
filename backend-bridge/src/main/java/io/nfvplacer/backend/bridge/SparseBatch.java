package io.nfvplacer.backend.bridge;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rows or columns in the compressed form that C solvers take. A row's cost is 0.
 *
 * @param lower the lower side or bound of each
 * @param upper the upper side or bound of each
 * @param costs the cost of each
 * @param starts where the terms of each begin, and then where the last ends
 * @param indices the column or row of each term
 * @param coefficients the coefficient of each term
 */
public record SparseBatch(
        double[] lower, double[] upper, double[] costs, int[] starts, int[] indices, double[] coefficients) {
    /** The columns, with no terms. */
    public static SparseBatch ofColumns(List<Column> columns, double infinity) {
        var builder = new Builder(infinity);
        columns.forEach(builder::add);
        return builder.build();
    }

    /** The rows. */
    public static SparseBatch ofRows(List<Row> rows, double infinity) {
        var builder = new Builder(infinity);
        rows.forEach(builder::add);
        return builder.build();
    }

    /** The number of rows or columns. */
    public int size() {
        return lower.length;
    }

    /** The number of terms. */
    public int terms() {
        return indices.length;
    }

    /** The nearest value that a solver with this infinity accepts. */
    public static double clamp(double value, double infinity) {
        return Math.max(-infinity, Math.min(infinity, value));
    }

    /** Collects rows or columns, and their terms in any order. */
    static final class Builder {
        private record Head(double lower, double upper, double cost) {}

        private final double infinity;
        private final List<Head> heads = new ArrayList<>();
        private int[] owners = new int[64];
        private int[] indices = new int[64];
        private double[] coefficients = new double[64];
        private int terms;

        Builder(double infinity) {
            this.infinity = infinity;
        }

        int size() {
            return heads.size();
        }

        void add(Column column) {
            heads.add(new Head(column.lower(), column.upper(), column.cost()));
        }

        void add(Row row) {
            heads.add(new Head(row.lower(), row.upper(), 0));
            for (int term = 0; term < row.size(); term++) {
                addTerm(size() - 1, row.column(term), row.coefficient(term));
            }
        }

        void addTerm(int owner, int index, double coefficient) {
            if (coefficient == 0) {
                return;
            }
            if (terms == owners.length) {
                owners = Arrays.copyOf(owners, 2 * terms);
                indices = Arrays.copyOf(indices, 2 * terms);
                coefficients = Arrays.copyOf(coefficients, 2 * terms);
            }
            owners[terms] = owner;
            indices[terms] = index;
            coefficients[terms++] = coefficient;
        }

        /** Sorts the terms by owner, by counting, and leaves the builder empty. */
        SparseBatch build() {
            int n = size();
            var batch = new SparseBatch(
                    new double[n], new double[n], new double[n], new int[n + 1], new int[terms], new double[terms]);
            for (int term = 0; term < terms; term++) {
                batch.starts[owners[term] + 1]++;
            }
            for (int i = 0; i < n; i++) {
                batch.lower[i] = clamp(heads.get(i).lower(), infinity);
                batch.upper[i] = clamp(heads.get(i).upper(), infinity);
                batch.costs[i] = heads.get(i).cost();
                batch.starts[i + 1] += batch.starts[i];
            }
            int[] next = batch.starts.clone();
            for (int term = 0; term < terms; term++) {
                int place = next[owners[term]]++;
                batch.indices[place] = indices[term];
                batch.coefficients[place] = coefficients[term];
            }
            heads.clear();
            terms = 0;
            return batch;
        }
    }
}

package io.nfvplacer.backend.ortools;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Row;
import java.util.List;

/**
 * Rows or columns in the compressed form that HiGHS takes. A row's cost is 0.
 *
 * @param lower the lower side or bound of each
 * @param upper the upper side or bound of each
 * @param costs the cost of each
 * @param starts where the terms of each begin, and then where the last ends
 * @param indices the column or row of each term
 * @param coefficients the coefficient of each term
 */
record SparseBatch(double[] lower, double[] upper, double[] costs, int[] starts, int[] indices, double[] coefficients) {
    /** The columns, with no terms. */
    static SparseBatch ofColumns(List<Column> columns) {
        return new SparseBatch(
                columns.stream().mapToDouble(Column::lower).toArray(),
                columns.stream().mapToDouble(Column::upper).toArray(),
                columns.stream().mapToDouble(Column::cost).toArray(),
                new int[columns.size() + 1],
                new int[0],
                new double[0]);
    }

    /** The rows. */
    static SparseBatch ofRows(List<Row> rows) {
        int[] starts = new int[rows.size() + 1];
        for (int i = 0; i < rows.size(); i++) {
            starts[i + 1] = starts[i] + rows.get(i).size();
        }
        int[] indices = new int[starts[rows.size()]];
        double[] coefficients = new double[indices.length];
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (int term = 0; term < row.size(); term++) {
                indices[starts[i] + term] = row.column(term);
                coefficients[starts[i] + term] = row.coefficient(term);
            }
        }
        return new SparseBatch(
                rows.stream().mapToDouble(Row::lower).toArray(),
                rows.stream().mapToDouble(Row::upper).toArray(),
                new double[rows.size()],
                starts,
                indices,
                coefficients);
    }

    /** The number of rows or columns. */
    int size() {
        return lower.length;
    }

    /** The number of terms. */
    int terms() {
        return indices.length;
    }
}

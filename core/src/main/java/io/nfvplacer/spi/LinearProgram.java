package io.nfvplacer.spi;

import java.util.ArrayList;
import java.util.List;

/** Minimise Σ cost × value over columns and rows. It is never unbounded, and may be empty. Immutable. */
public final class LinearProgram {
    private final List<Column> columns;
    private final List<Row> rows;

    private LinearProgram(List<Column> columns, List<Row> rows) {
        this.columns = List.copyOf(columns);
        this.rows = List.copyOf(rows);
    }

    /** Starts an empty program. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that holds all of this program. */
    public Builder toBuilder() {
        var builder = new Builder();
        builder.columns.addAll(columns);
        builder.rows.addAll(rows);
        return builder;
    }

    /** The variables; rows refer to them by position. */
    public List<Column> columns() {
        return columns;
    }

    /** The constraints. */
    public List<Row> rows() {
        return rows;
    }

    /** Σ cost × value. */
    public double objective(double[] values) {
        double sum = 0;
        for (int j = 0; j < columns.size(); j++) {
            sum += columns.get(j).cost() * values[j];
        }
        return sum;
    }

    /** Collects columns and rows, and can build any number of times as it grows. Not thread-safe. */
    public static final class Builder {
        private final List<Column> columns = new ArrayList<>();
        private final List<Row> rows = new ArrayList<>();

        private Builder() {}

        /** Adds a variable and returns its position. */
        public int addColumn(Column column) {
            columns.add(column);
            return columns.size() - 1;
        }

        /** Adds a constraint on columns that were added before. */
        public void addRow(Row row) {
            rows.add(row);
        }

        /** The program so far. */
        public LinearProgram build() {
            return new LinearProgram(columns, rows);
        }
    }
}

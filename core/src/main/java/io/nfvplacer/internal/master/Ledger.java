package io.nfvplacer.internal.master;

import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A backend's relaxation, with the meaning of each row. Any row but (1.2) may be missed at a high price, so that there
 * is an optimum, and so duals, under any limits.
 */
final class Ledger implements AutoCloseable {
    private static final int VIOLATION = 0;

    private final SolveContext context;
    private final Relaxation relaxation;
    private final List<Entry> entries = new ArrayList<>();
    private int width;
    private double[] values = {};

    /** A row, with its multiplier in the last solve, and for how many reviews that has been 0. */
    static final class Entry {
        final Constraint constraint;
        double price;
        int idleFor;

        private Entry(Constraint constraint) {
            this.constraint = constraint;
        }
    }

    Ledger(SolveContext context, double penalty) {
        this.context = context;
        relaxation = context.openRelaxation();
        addColumn(Column.continuous(Double.POSITIVE_INFINITY, penalty));
    }

    List<Entry> entries() {
        return entries;
    }

    /** Adds a column that no row holds yet, and returns its position. */
    int addColumn(Column column) {
        relaxation.addColumn(column, new int[0], new double[0]);
        return width++;
    }

    /** Adds the column of x^n_v or, if it is no count, of ϕ^k_v, and returns its position. */
    int addColumn(Column column, boolean isCount, int typeOrAttack, int v) {
        int[] rows = new int[entries.size()];
        double[] coefficients = new double[rows.length];
        int size = 0;
        for (int i = 0; i < rows.length; i++) {
            Constraint row = entries.get(i).constraint;
            double coefficient =
                    isCount ? row.countCoefficient(typeOrAttack, v) : row.filterCoefficient(typeOrAttack, v);
            if (coefficient != 0) {
                rows[size] = i;
                coefficients[size++] = coefficient;
            }
        }
        relaxation.addColumn(column, Arrays.copyOf(rows, size), Arrays.copyOf(coefficients, size));
        return width++;
    }

    void addRow(Constraint constraint, Row row) {
        Row.Builder elastic = Row.builder();
        for (int term = 0; term < row.size(); term++) {
            elastic.add(row.column(term), row.coefficient(term));
        }
        elastic.add(VIOLATION, constraint instanceof Constraint.Capacity ? 0 : sign(constraint));
        entries.add(new Entry(constraint));
        relaxation.addRow(elastic.between(row.lower(), row.upper()));
    }

    private static int sign(Constraint constraint) {
        return constraint instanceof Constraint.Resource ? -1 : 1;
    }

    void remove(BitSet rows) {
        if (!rows.isEmpty()) {
            relaxation.removeRows(Indices.of(rows));
            for (int i = rows.length() - 1; i >= 0; i = rows.previousSetBit(i - 1)) {
                entries.remove(i);
            }
        }
    }

    void setBounds(int column, double lower, double upper) {
        relaxation.setBounds(column, lower, upper);
    }

    /** Solves, and tells whether there are new values and prices. */
    boolean solve() {
        if (context.shouldStop() || relaxation.solve(context.remaining(), context) != Outcome.SOLVED) {
            return false;
        }
        values = relaxation.values();
        double[] duals = relaxation.duals();
        if (values.length != width || duals.length != entries.size()) {
            throw context.reportFault("returned values that do not belong to the program");
        }
        for (int i = 0; i < duals.length; i++) {
            Entry entry = entries.get(i);
            entry.price = Double.isFinite(duals[i]) ? Math.max(0, sign(entry.constraint) * duals[i]) : 0;
        }
        return true;
    }

    /** The last solution, with 0 for the columns added since. */
    double[] values() {
        return Arrays.copyOf(values, width);
    }

    /** By how much the last solution misses the rows. */
    double violation() {
        return Math.max(0, values[VIOLATION]);
    }

    @Override
    public String toString() {
        return entries.size() + " rows, " + width + " columns";
    }

    @Override
    public void close() {
        relaxation.close();
    }
}

package io.nfvplacer.backend.bridge;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A relaxation that crosses into native code a few times a solve, however many changes came before it. It checks every
 * position, because a wrong one would crash the process.
 */
public final class BatchedRelaxation implements Relaxation {
    private final NativeLpSolver simplex;
    private final SparseBatch.Builder newColumns;
    private final SparseBatch.Builder newRows;
    private final SortedMap<Integer, Bounds> newBounds = new TreeMap<>();
    // Rows that 0 violates: all that decides a program without columns, which solvers refuse.
    private final List<Boolean> excludesZero = new ArrayList<>();
    private int columnCount;
    private boolean basisFeasible;
    private boolean closed;
    private @Nullable LpOptimum optimum;

    private record Bounds(double lower, double upper) {}

    private record LpOptimum(double[] values, double[] duals) {}

    /** Takes over an empty solver. */
    public BatchedRelaxation(NativeLpSolver simplex) {
        this.simplex = simplex;
        newColumns = new SparseBatch.Builder(simplex.infinity());
        newRows = new SparseBatch.Builder(simplex.infinity());
    }

    @Override
    public void addColumn(Column column, int[] rows, double[] coefficients) {
        checkPositions(rows);
        int firstNewRow = rowCount() - newRows.size();
        newColumns.add(column);
        for (int term = 0; term < rows.length; term++) {
            // Columns are passed on before rows, so a term in a row that still waits travels with that row.
            if (rows[term] < firstNewRow) {
                newColumns.addTerm(newColumns.size() - 1, rows[term], coefficients[term]);
            } else {
                newRows.addTerm(rows[term] - firstNewRow, columnCount, coefficients[term]);
            }
        }
        columnCount++;
    }

    @Override
    public void addRow(Row row) {
        for (int term = 0; term < row.size(); term++) {
            Objects.checkIndex(row.column(term), columnCount);
        }
        newRows.add(row);
        excludesZero.add(row.lower() > NativeLpSolver.TOLERANCE || row.upper() < -NativeLpSolver.TOLERANCE);
        basisFeasible = false;
    }

    @Override
    public void removeRows(int[] rows) {
        checkPositions(rows);
        if (rows.length == 0) {
            return;
        }
        flush();
        simplex.removeRows(rows, rowCount());
        for (int i = rows.length - 1; i >= 0; i--) {
            excludesZero.remove(rows[i]);
        }
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        newBounds.put(Objects.checkIndex(column, columnCount), new Bounds(lower, upper));
        basisFeasible = false;
    }

    @Override
    public Outcome solve(double seconds, Monitor monitor) {
        var supervisor = new Supervisor(seconds, monitor);
        optimum = null;
        flush();
        Outcome outcome;
        if (supervisor.shouldStop()) {
            outcome = Outcome.STOPPED;
        } else if (columnCount == 0) {
            outcome = excludesZero.contains(true) ? Outcome.INFEASIBLE : Outcome.SOLVED;
        } else {
            outcome = simplex.solve(basisFeasible, supervisor);
        }
        supervisor.rethrow();
        basisFeasible = outcome == Outcome.SOLVED;
        if (outcome == Outcome.SOLVED) {
            optimum = new LpOptimum(new double[columnCount], new double[rowCount()]);
            if (columnCount > 0) {
                simplex.read(optimum.values(), optimum.duals());
            }
        }
        return outcome;
    }

    @Override
    public double[] values() {
        return optimum().values().clone();
    }

    @Override
    public double[] duals() {
        return optimum().duals().clone();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            simplex.free();
        }
    }

    private LpOptimum optimum() {
        if (optimum == null) {
            throw new IllegalStateException("The relaxation is not solved.");
        }
        return optimum;
    }

    private int rowCount() {
        return excludesZero.size();
    }

    private void checkPositions(int[] rows) {
        for (int row : rows) {
            Objects.checkIndex(row, rowCount());
        }
    }

    private void flush() {
        if (closed) {
            throw new IllegalStateException("The relaxation is closed.");
        }
        if (newColumns.size() > 0) {
            simplex.addColumns(newColumns.build());
        }
        if (newRows.size() > 0) {
            simplex.addRows(newRows.build());
        }
        if (!newBounds.isEmpty()) {
            flushBounds();
        }
    }

    private void flushBounds() {
        int[] columns = new int[newBounds.size()];
        double[] lower = new double[columns.length];
        double[] upper = new double[columns.length];
        int i = 0;
        for (var change : newBounds.entrySet()) {
            columns[i] = change.getKey();
            lower[i] = SparseBatch.clamp(change.getValue().lower(), simplex.infinity());
            upper[i++] = SparseBatch.clamp(change.getValue().upper(), simplex.infinity());
        }
        newBounds.clear();
        simplex.setBounds(columns, lower, upper);
    }
}

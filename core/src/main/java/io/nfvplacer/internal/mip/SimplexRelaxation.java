package io.nfvplacer.internal.mip;

import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.Simplex.Termination;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/**
 * A relaxation on core's simplex method, for figures of any size. New rows and columns wait until the next solve, so
 * that they are scaled together. Not thread-safe.
 */
public final class SimplexRelaxation implements Relaxation {
    private final List<ScaledLine> columns = new ArrayList<>();
    private final List<ScaledLine> rows = new ArrayList<>();
    private final List<ScaledLine> newColumns = new ArrayList<>();
    private final List<ScaledLine> newRows = new ArrayList<>();
    private BooleanSupplier stop = () -> false;
    private final Simplex simplex = new Simplex(() -> stop.getAsBoolean());

    /** What the simplex method's objective is multiplied by, beside the columns' scales. */
    private double costScale = 1;

    private boolean solved;
    private boolean closed;

    @Override
    public void addColumn(Column column, int[] positions, double[] coefficients) {
        List<ScaledLine> crossing = Arrays.stream(positions).mapToObj(rows::get).toList();
        var line = new ScaledLine(column.lower(), column.upper(), column.cost());
        for (int term = 0; term < positions.length; term++) {
            line.cross(crossing.get(term), coefficients[term]);
        }
        columns.add(line);
        newColumns.add(line);
    }

    @Override
    public void addRow(Row row) {
        for (int term = 0; term < row.size(); term++) {
            Objects.checkIndex(row.column(term), columns.size());
        }
        var line = new ScaledLine(row.lower(), row.upper(), 0);
        for (int term = 0; term < row.size(); term++) {
            line.cross(columns.get(row.column(term)), row.coefficient(term));
        }
        rows.add(line);
        newRows.add(line);
    }

    @Override
    public void removeRows(int[] positions) {
        flush();
        var gone = new BitSet();
        Arrays.stream(positions).forEach(i -> gone.set(rows.get(i).number));
        rows.removeIf(row -> gone.get(row.number));
        simplex.remove(gone);
        solved = false;
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        ScaledLine line = columns.get(column);
        line.lower = lower;
        line.upper = upper;
        if (!line.isNew()) {
            simplex.setBounds(line.number, lower / line.scale, upper / line.scale);
        }
    }

    @Override
    public Outcome solve(double seconds, Monitor monitor) {
        long began = System.nanoTime();
        solved = false;
        stop = () -> (System.nanoTime() - began) / 1e9 >= seconds || monitor.shouldStop();
        flush();
        Termination end = stop.getAsBoolean() ? Termination.STOPPED : simplex.solve();
        solved = end == Termination.OPTIMAL;
        return solved ? Outcome.SOLVED : end == Termination.INFEASIBLE ? Outcome.INFEASIBLE : Outcome.STOPPED;
    }

    /** Scales the new rows and columns, and passes them to the simplex method. */
    private void flush() {
        if (closed) {
            throw new IllegalStateException("The relaxation is closed.");
        }
        ScaledLine.equilibrate(newRows, newColumns);
        for (ScaledLine column : newColumns) {
            column.number = simplex.addColumn(
                    0, column.lower / column.scale, column.upper / column.scale, column.takeEntries());
        }
        for (ScaledLine row : newRows) {
            row.number = simplex.addRow(row.takeEntries(), row.lower * row.scale, row.upper * row.scale);
        }
        if (!newColumns.isEmpty()) {
            costScale = ScaledLine.centring(columns.stream().mapToDouble(column -> column.cost * column.scale));
            columns.forEach(column -> simplex.setCost(column.number, column.cost * column.scale * costScale));
            solved = false;
        }
        newColumns.clear();
        newRows.clear();
    }

    @Override
    public double[] values() {
        checkSolved();
        return columns.stream()
                .mapToDouble(column -> simplex.value(column.number) * column.scale)
                .toArray();
    }

    @Override
    public double[] duals() {
        checkSolved();
        return multipliers();
    }

    /** The duals of the last basis, whether or not it is optimal. After {@link Outcome#INFEASIBLE}, a Farkas ray. */
    double[] multipliers() {
        return rows.stream()
                .mapToDouble(row -> simplex.reducedCost(row.number) * row.scale / costScale)
                .toArray();
    }

    private void checkSolved() {
        if (!solved || !newColumns.isEmpty() || !newRows.isEmpty()) {
            throw new IllegalStateException("The relaxation is not solved.");
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}

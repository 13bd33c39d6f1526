package io.nfvplacer.internal.solve;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A relaxation for a backend that offers none. Each solve starts afresh, and the duals come from the dual program. */
final class ResolvingRelaxation implements Relaxation {
    private final SolveContext context;
    private final List<Column> columns = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private double[] values = {};
    private double[] duals = {};

    /** A row that can still gain terms. */
    private record Line(Row.Builder terms, double lower, double upper) {}

    ResolvingRelaxation(SolveContext context) {
        this.context = context;
    }

    @Override
    public void addColumn(Column column, int[] rows, double[] coefficients) {
        for (int i = 0; i < rows.length; i++) {
            lines.get(rows[i]).terms().add(columns.size(), coefficients[i]);
        }
        columns.add(new Column(column.lower(), column.upper(), column.cost(), false));
    }

    @Override
    public void addRow(Row row) {
        Row.Builder terms = Row.builder();
        for (int term = 0; term < row.size(); term++) {
            terms.add(row.column(term), row.coefficient(term));
        }
        lines.add(new Line(terms, row.lower(), row.upper()));
    }

    @Override
    public void removeRows(int[] rows) {
        for (int i = rows.length - 1; i >= 0; i--) {
            lines.remove(rows[i]);
        }
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        columns.set(column, new Column(lower, upper, columns.get(column).cost(), false));
    }

    @Override
    public Outcome solve(double seconds, Monitor monitor) {
        long began = System.nanoTime();
        LinearProgram.Builder builder = LinearProgram.builder();
        columns.forEach(builder::addColumn);
        lines.forEach(line -> builder.addRow(line.terms().between(line.lower(), line.upper())));
        LinearProgram program = builder.build();
        SolveResult primal = solve(program, seconds, monitor);
        if (primal.outcome() != Outcome.SOLVED) {
            return primal.outcome();
        }
        SolveResult dual = solve(dualOf(program), Math.max(0, seconds - (System.nanoTime() - began) / 1e9), monitor);
        double[] parts = dual.values().orElse(new double[0]);
        if (dual.outcome() != Outcome.SOLVED || parts.length < 2 * lines.size()) {
            return Outcome.STOPPED;
        }
        values = primal.values().orElseThrow();
        duals = new double[lines.size()];
        Arrays.setAll(duals, i -> parts[2 * i] - parts[2 * i + 1]);
        return Outcome.SOLVED;
    }

    private SolveResult solve(LinearProgram program, double seconds, Monitor monitor) {
        try {
            return context.backend()
                    .get()
                    .solve(SolveRequest.builder(program)
                            .seconds(seconds)
                            .monitor(monitor)
                            .tolerance(Tolerance.PLAN)
                            .light(true)
                            .build());
        } catch (SolverException failure) {
            throw context.reportFault(failure);
        }
    }

    // Each row and then each column gets two multipliers, for its lower and its upper side.
    private static LinearProgram dualOf(LinearProgram primal) {
        LinearProgram.Builder dual = LinearProgram.builder();
        List<Row.Builder> balances =
                primal.columns().stream().map(column -> Row.builder()).toList();
        for (Row row : primal.rows()) {
            int first = addMultipliers(dual, row.lower(), row.upper());
            for (int term = 0; term < row.size(); term++) {
                balances.get(row.column(term)).add(first, row.coefficient(term)).add(first + 1, -row.coefficient(term));
            }
        }
        for (int j = 0; j < balances.size(); j++) {
            Column column = primal.columns().get(j);
            int first = addMultipliers(dual, column.lower(), column.upper());
            dual.addRow(balances.get(j).add(first, 1).add(first + 1, -1).between(column.cost(), column.cost()));
        }
        return dual.build();
    }

    private static int addMultipliers(LinearProgram.Builder dual, double lower, double upper) {
        int first = dual.addColumn(multiplier(-lower));
        dual.addColumn(multiplier(upper));
        return first;
    }

    private static Column multiplier(double cost) {
        return Double.isFinite(cost) ? Column.continuous(Double.POSITIVE_INFINITY, cost) : Column.continuous(0, 0);
    }

    @Override
    public double[] values() {
        return values.clone();
    }

    @Override
    public double[] duals() {
        return duals.clone();
    }

    @Override
    public void close() {}
}

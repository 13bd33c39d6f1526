package io.nfvplacer.backend.ojalgo;

import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A relaxation on ojAlgo, which keeps its basis when bounds change, and starts afresh after any other change. */
final class RebuiltRelaxation implements Relaxation {
    private final List<Column> columns = new ArrayList<>();
    private final List<GrowingRow> rows = new ArrayList<>();
    private @Nullable CheckedLp lp;
    private @Nullable CheckedLp solved;

    private record GrowingRow(Row.Builder terms, double lower, double upper) {
        Row build() {
            return terms.between(lower, upper);
        }
    }

    @Override
    public void addColumn(Column column, int[] positions, double[] coefficients) {
        for (int term = 0; term < positions.length; term++) {
            rows.get(positions[term]).terms().add(columns.size(), coefficients[term]);
        }
        columns.add(column);
        lp = null;
    }

    @Override
    public void addRow(Row row) {
        var terms = Row.builder();
        for (int term = 0; term < row.size(); term++) {
            terms.add(row.column(term), row.coefficient(term));
        }
        rows.add(new GrowingRow(terms, row.lower(), row.upper()));
        lp = null;
    }

    @Override
    public void removeRows(int[] positions) {
        for (int i = positions.length - 1; i >= 0; i--) {
            rows.remove(positions[i]);
            lp = null;
        }
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        columns.set(column, new Column(lower, upper, columns.get(column).cost(), false));
        if (lp != null) {
            lp.setBounds(column, lower, upper);
        }
    }

    @Override
    public Outcome solve(double seconds, Monitor monitor) {
        var supervisor = new Supervisor(seconds, monitor);
        if (lp == null) {
            lp = new CheckedLp(columns, rows.stream().map(GrowingRow::build).toList());
        }
        Outcome outcome = supervisor.shouldStop() ? Outcome.STOPPED : lp.solve(supervisor);
        solved = outcome == Outcome.SOLVED ? lp : null;
        supervisor.rethrow();
        return outcome;
    }

    @Override
    public double[] values() {
        return solved().values().clone();
    }

    @Override
    public double[] duals() {
        return solved().duals().clone();
    }

    private CheckedLp solved() {
        if (solved == null) {
            throw new IllegalStateException("The relaxation is not solved.");
        }
        return solved;
    }

    @Override
    public void close() {
        lp = null;
        solved = null;
    }
}

package io.nfvplacer.internal.solve;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A linear program whose lower bound holds whatever the backend returns (Neumaier and Shcherbina, Math. Program. 99,
 * 2004). Any multipliers y on the rows give the bound y·b + min (c − yA)·x over the columns' bounds, which is evaluated
 * in exact arithmetic. So wrong duals cost strength, and never truth. Not thread-safe.
 */
final class SafeLp implements AutoCloseable {
    private static final int[] NO_ROWS = {};
    private static final double[] NO_TERMS = {};

    private final SolveContext context;
    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();
    private final Relaxation relaxation;

    /** A proven lower bound, which is infinite if there is no solution, and the backend's unchecked solution. */
    record SafeBound(double bound, Optional<double[]> values) {}

    SafeLp(SolveContext context, LinearProgram program) {
        this.context = context;
        columns = new ArrayList<>(program.columns());
        relaxation = context.openRelaxation();
        columns.forEach(column -> relaxation.addColumn(column, NO_ROWS, NO_TERMS));
        program.rows().forEach(this::addRow);
    }

    void addRow(Row row) {
        rows.add(row);
        relaxation.addRow(row);
    }

    Column column(int j) {
        return columns.get(j);
    }

    /** Gives a column the bounds of this one. */
    void setColumn(int j, Column column) {
        columns.set(j, column);
        relaxation.setBounds(j, column.lower(), column.upper());
    }

    SafeBound solve() {
        Outcome outcome = relaxation.solve(context.remaining(), context);
        if (outcome == Outcome.SOLVED) {
            return new SafeBound(dualBound(columns, rows, relaxation.duals()), Optional.of(relaxation.values()));
        }
        boolean infeasible = !context.shouldStop() && hasFarkasProof();
        return new SafeBound(infeasible ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY, Optional.empty());
    }

    // The duals of the least total violation are a Farkas ray, if they bound a zero objective above zero.
    private boolean hasFarkasProof() {
        List<Column> free = columns.stream()
                .map(column -> new Column(column.lower(), column.upper(), 0, false))
                .toList();
        try (Relaxation elastic = context.openRelaxation()) {
            free.forEach(column -> elastic.addColumn(column, NO_ROWS, NO_TERMS));
            rows.forEach(elastic::addRow);
            for (int i = 0; i < rows.size(); i++) {
                for (double sign : new double[] {1, -1}) {
                    if (Double.isFinite(
                            sign > 0 ? rows.get(i).lower() : rows.get(i).upper())) {
                        elastic.addColumn(
                                Column.continuous(Double.POSITIVE_INFINITY, 1), new int[] {i}, new double[] {sign});
                    }
                }
            }
            return elastic.solve(context.remaining(), context) == Outcome.SOLVED
                    && dualBound(free, rows, elastic.duals()) > Tolerance.NOISE;
        }
    }

    /** The bound that these multipliers prove. One that is missing, not finite or of the wrong sign counts as 0. */
    static double dualBound(List<Column> columns, List<Row> rows, double[] duals) {
        BigDecimal[] reduced = new BigDecimal[columns.size()];
        Arrays.setAll(reduced, j -> new BigDecimal(columns.get(j).cost()));
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < Math.min(rows.size(), duals.length); i++) {
            Row row = rows.get(i);
            double side = duals[i] > 0 ? row.lower() : row.upper();
            if (duals[i] != 0 && Double.isFinite(duals[i]) && Double.isFinite(side)) {
                var dual = new BigDecimal(duals[i]);
                sum = sum.add(dual.multiply(new BigDecimal(side)));
                for (int term = 0; term < row.size(); term++) {
                    int j = row.column(term);
                    reduced[j] = reduced[j].subtract(dual.multiply(new BigDecimal(row.coefficient(term))));
                }
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            double value = reduced[j].signum() > 0
                    ? columns.get(j).lower()
                    : columns.get(j).upper();
            if (reduced[j].signum() != 0 && value != 0) {
                if (Double.isInfinite(value)) {
                    return Double.NEGATIVE_INFINITY;
                }
                sum = sum.add(reduced[j].multiply(new BigDecimal(value)));
            }
        }
        return Math.nextDown(sum.doubleValue());
    }

    @Override
    public void close() {
        relaxation.close();
    }
}

package io.nfvplacer.internal.mip;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A linear program whose lower bound holds whatever the simplex method returns (Neumaier and Shcherbina, Math. Program.
 * 99, 2004). Any multipliers y on the rows give the bound y·b + min (c − yA)·x over the columns' bounds, which is
 * evaluated in exact arithmetic. So inexact duals make the bound weaker, but never false. Not thread-safe.
 */
final class SafeLp implements NodeLp {
    private final SolveRequest request;
    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Row> lazyRows = new HashSet<>();
    private final SimplexRelaxation relaxation = new SimplexRelaxation();
    private DualBound proof;

    /** What some multipliers prove, with each figure rounded down. */
    record DualBound(double bound, double[] reducedCosts) {}

    SafeLp(SolveRequest request) {
        this.request = request;
        columns = new ArrayList<>(request.program().columns());
        columns.forEach(column -> relaxation.addColumn(column, new int[0], new double[0]));
        request.program().rows().forEach(this::addRow);
        proof = new DualBound(Double.NEGATIVE_INFINITY, new double[columns.size()]);
    }

    private void addRow(Row row) {
        rows.add(row);
        relaxation.addRow(row);
    }

    @Override
    public void setBounds(int j, double lower, double upper) {
        columns.set(j, new Column(lower, upper, columns.get(j).cost(), false));
        relaxation.setBounds(j, lower, upper);
    }

    /** Solves again as long as the request's separator finds new rows. */
    @Override
    public Outcome solve() {
        Outcome outcome;
        do {
            outcome = relaxation.solve(Double.POSITIVE_INFINITY, request.monitor());
        } while (outcome == Outcome.SOLVED && separate());
        double[] multipliers = relaxation.multipliers();
        if (outcome == Outcome.INFEASIBLE && isFarkasRay(multipliers)) {
            return outcome;
        }
        proof = dualBound(columns, rows, multipliers);
        return outcome == Outcome.SOLVED ? outcome : Outcome.STOPPED;
    }

    private boolean separate() {
        int known = rows.size();
        request.separator()
                .ifPresent(separator -> separator.separate(values(), true).stream()
                        .filter(lazyRows::add)
                        .forEachOrdered(this::addRow));
        return rows.size() > known;
    }

    // A ray bounds a zero objective above zero. The margin keeps the rounding in a program's own figures from counting.
    private boolean isFarkasRay(double[] ray) {
        List<Column> costless = columns.stream()
                .map(column -> new Column(column.lower(), column.upper(), 0, false))
                .toList();
        double largest = Arrays.stream(ray).map(Math::abs).max().orElse(0);
        return dualBound(costless, rows, ray).bound() > Tolerance.NOISE * largest;
    }

    @Override
    public double bound() {
        return proof.bound();
    }

    @Override
    public double[] values() {
        double[] values = relaxation.values();
        Arrays.setAll(
                values,
                j -> Math.max(columns.get(j).lower(), Math.min(columns.get(j).upper(), values[j])));
        return values;
    }

    @Override
    public double reducedCost(int column) {
        return proof.reducedCosts()[column];
    }

    /** The bound that these multipliers prove. One that is missing, not finite or of the wrong sign counts as 0. */
    static DualBound dualBound(List<Column> columns, List<Row> rows, double[] duals) {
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
        double[] reducedCosts = new double[reduced.length];
        for (int j = 0; j < reduced.length; j++) {
            Column column = columns.get(j);
            double value = reduced[j].signum() > 0 ? column.lower() : column.upper();
            if (reduced[j].signum() != 0 && value != 0) {
                if (Double.isInfinite(value)) {
                    return new DualBound(Double.NEGATIVE_INFINITY, reducedCosts);
                }
                sum = sum.add(reduced[j].multiply(new BigDecimal(value)));
            }
            reducedCosts[j] = reduced[j].signum() > 0 ? Math.nextDown(reduced[j].doubleValue()) : 0;
        }
        return new DualBound(Math.nextDown(sum.doubleValue()), reducedCosts);
    }
}

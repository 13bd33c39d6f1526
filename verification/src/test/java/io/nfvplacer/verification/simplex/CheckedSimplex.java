package io.nfvplacer.verification.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.internal.simplex.Simplex;
import io.nfvplacer.internal.simplex.Simplex.Termination;
import io.nfvplacer.internal.simplex.SparseVector;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Core's simplex method beside a plain copy of its program, on which HiGHS and the certificates check each answer. */
final class CheckedSimplex {
    static final double CLOSE = 1e-6;

    final Simplex lp = new Simplex(() -> false);
    final List<Column> columns = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    private final List<Integer> columnNumbers = new ArrayList<>();
    private final List<Integer> rowNumbers = new ArrayList<>();

    CheckedSimplex(LinearProgram program) {
        program.columns().forEach(column -> addColumn(column, Map.of()));
        program.rows().forEach(this::addRow);
    }

    void addColumn(Column column, Map<Integer, Double> byRow) {
        var entries = new SparseVector();
        byRow.forEach((i, coefficient) -> {
            entries.add(rowNumbers.get(i), coefficient);
            Row row = rows.get(i);
            rows.set(i, Programs.terms(row).add(columns.size(), coefficient).between(row.lower(), row.upper()));
        });
        columnNumbers.add(lp.addColumn(column.cost(), column.lower(), column.upper(), entries));
        columns.add(column);
    }

    void addRow(Row row) {
        var terms = new SparseVector();
        for (int term = 0; term < row.size(); term++) {
            terms.add(columnNumbers.get(row.column(term)), row.coefficient(term));
        }
        rowNumbers.add(lp.addRow(terms, row.lower(), row.upper()));
        rows.add(row);
    }

    void setColumn(int j, double lower, double upper, double cost) {
        lp.setBounds(columnNumbers.get(j), lower, upper);
        lp.setCost(columnNumbers.get(j), cost);
        columns.set(j, new Column(lower, upper, cost, false));
    }

    void setSides(int i, double lower, double upper) {
        lp.setBounds(rowNumbers.get(i), lower, upper);
        rows.set(i, Programs.terms(rows.get(i)).between(lower, upper));
    }

    void removeRow(int i) {
        remove(rowNumbers.remove(i));
        rows.remove(i);
    }

    void removeColumn(int j) {
        remove(columnNumbers.remove(j));
        columns.remove(j);
        rows.replaceAll(row -> {
            Row.Builder terms = Row.builder();
            for (int term = 0; term < row.size(); term++) {
                int other = row.column(term);
                terms.add(other > j ? other - 1 : other, other == j ? 0 : row.coefficient(term));
            }
            return terms.between(row.lower(), row.upper());
        });
    }

    private void remove(int number) {
        var gone = new BitSet();
        gone.set(number);
        lp.remove(gone);
    }

    /** Starts the next solve from a random choice of rows and columns, which is seldom a basis. */
    void scrambleBasis(Random random) {
        var members = new BitSet();
        Stream.concat(columnNumbers.stream(), rowNumbers.stream())
                .forEach(number -> members.set(number, random.nextBoolean()));
        lp.setBasis(members);
    }

    double[] values() {
        return columnNumbers.stream().mapToDouble(lp::value).toArray();
    }

    /** Which rows hold the basis's solution where it is. */
    List<Integer> tightRows() {
        return IntStream.range(0, rows.size())
                .filter(i -> lp.reducedCost(rowNumbers.get(i)) != 0)
                .boxed()
                .toList();
    }

    LinearProgram program() {
        return Programs.of(columns, rows);
    }

    /** Solves, and asserts that the answer is HiGHS's. */
    Termination assertSolves() {
        return assertFinds(Reference.optimum(program()), Double.POSITIVE_INFINITY);
    }

    /** Solves up to a cutoff, and asserts that the answer fits this optimum and has its certificate. */
    Termination assertFinds(double optimum, double cutoff) {
        Termination end = lp.solve(cutoff);
        double slack = CLOSE * (1 + Math.abs(optimum));
        if (end == Termination.CUTOFF) {
            assertThat(optimum).isGreaterThan(cutoff - CLOSE * (1 + Math.abs(cutoff)));
        } else if (optimum == Double.POSITIVE_INFINITY) {
            assertThat(end).isEqualTo(Termination.INFEASIBLE);
            assertThat(dualBound(0)).as("the Farkas ray's bound").isPositive();
        } else if (optimum == Double.NEGATIVE_INFINITY) {
            assertThat(end).isEqualTo(Termination.UNBOUNDED);
        } else {
            assertThat(end).isEqualTo(Termination.OPTIMAL);
            assertFeasible(program(), values());
            assertThat(lp.objective()).isCloseTo(optimum, within(slack));
            assertThat(dualBound(1)).as("the duals' bound").isCloseTo(optimum, within(slack));
        }
        return end;
    }

    private static void assertFeasible(LinearProgram program, double[] values) {
        double unit = Math.max(1, Arrays.stream(values).map(Math::abs).max().orElse(0) / 1000);
        double worst = 0;
        for (int j = 0; j < values.length; j++) {
            Column column = program.columns().get(j);
            double excess = Math.max(column.lower() - values[j], values[j] - column.upper());
            worst = Math.max(worst, excess / (unit + Math.abs(values[j])));
        }
        for (Row row : program.rows()) {
            double size = unit;
            for (int term = 0; term < row.size(); term++) {
                size += Math.abs(row.coefficient(term) * values[row.column(term)]);
            }
            worst = Math.max(worst, row.violation(values) / size);
        }
        assertThat(worst).as("the worst relative violation").isLessThan(CLOSE);
    }

    /** The Lagrangian bound of the rows' multipliers on the objective times a weight. */
    private double dualBound(double costWeight) {
        double[] reduced = columns.stream()
                .mapToDouble(column -> costWeight * column.cost())
                .toArray();
        double bound = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double dual = lp.reducedCost(rowNumbers.get(i));
            bound += least(dual, row.lower(), row.upper(), rowNumbers.get(i));
            for (int term = 0; term < row.size(); term++) {
                reduced[row.column(term)] -= dual * row.coefficient(term);
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            bound += least(reduced[j], columns.get(j).lower(), columns.get(j).upper(), columnNumbers.get(j));
        }
        return bound;
    }

    // A multiplier that is only rounding error must not be multiplied by an infinite bound.
    private double least(double multiplier, double lower, double upper, int number) {
        double end = multiplier > 0 ? lower : upper;
        return multiplier * (Double.isInfinite(end) && Math.abs(multiplier) < CLOSE ? lp.value(number) : end);
    }
}

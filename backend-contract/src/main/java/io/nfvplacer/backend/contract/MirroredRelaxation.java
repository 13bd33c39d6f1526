package io.nfvplacer.backend.contract;

import static io.nfvplacer.backend.contract.Programs.CLOSE;
import static io.nfvplacer.backend.contract.Programs.INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes random changes to a relaxation and to a copy in Java. All keep the point of all ones feasible. */
final class MirroredRelaxation implements AutoCloseable {
    private record MirroredRow(Row.Builder terms, double lower, double upper) {}

    private final Relaxation lp;
    private final SplittableRandom random;
    private final List<Column> columns = new ArrayList<>();
    private final List<MirroredRow> rows = new ArrayList<>();

    MirroredRelaxation(Relaxation lp, int seed) {
        this.lp = lp;
        random = new SplittableRandom(seed);
        addColumn();
    }

    /** Makes a few changes. */
    void change() {
        for (int left = random.nextInt(1, 5); left > 0; left--) {
            switch (random.nextInt(7)) {
                case 0, 1 -> addColumn();
                case 2 -> removeRows();
                case 3 -> setBounds();
                default -> addRow();
            }
        }
    }

    // A term that would move the feasible point out of its row is left out.
    private void addColumn() {
        int[] loosened = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).upper() == INFINITY && random.nextBoolean())
                .toArray();
        double[] coefficients =
                random.ints(loosened.length, 1, 5).asDoubleStream().toArray();
        for (int term = 0; term < loosened.length; term++) {
            rows.get(loosened[term]).terms().add(columns.size(), coefficients[term]);
        }
        var column = Column.continuous(random.nextInt(1, 9), random.nextInt(-3, 9));
        columns.add(column);
        lp.addColumn(column, loosened, coefficients);
    }

    private void addRow() {
        double[] coefficients =
                random.ints(columns.size(), -2, 5).asDoubleStream().toArray();
        double activity = Arrays.stream(coefficients).sum();
        int kind = random.nextInt(4);
        var row = new MirroredRow(
                Programs.terms(coefficients),
                kind == 0 ? -INFINITY : activity - random.nextInt(2),
                kind > 1 ? INFINITY : activity + random.nextInt(2));
        rows.add(row);
        lp.addRow(row.terms().between(row.lower(), row.upper()));
    }

    private void removeRows() {
        int[] removed = IntStream.range(0, rows.size())
                .filter(i -> random.nextInt(4) == 0)
                .toArray();
        for (int i = removed.length - 1; i >= 0; i--) {
            rows.remove(removed[i]);
        }
        lp.removeRows(removed);
    }

    private void setBounds() {
        int j = random.nextInt(columns.size());
        var column = new Column(
                random.nextInt(-1, 2), random.nextInt(1, 4), columns.get(j).cost(), false);
        columns.set(j, column);
        lp.setBounds(j, column.lower(), column.upper());
    }

    /** Solves, and checks that the values hold and that the Lagrangian bound of the duals meets their cost. */
    void assertSolves() {
        assertThat(lp.solve(INFINITY, Monitor.NONE)).isEqualTo(Outcome.SOLVED);
        LinearProgram program = Programs.of(
                columns,
                rows.stream()
                        .map(row -> row.terms().between(row.lower(), row.upper()))
                        .toList());
        double[] values = lp.values();
        double[] duals = lp.duals();
        Programs.assertHolds(program, values);
        assertThat(duals).hasSize(rows.size());

        double bound = 0;
        double[] reduced = columns.stream().mapToDouble(Column::cost).toArray();
        for (int i = 0; i < duals.length; i++) {
            Row row = program.rows().get(i);
            if (Math.abs(duals[i]) > CLOSE * CLOSE) {
                bound += duals[i] * (duals[i] > 0 ? row.lower() : row.upper());
                for (int term = 0; term < row.size(); term++) {
                    reduced[row.column(term)] -= duals[i] * row.coefficient(term);
                }
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            bound += reduced[j]
                    * (reduced[j] > 0 ? columns.get(j).lower() : columns.get(j).upper());
        }
        assertThat(bound).isCloseTo(program.objective(values), within(CLOSE));
    }

    @Override
    public void close() {
        lp.close();
    }
}

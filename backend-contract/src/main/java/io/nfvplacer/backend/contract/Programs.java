package io.nfvplacer.backend.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Programs whose answers are known without a solver. */
final class Programs {
    /** How far a value may be from the right one. */
    static final double CLOSE = 1e-5;

    static final double INFINITY = Double.POSITIVE_INFINITY;

    private Programs() {}

    static LinearProgram of(List<Column> columns, List<Row> rows) {
        var program = LinearProgram.builder();
        columns.forEach(program::addColumn);
        rows.forEach(program::addRow);
        return program.build();
    }

    /** The terms of a row, with a coefficient for each column from the first. */
    static Row.Builder terms(double... coefficients) {
        var row = Row.builder();
        for (int j = 0; j < coefficients.length; j++) {
            row.add(j, coefficients[j]);
        }
        return row;
    }

    /** Five whole columns under five rows, with every sign and kind of side, or covering rows only. */
    static LinearProgram small(int seed, boolean covering) {
        var random = new SplittableRandom(seed);
        var program = LinearProgram.builder();
        double unit = seed % 3 == 0 ? 0.37 : 1;
        for (int j = 0; j < 5; j++) {
            double cost = random.nextInt(covering ? 1 : -4, 10) * unit + (seed % 4 == 0 ? random.nextDouble() : 0);
            program.addColumn(new Column(covering ? 0 : -random.nextInt(2), random.nextInt(1, 5), cost, true));
        }
        for (int i = 0; i < 5; i++) {
            Row.Builder row =
                    terms(random.ints(5, covering ? 0 : -3, 7).asDoubleStream().toArray());
            int side = random.nextInt(12);
            program.addRow(
                    switch (covering ? 0 : random.nextInt(4)) {
                        case 1 -> row.atMost(side + 8);
                        case 2 -> row.between(side, side + random.nextInt(6));
                        default -> row.atLeast(side);
                    });
        }
        return program.build();
    }

    /** The least objective of a program of few, bounded, whole columns; infinite if there is no solution. */
    static double bruteForce(LinearProgram program) {
        return bruteForce(program, new double[program.columns().size()], 0);
    }

    private static double bruteForce(LinearProgram program, double[] values, int next) {
        if (next == values.length) {
            return program.rows().stream().allMatch(row -> row.violation(values) <= 0)
                    ? program.objective(values)
                    : INFINITY;
        }
        double least = INFINITY;
        Column column = program.columns().get(next);
        for (int value = (int) column.lower(); value <= column.upper(); value++) {
            values[next] = value;
            least = Math.min(least, bruteForce(program, values, next + 1));
        }
        return least;
    }

    /**
     * A market split problem (Cornuéjols and Dawande), which no solver finishes: choose binaries that meet six
     * equations, or pay for the shortfall. A solution is planted, and one column costs 1 always, so the optimum is 1.
     */
    static LinearProgram endless() {
        var random = new SplittableRandom(1);
        var program = LinearProgram.builder();
        int binaries = 50;
        for (int j = 0; j < binaries; j++) {
            program.addColumn(Column.integer(1, 0));
        }
        program.addColumn(new Column(1, 2, 1, false));
        int[] planted = random.ints(binaries, 0, 2).toArray();
        for (int i = 0; i < 6; i++) {
            double[] weights = random.ints(binaries, 1, 100).asDoubleStream().toArray();
            double side = IntStream.range(0, binaries)
                    .mapToDouble(j -> planted[j] * weights[j])
                    .sum();
            int shortfall = program.addColumn(Column.continuous(INFINITY, 1));
            program.addRow(terms(weights).add(shortfall, 1).between(side, side));
        }
        return program.build();
    }

    static void assertHolds(LinearProgram program, double[] values) {
        assertThat(values).hasSize(program.columns().size());
        for (int j = 0; j < values.length; j++) {
            Column column = program.columns().get(j);
            assertThat(values[j]).isBetween(column.lower() - CLOSE, column.upper() + CLOSE);
            if (column.integer()) {
                assertThat(values[j]).isCloseTo(Math.rint(values[j]), within(CLOSE));
            }
        }
        for (Row row : program.rows()) {
            assertThat(row.violation(values)).as("violation of %s", row).isLessThanOrEqualTo(10 * CLOSE);
        }
    }

    static void assertOptimum(LinearProgram program, SolveResult result, double optimum) {
        assertThat(result.outcome()).isEqualTo(optimum == INFINITY ? Outcome.INFEASIBLE : Outcome.SOLVED);
        if (optimum < INFINITY) {
            double[] values = result.values().orElseThrow();
            assertHolds(program, values);
            assertThat(program.objective(values)).isCloseTo(optimum, within(10 * CLOSE));
            assertThat(result.bound()).isCloseTo(optimum, within(10 * CLOSE));
        }
    }

    /** Checks that a backend solves again after something went wrong. */
    static void assertStillWorks(SolverBackend backend) {
        LinearProgram program = of(List.of(Column.integer(9, 1)), List.of(terms(2).atLeast(5)));
        assertOptimum(program, backend.solve(SolveRequest.builder(program).build()), 3);
    }
}

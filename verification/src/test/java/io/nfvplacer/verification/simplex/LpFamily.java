package io.nfvplacer.verification.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Row;
import java.util.Random;

/** Seeded linear programs, each family with a trap of its own. */
enum LpFamily {
    /** Fractional coefficients, and every kind of bound and side. */
    GENERAL,
    /** Whole coefficients and few costs. Most rows meet in one vertex, and some are sums of others. */
    DEGENERATE,
    /** A cone: every row passes through the origin, where the primal method starts. */
    CONE,
    /** An assignment problem with many equal costs. Its rows are dependent. */
    ASSIGNMENT,
    /** Most columns have no bound at all. */
    FREE,
    /** A few rows and thousands of boxed columns, most of which must change their bound. */
    KNAPSACK,
    /** Random costs on columns with missing bounds, so that most draws are unbounded. */
    UNBOUNDED,
    /** One row contradicts a sum of several others, by a margin from 1e-4 to 1. */
    INFEASIBLE;

    /** A program with up to about this many rows. */
    LinearProgram draw(Random random, int size) {
        int rows = 1 + random.nextInt(size);
        return switch (this) {
            case ASSIGNMENT -> assignment(random, 1 + rows / 3);
            case KNAPSACK -> knapsack(random, Math.min(4000, 50 * rows));
            default -> new PlantedLp(this, random).draw(rows, 1 + random.nextInt(2 * size));
        };
    }

    private static LinearProgram assignment(Random random, int size) {
        LinearProgram.Builder program = LinearProgram.builder();
        for (int j = 0; j < size * size; j++) {
            program.addColumn(new Column(0, POSITIVE_INFINITY, random.nextInt(4) - 2, false));
        }
        for (int i = 0; i < size; i++) {
            Row.Builder worker = Row.builder();
            Row.Builder job = Row.builder();
            for (int other = 0; other < size; other++) {
                worker.add(i * size + other, 1);
                job.add(other * size + i, 1);
            }
            program.addRow(worker.between(1, 1));
            program.addRow(job.between(1, 1));
        }
        return program.build();
    }

    private static LinearProgram knapsack(Random random, int size) {
        LinearProgram.Builder program = LinearProgram.builder();
        double sign = random.nextBoolean() ? 1 : -1;
        for (int j = 0; j < size; j++) {
            program.addColumn(Column.continuous(1, sign * random.nextDouble(1, 2)));
        }
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            Row.Builder row = Row.builder();
            for (int j = 0; j < size; j++) {
                row.add(j, random.nextDouble(1, 2));
            }
            program.addRow(sign > 0 ? row.atLeast(size) : row.between(NEGATIVE_INFINITY, size));
        }
        return program.build();
    }
}

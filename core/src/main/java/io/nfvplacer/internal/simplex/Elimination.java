package io.nfvplacer.internal.simplex;

import io.nfvplacer.internal.numeric.Tolerance;

/**
 * Gaussian elimination of a sparse square matrix (Suhl and Suhl, ORSA J. Comput. 2, 1990). It first takes the columns and
 * rows that have one entry, since they cause no fill, and leaves the rest to {@link Markowitz}.
 */
final class Elimination {
    /** By step, the multipliers of the pivot's column. An index is a row. */
    final PackedMatrix lower = new PackedMatrix();

    /** By step, the rest of the pivot's row. An index is a column. */
    final PackedMatrix upper = new PackedMatrix();

    // By step.
    int[] pivotRow = {};
    int[] pivotColumn = {};
    double[] pivot = {};
    int steps;

    // What has not been eliminated yet: the entries of each row and column, or −1 once it has been.
    int[] rowCount = {};
    int[] columnCount = {};

    private final PackedMatrix columns = new PackedMatrix();
    private final PackedMatrix rows = new PackedMatrix();
    private final Markowitz nucleus = new Markowitz(this);
    private int[] stack = {};
    private int waiting;

    /** Eliminates, and returns about how many entries that touched. Dependent columns get no step. */
    long run(SparseVector[] matrix, int size) {
        load(matrix, size);
        takeColumnSingletons(size);
        takeRowSingletons(size);
        return 6L * columns.entries.size + 20L * size + (steps < size ? nucleus.run(columns) : 0);
    }

    private void load(SparseVector[] matrix, int size) {
        if (pivot.length < size) {
            pivotRow = new int[2 * size];
            pivotColumn = new int[2 * size];
            pivot = new double[2 * size];
            rowCount = new int[2 * size];
            columnCount = new int[2 * size];
            stack = new int[2 * size];
        }
        steps = 0;
        lower.truncate(0);
        upper.truncate(0);
        columns.truncate(0);
        for (int j = 0; j < size; j++) {
            for (int at = 0; at < matrix[j].size; at++) {
                columns.entries.add(matrix[j].index[at], matrix[j].value[at]);
            }
            columns.closeLine();
        }
        rows.transpose(columns);
        for (int i = 0; i < size; i++) {
            rowCount[i] = rows.start[i + 1] - rows.start[i];
            columnCount[i] = matrix[i].size;
        }
    }

    private void takeColumnSingletons(int size) {
        pushSingletons(columnCount, size);
        while (waiting > 0) {
            int j = stack[--waiting];
            int at = columnCount[j] == 1 ? onlyEntry(columns, j, rowCount) : -1;
            if (at >= 0) {
                int i = columns.entries.index[at];
                columnCount[j] = -1;
                moveRest(rows, i, columnCount, upper, 1);
                closeStep(i, j, columns.entries.value[at]);
            }
        }
    }

    private void takeRowSingletons(int size) {
        pushSingletons(rowCount, size);
        while (waiting > 0) {
            int i = stack[--waiting];
            int at = rowCount[i] == 1 ? onlyEntry(rows, i, columnCount) : -1;
            if (at >= 0) {
                int j = rows.entries.index[at];
                rowCount[i] = -1;
                moveRest(columns, j, rowCount, lower, 1 / rows.entries.value[at]);
                closeStep(i, j, rows.entries.value[at]);
            }
        }
    }

    private void pushSingletons(int[] count, int size) {
        for (int line = 0; line < size; line++) {
            if (count[line] == 1) {
                stack[waiting++] = line;
            }
        }
    }

    /** Where the one remaining entry of a line stands, or −1 if it is too small to be a pivot. */
    private static int onlyEntry(PackedMatrix matrix, int line, int[] crossingCount) {
        int at = matrix.start[line];
        while (crossingCount[matrix.entries.index[at]] < 0) {
            at++;
        }
        return Math.abs(matrix.entries.value[at]) > Tolerance.SINGULAR ? at : -1;
    }

    /** Moves the remaining entries of a line into a factor. The lines that cross it may become singletons. */
    private void moveRest(PackedMatrix matrix, int line, int[] crossingCount, PackedMatrix factor, double scale) {
        for (int at = matrix.start[line]; at < matrix.start[line + 1]; at++) {
            int crossing = matrix.entries.index[at];
            if (crossingCount[crossing] > 0) {
                factor.entries.add(crossing, scale * matrix.entries.value[at]);
                if (--crossingCount[crossing] == 1) {
                    stack[waiting++] = crossing;
                }
            }
        }
    }

    /** Ends a step, whose entries have been added to both factors. */
    void closeStep(int i, int j, double value) {
        pivotRow[steps] = i;
        pivotColumn[steps] = j;
        pivot[steps++] = value;
        rowCount[i] = -1;
        columnCount[j] = -1;
        lower.closeLine();
        upper.closeLine();
    }
}

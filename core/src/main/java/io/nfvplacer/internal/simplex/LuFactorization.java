package io.nfvplacer.internal.simplex;

import java.util.Arrays;

/**
 * A basis as L·U, kept up by Forrest and Tomlin's update (Math. Program. 2, 1972).
 *
 * <p>The factors number rows and columns by their position in the order of elimination. An update retires the position
 * of the leaving column, by giving it an inverse diagonal of 0, and appends a position for the entering one. So it
 * deletes nothing, and a few updates are undone by cutting them off.
 */
final class LuFactorization {
    private static final int MOST_UPDATES = 150;

    private final Elimination elimination = new Elimination();
    private final PackedMatrix lowerRows = new PackedMatrix();
    private final PackedMatrix upperColumns = new PackedMatrix();

    // A line for each appended position: what is subtracted from its row, and its column of U.
    private final PackedMatrix rowEtas = new PackedMatrix();
    private final PackedMatrix spikes = new PackedMatrix();

    // By position. A retired position has no column, and an updated one no row.
    private double[] inverse = {};
    private double[] ones = {};
    private int[] identity = {};
    private int[] rowAt = {};
    private int[] columnAt = {};

    private int[] positionOfRow = {};
    private int[] positionOfColumn = {};
    private int positions;
    private int size;

    private final WorkVector x = new WorkVector();
    private final SparseVector spike = new SparseVector();
    private final SparseVector rowMultipliers = new SparseVector();
    private long factorizations;
    private long factorWork;
    private long lastFactorWork;
    private long updateWork;

    /** A state to {@link #restore}. */
    record Mark(long factorization, int size, double[] inverse, int[] columnAt) {}

    /**
     * Factors the matrix of so many first columns. A dependent column j is replaced by −e_i for some row i, and the
     * result holds that i at j, and −1 for the other columns.
     */
    int[] factor(SparseVector[] matrix, int rows) {
        lastFactorWork = elimination.run(matrix, rows);
        factorWork += lastFactorWork;
        factorizations++;
        updateWork = 0;
        size = rows;
        positions = rows;
        reserve();
        rowEtas.truncate(0);
        spikes.truncate(0);
        int[] stepOfColumn = new int[rows];
        Arrays.fill(stepOfColumn, -1);
        for (int p = 0; p < elimination.steps; p++) {
            stepOfColumn[elimination.pivotColumn[p]] = p;
        }
        int[] replacement = new int[rows];
        Arrays.fill(replacement, -1);
        for (int i = 0, j = 0; elimination.steps < rows; i++) {
            if (elimination.rowCount[i] >= 0) {
                while (elimination.columnCount[j] < 0) {
                    j++;
                }
                replacement[j] = i;
                elimination.closeStep(i, j, -1);
            }
        }
        for (int p = 0; p < rows; p++) {
            assign(p, elimination.pivotRow[p], elimination.pivotColumn[p], 1 / elimination.pivot[p]);
        }
        elimination.lower.renumber(positionOfRow);
        elimination.upper.renumber(stepOfColumn);
        lowerRows.transpose(elimination.lower);
        upperColumns.transpose(elimination.upper);
        return replacement;
    }

    private void assign(int p, int i, int j, double inverseDiagonal) {
        rowAt[p] = i;
        columnAt[p] = j;
        inverse[p] = inverseDiagonal;
        positionOfColumn[j] = p;
        if (i >= 0) {
            positionOfRow[i] = p;
        }
    }

    /** How many rows and columns the basis has. */
    int size() {
        return size;
    }

    int updates() {
        return spikes.lines;
    }

    /** Whether the updates have slowed the solves by as much as new factors would take, or have cost accuracy. */
    boolean isWornOut() {
        return updates() >= MOST_UPDATES || updateWork > lastFactorWork;
    }

    /** FTRAN: B⁻¹b. If b is about to enter the basis, {@link #replace} is prepared for it. */
    void solve(SparseVector b, SparseVector result, boolean entering) {
        x.load(b, positionOfRow);
        int first = positions - updates();
        x.solveForward(elimination.lower, ones);
        for (int line = 0; line < rowEtas.lines; line++) {
            x.gather(first + line, 1, rowEtas, line);
        }
        if (entering) {
            x.copyTo(spike, identity, positions);
        }
        for (int line = spikes.lines - 1; line >= 0; line--) {
            x.eliminate(first + line, inverse[first + line], spikes, line);
        }
        x.solveBackward(upperColumns, inverse);
        unload(result, columnAt);
    }

    /** BTRAN: B⁻ᵀc. If c is the unit vector of a leaving column, {@link #replace} is prepared for it. */
    void solveTransposed(SparseVector c, SparseVector result, boolean leaving) {
        solveUpperTransposed(c);
        if (leaving) {
            x.copyTo(rowMultipliers, identity, positions);
        }
        int first = positions - updates();
        for (int line = rowEtas.lines - 1; line >= 0; line--) {
            x.eliminate(first + line, 1, rowEtas, line);
        }
        x.solveBackward(lowerRows, ones);
        unload(result, rowAt);
    }

    private void solveUpperTransposed(SparseVector c) {
        x.load(c, positionOfColumn);
        x.solveForward(elimination.upper, inverse);
        for (int line = 0, p = positions - updates(); line < spikes.lines; line++, p++) {
            x.gather(p, inverse[p], spikes, line);
        }
    }

    private void unload(SparseVector result, int[] indexAt) {
        x.copyTo(result, indexAt, positions);
        x.clear(positions);
    }

    /** Replaces column j by the entering one, whose solve has this entry at j. */
    void replace(int j, double pivot) {
        int retired = positionOfColumn[j];
        double diagonal = 1 / inverse[retired];
        inverse[retired] = 0;
        columnAt[retired] = -1;
        for (int at = 0; at < spike.size; at++) {
            if (inverse[spike.index[at]] != 0) {
                spikes.entries.add(spike.index[at], spike.value[at]);
            }
        }
        append(-diagonal, -1, j, diagonal * pivot);
    }

    /** Appends a row with these entries in the basis's columns, and its slack's column. */
    void appendRow(SparseVector entries) {
        solveUpperTransposed(entries);
        x.copyTo(rowMultipliers, identity, positions);
        x.clear(positions);
        int i = size++;
        append(1, i, i, -1);
    }

    private void append(double factorOnMultipliers, int i, int j, double diagonal) {
        for (int at = 0; at < rowMultipliers.size; at++) {
            rowEtas.entries.add(rowMultipliers.index[at], factorOnMultipliers * rowMultipliers.value[at]);
        }
        rowEtas.closeLine();
        spikes.closeLine();
        updateWork += 2L * (rowEtas.entries.size + spikes.entries.size) + 8L * spikes.lines;
        positions++;
        reserve();
        assign(positions - 1, i, j, 1 / diagonal);
    }

    Mark mark() {
        return new Mark(factorizations, size, Arrays.copyOf(inverse, positions), Arrays.copyOf(columnAt, positions));
    }

    /** Undoes all updates since a mark, and tells whether it could. It cannot once the basis has been factored anew. */
    boolean restore(Mark mark) {
        if (mark.factorization() != factorizations) {
            return false;
        }
        int kept = updates() - (positions - mark.inverse().length);
        rowEtas.truncate(kept);
        spikes.truncate(kept);
        size = mark.size();
        positions = mark.inverse().length;
        System.arraycopy(mark.inverse(), 0, inverse, 0, positions);
        System.arraycopy(mark.columnAt(), 0, columnAt, 0, positions);
        for (int p = 0; p < positions; p++) {
            if (columnAt[p] >= 0) {
                positionOfColumn[columnAt[p]] = p;
            }
        }
        return true;
    }

    /** About how many entries all factorisations and solves have touched. */
    long work() {
        return factorWork + x.work;
    }

    private void reserve() {
        if (positions > inverse.length) {
            int length = 2 * positions;
            inverse = Arrays.copyOf(inverse, length);
            rowAt = Arrays.copyOf(rowAt, length);
            columnAt = Arrays.copyOf(columnAt, length);
            positionOfRow = Arrays.copyOf(positionOfRow, length);
            positionOfColumn = Arrays.copyOf(positionOfColumn, length);
            ones = new double[length];
            Arrays.fill(ones, 1);
            identity = new int[length];
            Arrays.setAll(identity, p -> p);
            x.reserve(length);
        }
    }
}

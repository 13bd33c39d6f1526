package io.nfvplacer.internal.simplex;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;

/**
 * Eliminates what is left of a matrix once it has no singletons. Each pivot is large enough to be stable, and among a few
 * of those it can cause the least fill (Markowitz, Manag. Sci. 3, 1957).
 */
final class Markowitz {
    private static final int LINES_SEARCHED = 3;

    private final Elimination result;
    private final CountLists rowsByCount = new CountLists();
    private final CountLists columnsByCount = new CountLists();

    // Only the columns hold values. The rows just tell which columns cross them.
    private SparseVector[] column = {};
    private SparseVector[] row = {};

    /** By column, its largest entry, or NaN if it has changed since that was found. */
    private double[] largest = {};

    /** By row, its place in the column that is being updated. */
    private int[] place = {};

    private int bestRow;
    private int bestColumn;
    private long leastFill;
    private long work;

    Markowitz(Elimination result) {
        this.result = result;
    }

    /** Adds the remaining steps to the result, and returns about how many entries that touched. */
    long run(PackedMatrix matrix) {
        work = 0;
        load(matrix);
        while (findPivot(matrix.lines - result.steps)) {
            eliminate(bestRow, bestColumn);
        }
        return 3 * work;
    }

    private void load(PackedMatrix matrix) {
        int size = matrix.lines;
        reserve(size);
        rowsByCount.reset(size);
        columnsByCount.reset(size);
        for (int i = 0; i < size; i++) {
            row[i].size = 0;
        }
        for (int j = 0; j < size; j++) {
            if (result.columnCount[j] > 0) {
                column[j].size = 0;
                for (int at = matrix.start[j]; at < matrix.start[j + 1]; at++) {
                    int i = matrix.entries.index[at];
                    if (result.rowCount[i] >= 0) {
                        column[j].add(i, matrix.entries.value[at]);
                        row[i].add(j, 0);
                    }
                }
                largest[j] = Double.NaN;
                columnsByCount.add(j, column[j].size);
            }
        }
        for (int i = 0; i < size; i++) {
            if (row[i].size > 0) {
                rowsByCount.add(i, row[i].size);
            }
        }
    }

    private boolean findPivot(int mostEntries) {
        leastFill = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= mostEntries; count++) {
            for (int j = columnsByCount.first(count); j >= 0; j = columnsByCount.next(j)) {
                for (int at = 0; at < count; at++) {
                    consider(column[j].index[at], j, column[j].value[at]);
                }
                if (isGoodEnough(++searched, count)) {
                    return true;
                }
            }
            for (int i = rowsByCount.first(count); i >= 0; i = rowsByCount.next(i)) {
                for (int at = 0; at < count; at++) {
                    int j = row[i].index[at];
                    if (fill(i, j) < leastFill) {
                        consider(i, j, column[j].get(i));
                    }
                }
                if (isGoodEnough(++searched, count)) {
                    return true;
                }
            }
        }
        return leastFill < Long.MAX_VALUE;
    }

    private boolean isGoodEnough(int searched, long count) {
        work += count;
        return leastFill <= (count - 1) * (count - 1) || (searched >= LINES_SEARCHED && leastFill < Long.MAX_VALUE);
    }

    private long fill(int i, int j) {
        return (row[i].size - 1L) * (column[j].size - 1L);
    }

    private void consider(int i, int j, double value) {
        if (fill(i, j) < leastFill
                && Math.abs(value) > Tolerance.SINGULAR
                && Math.abs(value) >= Tolerance.PIVOT_THRESHOLD * largest(j)) {
            leastFill = fill(i, j);
            bestRow = i;
            bestColumn = j;
        }
    }

    private double largest(int j) {
        if (Double.isNaN(largest[j])) {
            double most = 0;
            for (int at = 0; at < column[j].size; at++) {
                double size = Math.abs(column[j].value[at]);
                most = size > most ? size : most;
            }
            largest[j] = most;
        }
        return largest[j];
    }

    private void eliminate(int p, int q) {
        SparseVector multipliers = column[q];
        double pivot = multipliers.remove(p);
        row[p].remove(q);
        rowsByCount.remove(p);
        columnsByCount.remove(q);
        for (int at = 0; at < multipliers.size; at++) {
            int i = multipliers.index[at];
            multipliers.value[at] /= pivot;
            result.lower.entries.add(i, multipliers.value[at]);
            work += row[i].size;
            row[i].remove(q);
            rowsByCount.remove(i);
        }
        for (int at = 0; at < row[p].size; at++) {
            int j = row[p].index[at];
            double entry = column[j].remove(p);
            result.upper.entries.add(j, entry);
            subtract(j, entry, multipliers);
            columnsByCount.remove(j);
            columnsByCount.add(j, column[j].size);
        }
        for (int at = 0; at < multipliers.size; at++) {
            rowsByCount.add(multipliers.index[at], row[multipliers.index[at]].size);
        }
        result.closeStep(p, q, pivot);
    }

    /** Subtracts a multiple of the pivot's column from column j. */
    private void subtract(int j, double factor, SparseVector multipliers) {
        SparseVector target = column[j];
        largest[j] = Double.NaN;
        work += 4 + target.size + multipliers.size;
        if (multipliers.size == 0 || Math.abs(factor) <= Tolerance.SIMPLEX_ZERO) {
            return;
        }
        for (int at = 0; at < target.size; at++) {
            place[target.index[at]] = at;
        }
        for (int from = 0; from < multipliers.size; from++) {
            int i = multipliers.index[from];
            int at = place[i];
            // The array may still hold row i's place in an earlier column. This test sees that, so it is never cleared.
            if (at < target.size && target.index[at] == i) {
                target.value[at] -= factor * multipliers.value[from];
            } else {
                target.add(i, -factor * multipliers.value[from]);
                row[i].add(j, 0);
            }
        }
    }

    private void reserve(int size) {
        int had = column.length;
        if (size > had) {
            column = Arrays.copyOf(column, 2 * size);
            row = Arrays.copyOf(row, 2 * size);
            largest = new double[2 * size];
            place = new int[2 * size];
            for (int i = had; i < column.length; i++) {
                column[i] = new SparseVector();
                row[i] = new SparseVector();
            }
        }
    }
}

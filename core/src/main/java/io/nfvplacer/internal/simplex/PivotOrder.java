package io.nfvplacer.internal.simplex;

import java.util.Arrays;

/**
 * The order in which to eliminate a matrix's columns: column singletons and row singletons, which cause no fill, and
 * then the nucleus, sparsest column first (Suhl and Suhl, 1990).
 */
final class PivotOrder {
    /** The columns, in order. */
    final int[] columns;

    /** The pivot row of each of the first {@link #singletons} columns. */
    final int[] rows;

    /** For each row, its entries in the nucleus. */
    final int[] rowCount;

    int singletons;

    private final SparseVector[] matrix;
    private final int[] columnCount;
    private final int[] firstInRow;
    private final int[] inRow;
    private final boolean[] rowDone;
    private final boolean[] columnDone;

    PivotOrder(SparseVector[] matrix) {
        this.matrix = matrix;
        int m = matrix.length;
        columns = new int[m];
        rows = new int[m];
        rowCount = new int[m];
        columnCount = new int[m];
        rowDone = new boolean[m];
        columnDone = new boolean[m];
        firstInRow = new int[m + 1];
        for (int j = 0; j < m; j++) {
            if (matrix[j].size == 1 && !rowDone[matrix[j].index[0]]) {
                take(matrix[j].index[0], j);
            }
        }
        inRow = transposeTheRest();
        takeColumnSingletons();
        takeRowSingletons();
        long[] nucleus = new long[m - singletons];
        for (int j = 0, size = 0; j < m; j++) {
            if (!columnDone[j]) {
                nucleus[size++] = (long) columnCount[j] << 32 | j;
            }
        }
        Arrays.sort(nucleus);
        for (int i = 0; i < nucleus.length; i++) {
            columns[singletons + i] = (int) nucleus[i];
        }
    }

    private void take(int i, int j) {
        rows[singletons] = i;
        columns[singletons++] = j;
        rowDone[i] = true;
        columnDone[j] = true;
    }

    private int[] transposeTheRest() {
        for (int j = 0; j < matrix.length; j++) {
            for (int at = 0; !columnDone[j] && at < matrix[j].size; at++) {
                if (!rowDone[matrix[j].index[at]]) {
                    rowCount[matrix[j].index[at]]++;
                    columnCount[j]++;
                }
            }
        }
        for (int i = 0; i < matrix.length; i++) {
            firstInRow[i + 1] = firstInRow[i] + rowCount[i];
        }
        int[] next = firstInRow.clone();
        int[] entries = new int[firstInRow[matrix.length]];
        for (int j = 0; j < matrix.length; j++) {
            for (int at = 0; !columnDone[j] && at < matrix[j].size; at++) {
                if (!rowDone[matrix[j].index[at]]) {
                    entries[next[matrix[j].index[at]]++] = j;
                }
            }
        }
        return entries;
    }

    private void takeColumnSingletons() {
        int done = singletons;
        for (int j = 0; j < matrix.length; j++) {
            takeIfColumnSingleton(j);
            for (; done < singletons; done++) {
                for (int at = firstInRow[rows[done]]; at < firstInRow[rows[done] + 1]; at++) {
                    columnCount[inRow[at]]--;
                    takeIfColumnSingleton(inRow[at]);
                }
            }
        }
    }

    private void takeIfColumnSingleton(int j) {
        for (int at = 0; columnCount[j] == 1 && !columnDone[j] && at < matrix[j].size; at++) {
            if (!rowDone[matrix[j].index[at]]) {
                take(matrix[j].index[at], j);
            }
        }
    }

    private void takeRowSingletons() {
        int done = singletons;
        for (int i = 0; i < matrix.length; i++) {
            takeIfRowSingleton(i);
            for (; done < singletons; done++) {
                SparseVector column = matrix[columns[done]];
                for (int at = 0; at < column.size; at++) {
                    rowCount[column.index[at]]--;
                    takeIfRowSingleton(column.index[at]);
                }
            }
        }
    }

    private void takeIfRowSingleton(int i) {
        for (int at = firstInRow[i]; rowCount[i] == 1 && !rowDone[i] && at < firstInRow[i + 1]; at++) {
            if (!columnDone[inRow[at]]) {
                take(i, inRow[at]);
            }
        }
    }
}

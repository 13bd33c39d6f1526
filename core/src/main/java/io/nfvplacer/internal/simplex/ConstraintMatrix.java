package io.nfvplacer.internal.simplex;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.BitSet;

/** The matrix of Ax − s = 0, by columns and by rows. A variable keeps its number for life, but rows close up. */
final class ConstraintMatrix {
    int variables;
    int rows;
    SparseVector[] column = {};
    SparseVector[] row = {};

    /** By row, the number of its variable s. */
    int[] slack = {};

    /** How many entries {@link #combineRows} has used. */
    long work;

    private final BitSet unused = new BitSet();
    private double[] sum = {};

    /** Adds an empty column, and returns its number. */
    int addColumn() {
        int j = unused.isEmpty() ? variables++ : unused.nextSetBit(0);
        unused.clear(j);
        if (j == column.length) {
            column = Arrays.copyOf(column, 2 * j + 16);
            sum = new double[column.length];
        }
        column[j] = new SparseVector();
        return j;
    }

    /** Gives a column an entry in the row of a slack. */
    void addEntry(int j, int ofSlack, double coefficient) {
        int i = column[ofSlack].index[0];
        column[j].add(i, coefficient);
        row[i].add(j, coefficient);
    }

    /** Adds a row, which takes over these terms by column, given an empty column for its slack. */
    void addRow(SparseVector terms, int s) {
        if (rows == row.length) {
            row = Arrays.copyOf(row, 2 * rows + 16);
            slack = Arrays.copyOf(slack, row.length);
        }
        terms.add(s, -1);
        for (int at = 0; at < terms.size; at++) {
            column[terms.index[at]].add(rows, terms.value[at]);
        }
        row[rows] = terms;
        slack[rows++] = s;
    }

    /** Removes some columns, and the rows of those that are slacks. */
    void remove(BitSet gone) {
        int[] newVariable = new int[variables];
        Arrays.setAll(newVariable, j -> gone.get(j) ? -1 : j);
        int[] newRow = new int[rows];
        int kept = 0;
        for (int i = 0; i < rows; i++) {
            newRow[i] = gone.get(slack[i]) ? -1 : kept;
            if (newRow[i] >= 0) {
                row[i].renumber(newVariable);
                row[kept] = row[i];
                slack[kept++] = slack[i];
            }
        }
        for (int j = 0; j < variables; j++) {
            if (gone.get(j)) {
                column[j].size = 0;
            } else if (kept < rows) {
                column[j].renumber(newRow);
            }
        }
        rows = kept;
        unused.or(gone);
    }

    /** Adds up multiples of some rows, and keeps the entries of the variables whose position is negative. */
    void combineRows(SparseVector multipliers, int[] position, SparseVector result) {
        for (int at = 0; at < multipliers.size; at++) {
            SparseVector terms = row[multipliers.index[at]];
            terms.addTo(sum, multipliers.value[at]);
            work += 4 + terms.size;
        }
        result.reserve(column.length);
        int size = 0;
        for (int j = 0; j < variables; j++) {
            if (Math.abs(sum[j]) > Tolerance.SIMPLEX_ZERO && position[j] < 0) {
                result.index[size] = j;
                result.value[size++] = sum[j];
            }
        }
        result.size = size;
        Arrays.fill(sum, 0, variables, 0);
        work += variables;
    }
}

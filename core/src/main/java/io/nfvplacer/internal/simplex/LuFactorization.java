package io.nfvplacer.internal.simplex;

import java.util.Arrays;

/**
 * A basis as L·U, by left-looking elimination with threshold pivoting, and kept up by Forrest and Tomlin's update
 * (1972). A column of the basis is known by its pivot row.
 */
final class LuFactorization {
    private static final double ZERO = 1e-14;
    private static final double SINGULAR = 1e-11;
    private static final double THRESHOLD = 0.1;

    private final EtaFile lower = new EtaFile();
    private final EtaFile updates = new EtaFile();
    private SparseVector[] upperColumn = {};
    private SparseVector[] upperRow = {};
    private double[] diagonal = {};
    private int[] order = {};
    private double[] spike = {};
    private double[] rowMultipliers = {};
    private int size;
    private int nonzeros;

    /** Factors a square matrix, and returns the column of each row. Rows left over by dependent columns get −1, and −e_i. */
    int[] factor(SparseVector[] matrix) {
        int m = matrix.length;
        reserve(m);
        lower.clear();
        updates.clear();
        for (int i = 0; i < m; i++) {
            upperColumn[i].size = 0;
            upperRow[i].size = 0;
        }
        size = 0;
        nonzeros = 0;
        int[] columnOf = new int[m];
        Arrays.fill(columnOf, -1);
        var pivots = new PivotOrder(matrix);
        for (int step = 0; step < pivots.singletons; step++) {
            SparseVector column = matrix[pivots.columns[step]];
            eliminate(column, pivots.rows[step], columnOf);
            columnOf[pivots.rows[step]] = pivots.columns[step];
        }
        factorNucleus(matrix, pivots, columnOf);
        for (int i = 0; i < m; i++) {
            if (columnOf[i] < 0) {
                diagonal[i] = -1;
                order[size++] = i;
            }
        }
        return columnOf;
    }

    private void factorNucleus(SparseVector[] matrix, PivotOrder pivots, int[] columnOf) {
        int m = matrix.length;
        int[] rows = new int[m - size];
        for (int i = 0, count = 0; i < m; i++) {
            if (columnOf[i] < 0) {
                rows[count++] = i;
            }
        }
        int firstEta = lower.count();
        double[] dense = new double[m];
        var reduced = new SparseVector();
        for (int step = pivots.singletons; step < m; step++) {
            SparseVector column = matrix[pivots.columns[step]];
            column.addTo(dense, 1);
            for (int e = firstEta; e < lower.count(); e++) {
                lower.scatter(e, dense);
            }
            reduced.size = 0;
            for (int i : rows) {
                moveEntry(dense, i, reduced);
            }
            for (int at = 0; at < column.size; at++) {
                pivots.rowCount[column.index[at]]--;
                moveEntry(dense, column.index[at], reduced);
            }
            int p = sparsestStableRow(reduced, pivots.rowCount, columnOf);
            if (p >= 0) {
                eliminate(reduced, p, columnOf);
                columnOf[p] = pivots.columns[step];
            }
        }
    }

    private static void moveEntry(double[] dense, int i, SparseVector sparse) {
        if (Math.abs(dense[i]) > ZERO) {
            sparse.add(i, dense[i]);
        }
        dense[i] = 0;
    }

    private static int sparsestStableRow(SparseVector column, int[] rowCount, int[] columnOf) {
        double largest = 0;
        for (int at = 0; at < column.size; at++) {
            if (columnOf[column.index[at]] < 0) {
                largest = Math.max(largest, Math.abs(column.value[at]));
            }
        }
        int best = -1;
        for (int at = 0; at < column.size && largest > SINGULAR; at++) {
            int i = column.index[at];
            if (columnOf[i] < 0
                    && Math.abs(column.value[at]) >= THRESHOLD * largest
                    && (best < 0 || rowCount[i] < rowCount[best])) {
                best = i;
            }
        }
        return best;
    }

    private void eliminate(SparseVector column, int p, int[] columnOf) {
        for (int at = 0; at < column.size; at++) {
            if (column.index[at] == p) {
                diagonal[p] = column.value[at];
            }
        }
        for (int at = 0; at < column.size; at++) {
            int i = column.index[at];
            if (columnOf[i] >= 0) {
                addToUpper(i, p, column.value[at]);
            } else if (i != p) {
                lower.add(i, -column.value[at] / diagonal[p]);
            }
        }
        lower.close(p);
        order[size++] = p;
    }

    private void addToUpper(int i, int p, double x) {
        upperColumn[p].add(i, x);
        upperRow[i].add(p, x);
        nonzeros++;
    }

    /** Appends a row with these entries in the basis's columns, and its slack's column. */
    void appendRow(SparseVector entries) {
        reserve(size + 1);
        System.arraycopy(order, 0, order, 1, size);
        int p = size++;
        order[0] = p;
        diagonal[p] = -1;
        upperColumn[p].size = 0;
        upperRow[p].size = 0;
        for (int at = 0; at < entries.size; at++) {
            addToUpper(p, entries.index[at], entries.value[at]);
        }
    }

    /** FTRAN: overwrites x with B⁻¹x. If x is about to enter the basis, {@link #replace} is prepared for it. */
    void solve(double[] x, boolean entering) {
        for (int e = 0; e < lower.count(); e++) {
            lower.scatter(e, x);
        }
        for (int e = 0; e < updates.count(); e++) {
            updates.gather(e, x);
        }
        if (entering) {
            System.arraycopy(x, 0, spike, 0, size);
        }
        for (int step = size - 1; step >= 0; step--) {
            substitute(x, order[step], upperColumn);
        }
    }

    /** BTRAN: overwrites x with B⁻ᵀx. If x is the unit vector of a leaving column, {@link #replace} is prepared for it. */
    void solveTransposed(double[] x, boolean leaving) {
        for (int step = 0; step < size; step++) {
            substitute(x, order[step], upperRow);
        }
        if (leaving) {
            System.arraycopy(x, 0, rowMultipliers, 0, size);
        }
        for (int e = updates.count() - 1; e >= 0; e--) {
            updates.scatter(e, x);
        }
        for (int e = lower.count() - 1; e >= 0; e--) {
            lower.gather(e, x);
        }
    }

    private void substitute(double[] x, int p, SparseVector[] upper) {
        if (Math.abs(x[p]) > ZERO) {
            x[p] /= diagonal[p];
            upper[p].addTo(x, -x[p]);
        } else {
            x[p] = 0;
        }
    }

    /** Replaces column p by the entering one, whose solve has this entry at p. */
    void replace(int p, double pivot) {
        for (int at = 0; at < upperColumn[p].size; at++) {
            upperRow[upperColumn[p].index[at]].remove(p);
        }
        for (int at = 0; at < upperRow[p].size; at++) {
            upperColumn[upperRow[p].index[at]].remove(p);
        }
        nonzeros -= upperColumn[p].size + upperRow[p].size;
        upperColumn[p].size = 0;
        upperRow[p].size = 0;
        int kept = 0;
        for (int step = 0; step < size; step++) {
            int i = order[step];
            if (i != p) {
                order[kept++] = i;
                if (rowMultipliers[i] != 0) {
                    updates.add(i, rowMultipliers[i] * diagonal[p]);
                }
                if (Math.abs(spike[i]) > ZERO) {
                    addToUpper(i, p, spike[i]);
                }
            }
        }
        updates.close(p);
        order[kept] = p;
        diagonal[p] *= pivot;
    }

    /** The entries that a solve may touch. */
    int nonzeros() {
        return size + nonzeros + lower.nonzeros() + updates.nonzeros();
    }

    private void reserve(int rows) {
        int had = order.length;
        if (rows > had) {
            int length = 2 * rows;
            order = Arrays.copyOf(order, length);
            diagonal = Arrays.copyOf(diagonal, length);
            spike = new double[length];
            rowMultipliers = new double[length];
            upperColumn = Arrays.copyOf(upperColumn, length);
            upperRow = Arrays.copyOf(upperRow, length);
            for (int i = had; i < length; i++) {
                upperColumn[i] = new SparseVector();
                upperRow[i] = new SparseVector();
            }
        }
    }
}

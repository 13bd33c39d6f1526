package io.nfvplacer.internal.simplex;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * The state of the revised simplex method on min c·x, Ax − s = 0, with bounds on x and s. A row is known by its slack s,
 * whose value is the row's activity and whose reduced cost is the row's dual. A variable keeps its number for life.
 */
final class Tableau {
    private static final int MOST_UPDATES = 60;

    // By variable.
    int variables;
    SparseVector[] column = {};
    double[] cost = {};
    double[] shift = {};
    double[] lower = {};
    double[] upper = {};
    double[] value = {};
    double[] reducedCost = {};
    double[] edgeWeight = {};
    double[] pivotRow = {};
    int[] position = {};

    // By row.
    int rows;
    int[] basic = {};
    double[] pivotColumn = {};
    private SparseVector[] row = {};
    private int[] slack = {};
    private double[] inverseRow = {};

    /** About how many entries have been touched so far: a clock that every run reads alike. */
    long work;

    private final LuFactorization factors = new LuFactorization();
    private final Deque<Integer> unused = new ArrayDeque<>();
    private int updates;
    private boolean factored = true;

    int addVariable(double price, double low, double high) {
        if (unused.isEmpty() && variables == cost.length) {
            growVariables(2 * variables + 16);
        }
        int j = unused.isEmpty() ? variables++ : unused.pop();
        column[j] = new SparseVector();
        cost[j] = price;
        shift[j] = 0;
        lower[j] = low;
        upper[j] = high;
        value[j] = low;
        position[j] = -1;
        edgeWeight[j] = 1;
        return j;
    }

    /** Gives a nonbasic variable an entry in the row of a slack. */
    void addEntry(int j, int ofSlack, double coefficient) {
        int i = column[ofSlack].index[0];
        column[j].add(i, coefficient);
        row[i].add(j, coefficient);
    }

    int addRow(SparseVector terms, double low, double high) {
        if (rows == basic.length) {
            growRows(2 * rows + 16);
        }
        int i = rows++;
        int s = addVariable(0, low, high);
        var inBasis = new SparseVector();
        for (int at = 0; at < terms.size; at++) {
            int j = terms.index[at];
            column[j].add(i, terms.value[at]);
            if (position[j] >= 0) {
                inBasis.add(position[j], terms.value[at]);
            }
        }
        if (factored) {
            factors.appendRow(inBasis);
        }
        value[s] = terms.dot(value);
        reducedCost[s] = 0;
        terms.add(s, -1);
        column[s].add(i, -1);
        row[i] = terms;
        slack[i] = s;
        basic[i] = s;
        position[s] = i;
        return s;
    }

    /** Removes nonbasic columns, and the rows of basic slacks. */
    void remove(BitSet gone) {
        int[] newVariable = new int[variables];
        Arrays.setAll(newVariable, j -> gone.get(j) ? -1 : j);
        int[] newRow = new int[rows];
        int keptRows = 0;
        int keptBasic = 0;
        for (int i = 0; i < rows; i++) {
            newRow[i] = gone.get(slack[i]) ? -1 : keptRows;
            if (newRow[i] >= 0) {
                row[i].renumber(newVariable);
                row[keptRows] = row[i];
                slack[keptRows++] = slack[i];
            }
            if (!gone.get(basic[i])) {
                position[basic[i]] = keptBasic;
                basic[keptBasic++] = basic[i];
            }
        }
        for (int j = 0; j < variables; j++) {
            if (gone.get(j)) {
                column[j].size = 0;
                position[j] = -1;
                cost[j] = lower[j] = upper[j] = value[j] = 0;
                unused.push(j);
            } else if (keptRows < rows) {
                column[j].renumber(newRow);
            }
        }
        factored &= keptRows == rows;
        rows = keptRows;
    }

    /** Makes these variables the basis, and the slacks of any rows beyond them. */
    void setBasis(int[] members) {
        Arrays.fill(position, 0, variables, -1);
        for (int i = 0; i < rows; i++) {
            basic[i] = i < members.length ? members[i] : slack[i];
            position[basic[i]] = i;
        }
        factored = false;
    }

    /** Whether the factors are old enough for new ones to be faster, or more exact. */
    boolean isStale() {
        return !factored || updates >= MOST_UPDATES;
    }

    boolean isFresh() {
        return factored && updates == 0;
    }

    /** Factors the basis. Slacks take the place of dependent columns. */
    void factor() {
        SparseVector[] matrix = new SparseVector[rows];
        int[] members = Arrays.copyOf(basic, rows);
        for (int i = 0; i < rows; i++) {
            matrix[i] = column[members[i]];
            position[members[i]] = -1;
        }
        int[] columnOf = factors.factor(matrix);
        for (int i = 0; i < rows; i++) {
            basic[i] = columnOf[i] < 0 ? slack[i] : members[columnOf[i]];
            position[basic[i]] = i;
        }
        for (int j : members) {
            if (position[j] < 0) {
                value[j] = nearestBound(j);
            }
        }
        work += 8L * factors.nonzeros();
        updates = 0;
        factored = true;
    }

    /** The finite bound nearest to a variable's value, or that value if it is free. */
    double nearestBound(int j) {
        double bound = value[j] - lower[j] <= upper[j] - value[j] ? lower[j] : upper[j];
        return Double.isFinite(bound) ? bound : value[j];
    }

    void computeValues() {
        Arrays.fill(pivotColumn, 0, rows, 0);
        for (int j = 0; j < variables; j++) {
            if (position[j] < 0 && value[j] != 0) {
                column[j].addTo(pivotColumn, -value[j]);
            }
        }
        factors.solve(pivotColumn, false);
        for (int i = 0; i < rows; i++) {
            value[basic[i]] = pivotColumn[i];
        }
    }

    void computeReducedCosts() {
        for (int i = 0; i < rows; i++) {
            inverseRow[i] = cost[basic[i]] + shift[basic[i]];
        }
        factors.solveTransposed(inverseRow, false);
        combineRows();
        for (int j = 0; j < variables; j++) {
            reducedCost[j] = position[j] < 0 ? cost[j] + shift[j] - pivotRow[j] : 0;
        }
    }

    /** Fills {@link #pivotRow} with row r of B⁻¹A. */
    void computePivotRow(int r) {
        Arrays.fill(inverseRow, 0, rows, 0);
        inverseRow[r] = 1;
        factors.solveTransposed(inverseRow, true);
        combineRows();
    }

    private void combineRows() {
        Arrays.fill(pivotRow, 0, variables, 0);
        for (int i = 0; i < rows; i++) {
            if (Math.abs(inverseRow[i]) > 1e-14) {
                row[i].addTo(pivotRow, inverseRow[i]);
                work += row[i].size;
            }
        }
        work += 3L * variables + 2L * factors.nonzeros();
    }

    /** Fills {@link #pivotColumn} with column q of B⁻¹A. */
    void computePivotColumn(int q) {
        Arrays.fill(pivotColumn, 0, rows, 0);
        column[q].addTo(pivotColumn, 1);
        factors.solve(pivotColumn, true);
    }

    /** Whether the pivot row and column agree on their common entry. */
    boolean isAccurate(int r, int q) {
        return Math.abs(pivotRow[q] - pivotColumn[r]) <= 1e-7 * Math.abs(pivotColumn[r]);
    }

    /** Moves the variable of the pivot column, and the basic ones with it. */
    void move(int q, double step) {
        value[q] += step;
        for (int i = 0; step != 0 && i < rows; i++) {
            value[basic[i]] -= step * pivotColumn[i];
        }
    }

    /** Exchanges the basic variable of the pivot row, which comes to rest at a bound, for that of the pivot column. */
    void pivot(int r, int q, double bound) {
        int leaving = basic[r];
        double dualStep = reducedCost[q] / pivotRow[q];
        for (int j = 0; dualStep != 0 && j < variables; j++) {
            reducedCost[j] -= dualStep * pivotRow[j];
        }
        reducedCost[q] = 0;
        reducedCost[leaving] = -dualStep;
        updateEdgeWeights(r, q);
        factors.replace(r, pivotColumn[r]);
        updates++;
        value[leaving] = bound;
        position[leaving] = -1;
        position[q] = r;
        basic[r] = q;
    }

    // The squared norms of the rows of B⁻¹, for dual steepest edge (Forrest and Goldfarb, 1992).
    private void updateEdgeWeights(int r, int q) {
        double weight = 0;
        for (int i = 0; i < rows; i++) {
            weight += inverseRow[i] * inverseRow[i];
        }
        factors.solve(inverseRow, false);
        double inverse = 1 / pivotColumn[r];
        for (int i = 0; i < rows; i++) {
            if (pivotColumn[i] != 0) {
                double ratio = pivotColumn[i] * inverse;
                double updated = edgeWeight[basic[i]] + ratio * (ratio * weight - 2 * inverseRow[i]);
                edgeWeight[basic[i]] = updated > 1e-4 ? updated : 1e-4;
            }
        }
        edgeWeight[q] = weight * inverse * inverse;
    }

    double objective() {
        double sum = 0;
        for (int j = 0; j < variables; j++) {
            sum += cost[j] * value[j];
        }
        return sum;
    }

    private void growVariables(int length) {
        column = Arrays.copyOf(column, length);
        cost = Arrays.copyOf(cost, length);
        shift = Arrays.copyOf(shift, length);
        lower = Arrays.copyOf(lower, length);
        upper = Arrays.copyOf(upper, length);
        value = Arrays.copyOf(value, length);
        reducedCost = Arrays.copyOf(reducedCost, length);
        edgeWeight = Arrays.copyOf(edgeWeight, length);
        position = Arrays.copyOf(position, length);
        pivotRow = new double[length];
    }

    private void growRows(int length) {
        row = Arrays.copyOf(row, length);
        slack = Arrays.copyOf(slack, length);
        basic = Arrays.copyOf(basic, length);
        pivotColumn = new double[length];
        inverseRow = new double[length];
    }
}

package io.nfvplacer.internal.simplex;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The state of the revised simplex method on min c·x, Ax − s = 0, with bounds on x and s. A row is known by its slack s,
 * whose value is the row's activity and whose reduced cost is the row's dual.
 */
final class Tableau {
    /** Up to so many new rows are appended to the factors. For more, it is faster to factor anew. */
    private static final int MOST_APPENDED = 6;

    final ConstraintMatrix matrix = new ConstraintMatrix();

    // By variable.
    double[] cost = {};
    double[] shift = {};
    double[] lower = {};
    double[] upper = {};
    double[] value = {};
    double[] reducedCost = {};
    double[] edgeWeight = {};

    /** By variable, its place in the basis, or −1. */
    int[] position = {};

    int[] basic = {};

    /** A row of B⁻¹A, by nonbasic variable. */
    final SparseVector pivotRow = new SparseVector();

    /** A column of B⁻¹A, by place in the basis. */
    final SparseVector pivotColumn = new SparseVector();

    long iterations;

    private final LuFactorization factors = new LuFactorization();
    private final SparseVector inverseRow = new SparseVector();
    private final SparseVector scratch = new SparseVector();
    private double[] dense = {};
    private boolean factored;
    private long work;

    /** A basis with its factors and values. */
    record State(int[] basic, double[] value, double[] edgeWeight, LuFactorization.Mark mark) {}

    int variables() {
        return matrix.variables;
    }

    int rows() {
        return matrix.rows;
    }

    /** About how many entries have been touched so far: a clock that every run reads alike. */
    long work() {
        return work + matrix.work + factors.work();
    }

    int addVariable(double price, double low, double high) {
        int j = matrix.addColumn();
        if (j == cost.length) {
            growVariables(matrix.column.length);
        }
        cost[j] = price;
        lower[j] = low;
        upper[j] = high;
        value[j] = 0;
        value[j] = nearestBound(j);
        reducedCost[j] = 0;
        position[j] = -1;
        edgeWeight[j] = 1;
        return j;
    }

    int addRow(SparseVector terms, double low, double high) {
        int i = rows();
        if (i == basic.length) {
            basic = Arrays.copyOf(basic, 2 * i + 16);
            dense = new double[basic.length];
        }
        int s = addVariable(0, low, high);
        value[s] = terms.dot(value);
        matrix.addRow(terms, s);
        basic[i] = s;
        position[s] = i;
        return s;
    }

    /** Removes some columns and rows. If that leaves too many basic variables or too few, slacks make up for it. */
    void remove(BitSet gone) {
        var members = new BitSet();
        for (int i = 0; i < rows(); i++) {
            members.set(basic[i]);
        }
        boolean sameBasis = !members.intersects(gone);
        int rowsBefore = rows();
        matrix.remove(gone);
        for (int j = gone.nextSetBit(0); j >= 0; j = gone.nextSetBit(j + 1)) {
            cost[j] = lower[j] = upper[j] = value[j] = 0;
        }
        if (!sameBasis || rows() < rowsBefore) {
            members.andNot(gone);
            setBasis(members);
        }
    }

    /** Makes these variables basic, as far as there are rows. Factoring then mends a basis that is singular. */
    void setBasis(BitSet members) {
        Arrays.fill(position, 0, variables(), -1);
        int size = 0;
        for (int j = members.nextSetBit(0); j >= 0 && size < rows(); j = members.nextSetBit(j + 1)) {
            makeBasic(j, size++);
        }
        for (int i = 0; size < rows(); i++) {
            if (position[matrix.slack[i]] < 0) {
                makeBasic(matrix.slack[i], size++);
            }
        }
        factored = false;
    }

    private void makeBasic(int j, int place) {
        basic[place] = j;
        position[j] = place;
    }

    State state() {
        return new State(
                Arrays.copyOf(basic, rows()),
                Arrays.copyOf(value, variables()),
                Arrays.copyOf(edgeWeight, variables()),
                factors.mark());
    }

    /** Returns to a state, with the slacks of any newer rows basic. */
    void restore(State state) {
        Arrays.fill(position, 0, variables(), -1);
        for (int i = 0; i < rows(); i++) {
            makeBasic(i < state.basic().length ? state.basic()[i] : matrix.slack[i], i);
        }
        System.arraycopy(state.value(), 0, value, 0, state.value().length);
        System.arraycopy(state.edgeWeight(), 0, edgeWeight, 0, state.edgeWeight().length);
        factored = factors.restore(state.mark());
        work += variables();
    }

    boolean isWornOut() {
        return factors.isWornOut();
    }

    boolean isFresh() {
        return factors.updates() == 0;
    }

    /** Brings the factors up to date with the basis and the rows. */
    void updateFactors() {
        if (!factored || rows() - factors.size() > MOST_APPENDED || isWornOut()) {
            factor();
        }
        for (int i = factors.size(); i < rows(); i++) {
            SparseVector terms = matrix.row[i];
            scratch.size = 0;
            for (int at = 0; at < terms.size; at++) {
                int place = position[terms.index[at]];
                if (place >= 0 && place < i) {
                    scratch.add(place, terms.value[at]);
                }
            }
            factors.appendRow(scratch);
        }
    }

    /** Factors the basis. Slacks take the place of dependent columns. */
    void factor() {
        SparseVector[] columns = new SparseVector[rows()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = matrix.column[basic[i]];
        }
        int[] replacement = factors.factor(columns, columns.length);
        for (int i = 0; i < columns.length; i++) {
            if (replacement[i] >= 0) {
                position[basic[i]] = -1;
                value[basic[i]] = nearestBound(basic[i]);
                makeBasic(matrix.slack[replacement[i]], i);
            }
        }
        factored = true;
    }

    /** The finite bound nearest to a variable's value, or that value if it is free. */
    double nearestBound(int j) {
        double bound = value[j] - lower[j] <= upper[j] - value[j] ? lower[j] : upper[j];
        return Double.isFinite(bound) ? bound : value[j];
    }

    void computeValues() {
        for (int j = 0; j < variables(); j++) {
            if (value[j] != 0 && position[j] < 0) {
                matrix.column[j].addTo(dense, -value[j]);
            }
        }
        scratch.size = 0;
        for (int i = 0; i < rows(); i++) {
            if (dense[i] != 0) {
                scratch.add(i, dense[i]);
                dense[i] = 0;
            }
            value[basic[i]] = 0;
        }
        factors.solve(scratch, scratch, false);
        for (int at = 0; at < scratch.size; at++) {
            value[basic[scratch.index[at]]] = scratch.value[at];
        }
        work += 4L * variables();
    }

    void computeReducedCosts() {
        scratch.size = 0;
        for (int i = 0; i < rows(); i++) {
            if (cost[basic[i]] + shift[basic[i]] != 0) {
                scratch.add(i, cost[basic[i]] + shift[basic[i]]);
            }
        }
        factors.solveTransposed(scratch, scratch, false);
        matrix.combineRows(scratch, position, pivotRow);
        for (int j = 0; j < variables(); j++) {
            reducedCost[j] = position[j] < 0 ? cost[j] + shift[j] : 0;
        }
        pivotRow.addTo(reducedCost, -1);
        work += 4L * variables();
    }

    /** Fills {@link #pivotRow} with row r of B⁻¹A. */
    void computePivotRow(int r) {
        scratch.size = 0;
        scratch.add(r, 1);
        factors.solveTransposed(scratch, inverseRow, true);
        matrix.combineRows(inverseRow, position, pivotRow);
    }

    /** Fills {@link #pivotColumn} with column q of B⁻¹A. */
    void computePivotColumn(int q) {
        factors.solve(matrix.column[q], pivotColumn, true);
    }

    /** Whether the pivot row and column agree on their common entry. */
    static boolean agree(double inRow, double inColumn) {
        return Math.abs(inRow - inColumn) <= Tolerance.PIVOT_AGREEMENT * Math.abs(inColumn);
    }

    /** Moves the variable of the pivot column, and the basic ones with it. */
    void move(int q, double step) {
        value[q] += step;
        for (int at = 0; step != 0 && at < pivotColumn.size; at++) {
            value[basic[pivotColumn.index[at]]] -= step * pivotColumn.value[at];
        }
    }

    /** Exchanges the basic variable of the pivot row, which comes to rest at a bound, for that of the pivot column. */
    void pivot(int r, int q, double pivot, double bound) {
        int leaving = basic[r];
        double dualStep = reducedCost[q] / pivot;
        if (dualStep != 0) {
            pivotRow.addTo(reducedCost, -dualStep);
        }
        reducedCost[q] = 0;
        reducedCost[leaving] = -dualStep;
        updateEdgeWeights(q, pivot);
        factors.replace(r, pivot);
        value[leaving] = bound;
        position[leaving] = -1;
        makeBasic(q, r);
        iterations++;
        work += 100 + 5L * pivotRow.size + 8L * pivotColumn.size;
    }

    // The squared norms of the rows of B⁻¹, for dual steepest edge (Forrest and Goldfarb, 1992).
    private void updateEdgeWeights(int q, double pivot) {
        double weight = 0;
        for (int at = 0; at < inverseRow.size; at++) {
            weight += inverseRow.value[at] * inverseRow.value[at];
        }
        factors.solve(inverseRow, scratch, false);
        scratch.addTo(dense, 1);
        double inverse = 1 / pivot;
        for (int at = 0; at < pivotColumn.size; at++) {
            int i = pivotColumn.index[at];
            double ratio = pivotColumn.value[at] * inverse;
            double updated = edgeWeight[basic[i]] + ratio * (ratio * weight - 2 * dense[i]);
            edgeWeight[basic[i]] = updated > Tolerance.LEAST_EDGE_WEIGHT ? updated : Tolerance.LEAST_EDGE_WEIGHT;
        }
        scratch.clearIn(dense);
        edgeWeight[q] = Math.max(Tolerance.LEAST_EDGE_WEIGHT, weight * inverse * inverse);
    }

    double largestValue() {
        return Arrays.stream(value, 0, variables()).map(Math::abs).max().orElse(0);
    }

    double objective() {
        double sum = 0;
        for (int j = 0; j < variables(); j++) {
            sum += cost[j] * value[j];
        }
        return sum;
    }

    private void growVariables(int length) {
        cost = Arrays.copyOf(cost, length);
        shift = Arrays.copyOf(shift, length);
        lower = Arrays.copyOf(lower, length);
        upper = Arrays.copyOf(upper, length);
        value = Arrays.copyOf(value, length);
        reducedCost = Arrays.copyOf(reducedCost, length);
        edgeWeight = Arrays.copyOf(edgeWeight, length);
        position = Arrays.copyOf(position, length);
    }
}

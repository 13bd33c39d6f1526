package io.nfvplacer.internal.simplex;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.simplex.Simplex.Termination;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The primal simplex method from a feasible basis, with Harris's Devex pricing and ratio test (1973). */
final class PrimalSimplex {
    private static final int PIVOTS_BETWEEN_CHECKS = 32;

    private final Tableau tableau;
    private final Candidates attractive = new Candidates();
    private double[] devex = {};

    PrimalSimplex(Tableau tableau) {
        this.tableau = tableau;
    }

    Termination run(int mostPivots, BooleanSupplier stop) {
        Tableau t = tableau;
        if (devex.length < t.variables()) {
            devex = new double[t.cost.length];
        }
        Arrays.fill(devex, 0, t.variables(), 1);
        attractive.fill(t.variables());
        for (int pivots = 0; ; pivots++) {
            int q = enteringVariable();
            if (q < 0) {
                return Termination.OPTIMAL;
            } else if (pivots >= mostPivots || ((pivots + 1) % PIVOTS_BETWEEN_CHECKS == 0 && stop.getAsBoolean())) {
                return Termination.STOPPED;
            }
            Termination end = step(q);
            if (end != null) {
                return end;
            } else if (t.isWornOut()) {
                refresh();
            }
        }
    }

    private void refresh() {
        tableau.factor();
        tableau.computeValues();
        tableau.computeReducedCosts();
        attractive.fill(tableau.variables());
    }

    private boolean isAttractive(int j) {
        Tableau t = tableau;
        double d = t.reducedCost[j];
        return d < -Tolerance.DUAL_FEASIBILITY
                ? t.value[j] < t.upper[j]
                : d > Tolerance.DUAL_FEASIBILITY && t.value[j] > t.lower[j];
    }

    private int enteringVariable() {
        int best = -1;
        double most = 0;
        for (int at = attractive.size - 1; at >= 0; at--) {
            int j = attractive.members[at];
            double d = tableau.reducedCost[j];
            if (!isAttractive(j)) {
                attractive.removeAt(at);
            } else if (d * d > most * devex[j]) {
                most = d * d / devex[j];
                best = j;
            }
        }
        return best;
    }

    /** Moves a variable as far as it pays, and returns how the solve ends if it cannot go on. */
    private @Nullable Termination step(int q) {
        Tableau t = tableau;
        SparseVector column = t.pivotColumn;
        double direction = t.reducedCost[q] < 0 ? 1 : -1;
        double farBound = direction > 0 ? t.upper[q] : t.lower[q];
        t.computePivotColumn(q);
        int at = leavingEntry(direction);
        double length =
                at < 0 ? Double.POSITIVE_INFINITY : Math.max(0, room(at, direction)) / Math.abs(column.value[at]);
        if (Math.abs(farBound - t.value[q]) < length) {
            t.move(q, farBound - t.value[q]);
            t.value[q] = farBound;
            return null;
        } else if (at >= 0) {
            t.computePivotRow(column.index[at]);
        }
        if ((at < 0 || !Tableau.agree(t.pivotRow.get(q), column.value[at])) && !t.isFresh()) {
            refresh();
            return null;
        } else if (at < 0) {
            return Termination.UNBOUNDED;
        }
        exchange(column.index[at], q, column.value[at], direction, length);
        return null;
    }

    private void exchange(int r, int q, double pivot, double direction, double length) {
        Tableau t = tableau;
        int leaving = t.basic[r];
        double reference = Math.min(Tolerance.MOST_DEVEX_WEIGHT, devex[q] / (pivot * pivot));
        t.move(q, direction * length);
        t.pivot(r, q, pivot, direction * pivot > 0 ? t.lower[leaving] : t.upper[leaving]);
        for (int at = 0; at < t.pivotRow.size; at++) {
            int j = t.pivotRow.index[at];
            double weight = t.pivotRow.value[at] * t.pivotRow.value[at] * reference;
            devex[j] = weight > devex[j] ? weight : devex[j];
            if (isAttractive(j)) {
                attractive.add(j);
            }
        }
        devex[leaving] = Math.max(1, reference);
        attractive.add(leaving);
    }

    /** The place in the pivot column of the variable to leave, or −1. */
    private int leavingEntry(double direction) {
        SparseVector column = tableau.pivotColumn;
        double longest = Double.POSITIVE_INFINITY;
        int best = -1;
        for (int at = 0; at < column.size; at++) {
            double size = Math.abs(column.value[at]);
            double reach = room(at, direction) + Tolerance.PRIMAL_FEASIBILITY / 2;
            if (reach < longest * size && size > Tolerance.PIVOT) {
                longest = Math.max(0, reach) / size;
                best = at;
            }
        }
        if (best < 0) {
            return best;
        }
        // The entry that set the limit is the first choice. With values in the millions, it may fail the test below by
        // rounding.
        double largest = Math.nextDown(Math.abs(column.value[best]));
        for (int at = 0; at < column.size; at++) {
            double size = Math.abs(column.value[at]);
            if (size > largest && room(at, direction) <= longest * size) {
                largest = size;
                best = at;
            }
        }
        return best;
    }

    private double room(int at, double direction) {
        Tableau t = tableau;
        int j = t.basic[t.pivotColumn.index[at]];
        return direction * t.pivotColumn.value[at] > 0 ? t.value[j] - t.lower[j] : t.upper[j] - t.value[j];
    }
}

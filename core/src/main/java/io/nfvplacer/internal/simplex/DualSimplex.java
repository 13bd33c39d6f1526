package io.nfvplacer.internal.simplex;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.simplex.Simplex.Termination;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * The dual simplex method with steepest edge, Harris's ratio test and cost shifting, after Koberstein's thesis (2005).
 * It ends at a feasible basis that is optimal for the shifted costs.
 */
final class DualSimplex {
    private static final int PIVOTS_BETWEEN_CHECKS = 32;

    /** How far a basic variable may be outside its bounds. */
    double tolerance = Tolerance.PRIMAL_FEASIBILITY;

    private final Tableau tableau;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Candidates infeasible = new Candidates();
    private int[] eligible = {};
    private boolean dualFeasible;

    DualSimplex(Tableau tableau) {
        this.tableau = tableau;
    }

    /** Whether every basic variable is within its bounds. */
    boolean isFeasible() {
        infeasible.fill(tableau.rows());
        return leavingRow() < 0;
    }

    /** After {@link Termination#INFEASIBLE}, the reduced costs are a Farkas ray. */
    Termination run(int mostPivots, double cutoff, BooleanSupplier stop) {
        Tableau t = tableau;
        dualFeasible = true;
        shiftCosts();
        infeasible.fill(t.rows());
        double objective = t.objective();
        for (int pivots = 0; ; pivots++) {
            if (t.isWornOut()) {
                refresh();
            }
            int r = leavingRow();
            if (r < 0) {
                return Termination.OPTIMAL;
            } else if (dualFeasible && objective > cutoff) {
                return Termination.CUTOFF;
            } else if (pivots >= mostPivots || ((pivots + 1) % PIVOTS_BETWEEN_CHECKS == 0 && stop.getAsBoolean())) {
                return Termination.STOPPED;
            }
            int leaving = t.basic[r];
            double sign = t.value[leaving] > t.upper[leaving] ? 1 : -1;
            double bound = sign > 0 ? t.upper[leaving] : t.lower[leaving];
            t.computePivotRow(r);
            int at = enteringEntry(sign);
            double pivot = 0;
            if (at >= 0) {
                t.computePivotColumn(t.pivotRow.index[at]);
                pivot = t.pivotColumn.get(r);
            }
            if ((at < 0 || !Tableau.agree(t.pivotRow.value[at], pivot)) && !t.isFresh()) {
                refresh();
            } else if (at < 0 && isRoundingError(sign, bound)) {
                t.value[leaving] = bound;
            } else if (at < 0) {
                Arrays.fill(t.reducedCost, 0, t.variables(), 0);
                t.pivotRow.addTo(t.reducedCost, -sign);
                t.reducedCost[leaving] = -sign;
                return Termination.INFEASIBLE;
            } else if (pivot == 0) {
                return Termination.STOPPED;
            } else {
                objective += step(r, t.pivotRow.index[at], pivot, bound);
            }
        }
    }

    /**
     * Whether the pivot row's variable is beyond its bound only by rounding. Among large values that can be more than
     * the tolerance, and the row is then no proof of infeasibility.
     */
    private boolean isRoundingError(double sign, double bound) {
        SparseVector row = tableau.pivotRow;
        double value = 0;
        double error = tolerance;
        for (int at = 0; at < row.size; at++) {
            double term = row.value[at] * tableau.value[row.index[at]];
            value -= term;
            error += Math.abs(term) * (Math.abs(row.value[at]) > Tolerance.SINGULAR ? Tolerance.CANCELLATION : 1);
        }
        return sign * (value - bound) <= error;
    }

    /** Pivots, and returns by how much the objective rises. */
    private double step(int r, int q, double pivot, double bound) {
        Tableau t = tableau;
        double length = (t.value[t.basic[r]] - bound) / pivot;
        double rise = length * t.reducedCost[q];
        t.move(q, length);
        t.pivot(r, q, pivot, bound);
        for (int at = 0; at < t.pivotColumn.size; at++) {
            int i = t.pivotColumn.index[at];
            if (excess(t.basic[i]) > tolerance) {
                infeasible.add(i);
            }
        }
        return rise;
    }

    private double excess(int j) {
        double below = tableau.lower[j] - tableau.value[j];
        double above = tableau.value[j] - tableau.upper[j];
        return below > above ? below : above;
    }

    /** The row of the basic variable that is furthest out of its bounds, or −1. */
    private int leavingRow() {
        int best = -1;
        double most = 0;
        for (int at = infeasible.size - 1; at >= 0; at--) {
            int i = infeasible.members[at];
            int j = tableau.basic[i];
            double excess = excess(j);
            if (!(excess > tolerance)) {
                infeasible.removeAt(at);
            } else if (excess * excess > most * tableau.edgeWeight[j]) {
                most = excess * excess / tableau.edgeWeight[j];
                best = i;
            }
        }
        return best;
    }

    private void refresh() {
        tableau.factor();
        tableau.computeValues();
        tableau.computeReducedCosts();
        shiftCosts();
        infeasible.fill(tableau.rows());
    }

    // Most columns cost nothing, so most pivots would be degenerate. A random margin on each reduced cost prevents
    // that.
    private void shiftCosts() {
        Tableau t = tableau;
        for (int j = 0; j < t.variables(); j++) {
            if (t.position[j] < 0 && t.lower[j] < t.upper[j]) {
                double side = t.value[j] == t.lower[j] ? 1 : t.value[j] == t.upper[j] ? -1 : 0;
                if (side * t.reducedCost[j] < Tolerance.PERTURBATION / 4) {
                    dualFeasible &= Math.abs(t.reducedCost[j]) < Tolerance.LARGE_SHIFT;
                    setReducedCost(j, side * Tolerance.PERTURBATION * (1 + random.nextDouble()));
                }
            }
        }
    }

    private void setReducedCost(int j, double wanted) {
        tableau.shift[j] += wanted - tableau.reducedCost[j];
        tableau.reducedCost[j] = wanted;
    }

    /** The place in the pivot row of the variable to enter, or −1. */
    private int enteringEntry(double sign) {
        Tableau t = tableau;
        SparseVector row = t.pivotRow;
        if (eligible.length < row.size) {
            eligible = new int[row.index.length];
        }
        int count = 0;
        double longest = Double.POSITIVE_INFINITY;
        for (int at = 0; at < row.size; at++) {
            int j = row.index[at];
            double rate = sign * row.value[at];
            double size = Math.abs(rate);
            if (Math.abs(t.reducedCost[j]) <= longest * size + Tolerance.DUAL_FEASIBILITY
                    && size > Tolerance.PIVOT
                    && (rate > 0 ? t.value[j] < t.upper[j] : t.value[j] > t.lower[j])) {
                double room = rate > 0 ? t.reducedCost[j] : -t.reducedCost[j];
                eligible[count++] = at;
                longest = Math.min(longest, (Math.max(room, 0) + Tolerance.DUAL_FEASIBILITY) / size);
            }
        }
        int best = -1;
        for (int i = 0; i < count; i++) {
            int at = eligible[i];
            if (t.reducedCost[row.index[at]] / (sign * row.value[at]) <= longest
                    && (best < 0 || Math.abs(row.value[at]) > Math.abs(row.value[best]))) {
                best = at;
            }
        }
        if (best >= 0 && t.reducedCost[row.index[best]] * sign * row.value[best] < 0) {
            setReducedCost(row.index[best], 0);
        }
        return best;
    }
}

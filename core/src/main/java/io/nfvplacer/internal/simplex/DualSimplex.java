package io.nfvplacer.internal.simplex;

import io.nfvplacer.internal.simplex.Simplex.Termination;
import java.util.Random;
import java.util.function.BooleanSupplier;

/**
 * The dual simplex method with steepest edge, Harris's ratio test and cost shifting, after Koberstein's thesis (2005).
 * It ends at a feasible basis that is optimal for the shifted costs.
 */
final class DualSimplex {
    private static final double PERTURBATION = 1e-7;

    private final Tableau tableau;
    private final Random random = new Random(1);
    private int[] candidates = {};

    /** After {@link Termination#INFEASIBLE}, the factor that makes the pivot row a ray of reduced costs. */
    double raySign;

    DualSimplex(Tableau tableau) {
        this.tableau = tableau;
    }

    /** The row of the basic variable that is furthest out of its bounds, or −1. */
    int leavingRow() {
        Tableau t = tableau;
        int best = -1;
        double most = 0;
        for (int i = 0; i < t.rows; i++) {
            int j = t.basic[i];
            double below = t.lower[j] - t.value[j];
            double above = t.value[j] - t.upper[j];
            double excess = below > above ? below : above;
            if (excess > Simplex.FEASIBILITY && excess * excess > most * t.edgeWeight[j]) {
                most = excess * excess / t.edgeWeight[j];
                best = i;
            }
        }
        return best;
    }

    Termination run(int mostPivots, double cutoff, BooleanSupplier stop) {
        Tableau t = tableau;
        shiftCosts();
        for (int pivots = 0; ; pivots++) {
            if (t.isStale()) {
                refresh();
            }
            int r = leavingRow();
            if (r < 0) {
                return Termination.OPTIMAL;
            } else if (pivots >= mostPivots
                    || (pivots % 4 == 3 && cutoff < Double.POSITIVE_INFINITY && t.objective() > cutoff)
                    || (pivots % 64 == 63 && stop.getAsBoolean())) {
                return Termination.STOPPED;
            }
            int leaving = t.basic[r];
            boolean above = t.value[leaving] > t.upper[leaving];
            raySign = above ? -1 : 1;
            t.computePivotRow(r);
            int q = enteringVariable(-raySign);
            if (q >= 0) {
                t.computePivotColumn(q);
            }
            if ((q < 0 || !t.isAccurate(r, q)) && !t.isFresh()) {
                refresh();
            } else if (q < 0) {
                return Termination.INFEASIBLE;
            } else if (t.pivotColumn[r] == 0) {
                return Termination.STOPPED;
            } else {
                double bound = above ? t.upper[leaving] : t.lower[leaving];
                t.move(q, (t.value[leaving] - bound) / t.pivotColumn[r]);
                t.pivot(r, q, bound);
            }
        }
    }

    private void refresh() {
        tableau.factor();
        tableau.computeValues();
        tableau.computeReducedCosts();
        shiftCosts();
    }

    // Most columns cost nothing, so without a random margin on each reduced cost most pivots would gain nothing.
    private void shiftCosts() {
        Tableau t = tableau;
        for (int j = 0; j < t.variables; j++) {
            if (t.position[j] < 0 && t.lower[j] < t.upper[j]) {
                double side = t.value[j] == t.lower[j] ? 1 : t.value[j] == t.upper[j] ? -1 : 0;
                if (side * t.reducedCost[j] < PERTURBATION / 4) {
                    setReducedCost(j, side * PERTURBATION * (1 + random.nextDouble()));
                }
            }
        }
    }

    private void setReducedCost(int j, double wanted) {
        tableau.shift[j] += wanted - tableau.reducedCost[j];
        tableau.reducedCost[j] = wanted;
    }

    private int enteringVariable(double sign) {
        Tableau t = tableau;
        if (candidates.length < t.variables) {
            candidates = new int[t.cost.length];
        }
        int count = 0;
        double longest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < t.variables; j++) {
            double rate = sign * t.pivotRow[j];
            double size = Math.abs(rate);
            if (size > Simplex.PIVOT
                    && t.position[j] < 0
                    && (rate > 0 ? t.value[j] < t.upper[j] : t.value[j] > t.lower[j])) {
                double room = rate > 0 ? t.reducedCost[j] : -t.reducedCost[j];
                if (room <= longest * size) {
                    candidates[count++] = j;
                    longest = Math.min(longest, (Math.max(room, 0) + Simplex.OPTIMALITY) / size);
                }
            }
        }
        int best = -1;
        for (int at = 0; at < count; at++) {
            int j = candidates[at];
            if (t.reducedCost[j] / (sign * t.pivotRow[j]) <= longest
                    && (best < 0 || Math.abs(t.pivotRow[j]) > Math.abs(t.pivotRow[best]))) {
                best = j;
            }
        }
        if (best >= 0 && t.reducedCost[best] * sign * t.pivotRow[best] < 0) {
            setReducedCost(best, 0);
        }
        return best;
    }
}

package io.nfvplacer.internal.simplex;

import io.nfvplacer.internal.simplex.Simplex.Termination;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The primal simplex method from a feasible basis, with Harris's Devex pricing and ratio test (1973). */
final class PrimalSimplex {
    private final Tableau tableau;
    private double[] devex = {};

    PrimalSimplex(Tableau tableau) {
        this.tableau = tableau;
    }

    Termination run(int mostPivots, BooleanSupplier stop) {
        Tableau t = tableau;
        if (devex.length < t.variables) {
            devex = new double[t.cost.length];
        }
        Arrays.fill(devex, 0, t.variables, 1);
        for (int pivots = 0; ; pivots++) {
            if (t.isStale()) {
                refresh();
            }
            int q = enteringVariable();
            if (q < 0) {
                return Termination.OPTIMAL;
            } else if (pivots >= mostPivots || (pivots % 64 == 63 && stop.getAsBoolean()) || !step(q)) {
                return Termination.STOPPED;
            }
        }
    }

    private void refresh() {
        tableau.factor();
        tableau.computeValues();
        tableau.computeReducedCosts();
    }

    private int enteringVariable() {
        Tableau t = tableau;
        int best = -1;
        double most = 0;
        for (int j = 0; j < t.variables; j++) {
            double d = t.reducedCost[j];
            if ((d < -Simplex.OPTIMALITY ? t.value[j] < t.upper[j] : d > Simplex.OPTIMALITY && t.value[j] > t.lower[j])
                    && t.position[j] < 0
                    && d * d > most * devex[j]) {
                most = d * d / devex[j];
                best = j;
            }
        }
        return best;
    }

    private boolean step(int q) {
        Tableau t = tableau;
        double direction = t.reducedCost[q] < 0 ? 1 : -1;
        double farBound = direction > 0 ? t.upper[q] : t.lower[q];
        t.computePivotColumn(q);
        int r = leavingRow(direction);
        double length = r < 0 ? Double.POSITIVE_INFINITY : Math.max(0, room(r, direction)) / Math.abs(t.pivotColumn[r]);
        if (Math.abs(farBound - t.value[q]) < length) {
            t.move(q, farBound - t.value[q]);
            t.value[q] = farBound;
            return true;
        } else if (r >= 0) {
            t.computePivotRow(r);
        }
        if ((r < 0 || !t.isAccurate(r, q)) && !t.isFresh()) {
            refresh();
            return true;
        } else if (r < 0 || t.pivotRow[q] == 0) {
            return false;
        }
        int leaving = t.basic[r];
        double reference = Math.min(1e12, devex[q] / (t.pivotRow[q] * t.pivotRow[q]));
        for (int j = 0; j < t.variables; j++) {
            double weight = t.pivotRow[j] * t.pivotRow[j] * reference;
            if (weight > devex[j]) {
                devex[j] = weight;
            }
        }
        devex[leaving] = Math.max(1, reference);
        t.move(q, direction * length);
        t.pivot(r, q, direction * t.pivotColumn[r] > 0 ? t.lower[leaving] : t.upper[leaving]);
        return true;
    }

    private int leavingRow(double direction) {
        Tableau t = tableau;
        double longest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < t.rows; i++) {
            double size = Math.abs(t.pivotColumn[i]);
            if (size > Simplex.PIVOT) {
                double reach = Math.max(0, room(i, direction) + Simplex.FEASIBILITY / 2);
                longest = reach < longest * size ? reach / size : longest;
            }
        }
        int best = -1;
        double largest = Simplex.PIVOT;
        for (int i = 0; i < t.rows && longest < Double.POSITIVE_INFINITY; i++) {
            double size = Math.abs(t.pivotColumn[i]);
            if (size > largest && room(i, direction) <= longest * size) {
                largest = size;
                best = i;
            }
        }
        return best;
    }

    private double room(int i, double direction) {
        Tableau t = tableau;
        int j = t.basic[i];
        return direction * t.pivotColumn[i] > 0 ? t.value[j] - t.lower[j] : t.upper[j] - t.value[j];
    }
}

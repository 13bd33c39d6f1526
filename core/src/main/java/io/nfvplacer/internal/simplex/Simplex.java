package io.nfvplacer.internal.simplex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/**
 * A linear program that is solved again after each small change, from the last basis and its factors. Columns and rows
 * are numbered together and keep their numbers; a row's value is its activity. Coefficients and costs should be about 1.
 * Results are approximate, so a proof must check them. Not thread-safe.
 */
public final class Simplex {
    static final double FEASIBILITY = 1e-9;

    /** A reduced cost counts as negative only below minus this. */
    public static final double OPTIMALITY = 1e-9;

    static final double PIVOT = 1e-9;
    private static final int MOST_PHASES = 6;

    private final Tableau tableau = new Tableau();
    private final DualSimplex dual = new DualSimplex(tableau);
    private final PrimalSimplex primal = new PrimalSimplex(tableau);
    private final BooleanSupplier stop;
    private boolean infeasible;

    /** How a solve ended. */
    public enum Termination {
        OPTIMAL,
        INFEASIBLE,
        /** By a limit, or by numerical trouble. */
        STOPPED
    }

    /** A basis to return to. It holds until a column is added or anything is removed. */
    public record Snapshot(int[] basic, double[] values, double[] edgeWeights) {}

    /** An empty program, whose solves end early once the condition holds. */
    public Simplex(BooleanSupplier stop) {
        this.stop = stop;
    }

    /** Adds a column with a finite lower bound and these entries by row, and returns its number. */
    public int addColumn(double cost, double lower, double upper, SparseVector entries) {
        int j = tableau.addVariable(cost, lower, upper);
        for (int at = 0; at < entries.size; at++) {
            tableau.addEntry(j, entries.index[at], entries.value[at]);
        }
        return j;
    }

    /** Adds a row, which takes over these terms by column, and returns its number. */
    public int addRow(SparseVector terms, double lower, double upper) {
        return tableau.addRow(terms, lower, upper);
    }

    /** Removes rows that are basic and columns that are not. */
    public void remove(BitSet numbers) {
        if (!numbers.isEmpty()) {
            tableau.remove(numbers);
        }
    }

    public void setBounds(int j, double lower, double upper) {
        tableau.lower[j] = lower;
        tableau.upper[j] = upper;
    }

    public void setCost(int column, double cost) {
        tableau.cost[column] = cost;
    }

    /** Minimises. */
    public Termination solve() {
        prepare();
        int mostPivots = 1000 + 20 * tableau.rows;
        for (int phase = 0; phase < MOST_PHASES; phase++) {
            if (dual.leavingRow() >= 0) {
                Termination result = runDual(mostPivots, Double.POSITIVE_INFINITY);
                if (result != Termination.OPTIMAL) {
                    return result;
                }
                tableau.computeReducedCosts();
            }
            if (primal.run(mostPivots, stop) == Termination.OPTIMAL && dual.leavingRow() < 0) {
                return Termination.OPTIMAL;
            } else if (stop.getAsBoolean()) {
                break;
            }
        }
        return Termination.STOPPED;
    }

    /** Estimates the optimum from below by a few dual pivots after bounds were tightened, but not far past the cutoff. */
    public double estimate(int mostPivots, double cutoff) {
        prepare();
        return runDual(mostPivots, cutoff) == Termination.INFEASIBLE ? Double.POSITIVE_INFINITY : tableau.objective();
    }

    private Termination runDual(int mostPivots, double cutoff) {
        Termination result = dual.run(mostPivots, cutoff, stop);
        Arrays.fill(tableau.shift, 0, tableau.variables, 0);
        infeasible = result == Termination.INFEASIBLE;
        return result;
    }

    private void prepare() {
        Tableau t = tableau;
        infeasible = false;
        if (t.isStale()) {
            t.factor();
        }
        t.computeReducedCosts();
        for (int j = 0; j < t.variables; j++) {
            if (t.position[j] < 0 && (t.value[j] != t.lower[j] || t.reducedCost[j] < 0)) {
                double preferred = t.reducedCost[j] > 0 ? t.lower[j] : t.upper[j];
                boolean atBound = t.value[j] == t.lower[j] || t.value[j] == t.upper[j];
                if (!atBound) {
                    t.value[j] = Double.isFinite(preferred) ? preferred : t.nearestBound(j);
                }
            }
        }
        t.computeValues();
    }

    public double objective() {
        return tableau.objective();
    }

    public double value(int j) {
        return tableau.value[j];
    }

    /** A column's reduced cost or a row's dual; after {@link Termination#INFEASIBLE}, its entry in a Farkas ray. */
    public double reducedCost(int j) {
        if (infeasible) {
            return dual.raySign * tableau.pivotRow[j];
        }
        return isBasic(j) ? 0 : tableau.reducedCost[j];
    }

    public boolean isBasic(int j) {
        return tableau.position[j] >= 0;
    }

    public Snapshot snapshot() {
        return new Snapshot(
                Arrays.copyOf(tableau.basic, tableau.rows),
                Arrays.copyOf(tableau.value, tableau.variables),
                Arrays.copyOf(tableau.edgeWeight, tableau.variables));
    }

    public void restore(Snapshot snapshot) {
        tableau.setBasis(snapshot.basic());
        System.arraycopy(snapshot.values(), 0, tableau.value, 0, snapshot.values().length);
        System.arraycopy(snapshot.edgeWeights(), 0, tableau.edgeWeight, 0, snapshot.edgeWeights().length);
    }

    /** About how many matrix entries all solves have touched: a clock that every run reads alike. */
    public long work() {
        return tableau.work;
    }
}

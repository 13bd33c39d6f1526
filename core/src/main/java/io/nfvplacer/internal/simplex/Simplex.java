package io.nfvplacer.internal.simplex;

import io.nfvplacer.internal.numeric.Tolerance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/**
 * A linear program that is solved again after each small change, from the last basis and its factors. Columns and rows
 * are numbered together and keep their numbers; a row's value is its activity. Coefficients and costs should be about 1.
 * Results are approximate, so a proof must check them. Not thread-safe.
 */
public final class Simplex {
    private static final int MOST_PHASES = 6;

    private final Tableau tableau = new Tableau();
    private final DualSimplex dual = new DualSimplex(tableau);
    private final PrimalSimplex primal = new PrimalSimplex(tableau);
    private final BooleanSupplier stop;

    /** How a solve ended. */
    public enum Termination {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,

        /** The duals show that the optimum is above the cutoff. The values are no solution. */
        CUTOFF,

        /** By a limit, or by numerical trouble. */
        STOPPED
    }

    /** A basis to return to. It holds until a column is added or anything is removed. */
    public static final class Snapshot {
        private final Tableau.State state;

        private Snapshot(Tableau.State state) {
            this.state = state;
        }
    }

    /** An empty program, whose solves end early once the condition holds. */
    public Simplex(BooleanSupplier stop) {
        this.stop = stop;
    }

    /** Adds a column with these entries by row, and returns its number. */
    public int addColumn(double cost, double lower, double upper, SparseVector entries) {
        int j = tableau.addVariable(cost, lower, upper);
        for (int at = 0; at < entries.size; at++) {
            tableau.matrix.addEntry(j, entries.index[at], entries.value[at]);
        }
        return j;
    }

    /** Adds a row, which takes over these terms by column, and returns its number. */
    public int addRow(SparseVector terms, double lower, double upper) {
        return tableau.addRow(terms, lower, upper);
    }

    /** Removes rows and columns. The basis stays optimal if those rows are basic, and those columns are not. */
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

    /** Has the next solve start with these rows and columns basic. It mends a basis that is singular. */
    public void setBasis(BitSet numbers) {
        tableau.setBasis(numbers);
        for (int j = 0; j < tableau.variables(); j++) {
            // The next solve moves a nonbasic variable from the middle to the bound that its reduced cost prefers.
            if (Double.isFinite(tableau.upper[j] - tableau.lower[j])) {
                tableau.value[j] = (tableau.lower[j] + tableau.upper[j]) / 2;
            }
        }
    }

    /** Minimises. */
    public Termination solve() {
        return solve(Double.POSITIVE_INFINITY);
    }

    /** Minimises, but may give up once the optimum is known to be above a cutoff. */
    public Termination solve(double cutoff) {
        Termination end = alternate(cutoff);
        double noise = end == Termination.STOPPED ? Tolerance.CANCELLATION * tableau.largestValue() : 0;
        if (noise > Tolerance.PRIMAL_FEASIBILITY && !stop.getAsBoolean()) {
            // Large values have rounding errors above the usual tolerance, and pivoting on those never ends.
            dual.tolerance = noise;
            end = alternate(cutoff);
            dual.tolerance = Tolerance.PRIMAL_FEASIBILITY;
        }
        return end;
    }

    /** The dual method makes the basis feasible, and the primal one optimal. Rounding can undo either, so they repeat. */
    private Termination alternate(double cutoff) {
        if (!prepare()) {
            return Termination.INFEASIBLE;
        }
        // Each column may have to cross from one bound to the other, however few the rows are.
        int mostPivots = 1000 + 20 * tableau.rows() + 2 * tableau.variables();
        for (int phase = 0; phase < MOST_PHASES; phase++) {
            Termination end = dual.isFeasible() ? Termination.OPTIMAL : runDual(mostPivots, cutoff);
            if (end != Termination.OPTIMAL) {
                return end;
            }
            end = primal.run(mostPivots, stop);
            if ((end != Termination.STOPPED && dual.isFeasible()) || stop.getAsBoolean()) {
                return dual.isFeasible() ? end : Termination.STOPPED;
            }
        }
        return Termination.STOPPED;
    }

    /** Makes a few dual pivots after bounds were tightened. The objective then estimates the optimum from below. */
    public Termination estimate(int mostPivots, double cutoff) {
        return prepare() ? runDual(mostPivots, cutoff) : Termination.INFEASIBLE;
    }

    private Termination runDual(int mostPivots, double cutoff) {
        Termination end = dual.run(mostPivots, cutoff, stop);
        Arrays.fill(tableau.shift, 0, tableau.variables(), 0);
        if (end != Termination.INFEASIBLE) {
            tableau.computeReducedCosts();
        }
        return end;
    }

    /** Moves each nonbasic variable to a bound. Returns false if some lower bound is above its upper one. */
    private boolean prepare() {
        Tableau t = tableau;
        t.updateFactors();
        t.computeReducedCosts();
        for (int j = 0; j < t.variables(); j++) {
            if (t.lower[j] - t.upper[j] > Tolerance.PRIMAL_FEASIBILITY) {
                Arrays.fill(t.reducedCost, 0, t.variables(), 0);
                return false;
            } else if (t.value[j] != t.lower[j] && t.position[j] < 0 && t.value[j] != t.upper[j]) {
                double preferred = t.reducedCost[j] > -Tolerance.DUAL_FEASIBILITY ? t.lower[j] : t.upper[j];
                t.value[j] = Double.isFinite(preferred) ? preferred : t.nearestBound(j);
            }
        }
        t.computeValues();
        return true;
    }

    public double objective() {
        return tableau.objective();
    }

    public double value(int j) {
        return tableau.value[j];
    }

    /**
     * A column's reduced cost or a row's dual. After {@link Termination#INFEASIBLE} it is an entry of a Farkas ray, or 0
     * if the cause is a lower bound above an upper one.
     */
    public double reducedCost(int j) {
        return tableau.reducedCost[j];
    }

    public boolean isBasic(int j) {
        return tableau.position[j] >= 0;
    }

    public boolean isRow(int j) {
        SparseVector column = tableau.matrix.column[j];
        return column.size == 1 && tableau.matrix.slack[column.index[0]] == j;
    }

    /** The basis in which every row is basic, for a caller to change and pass to {@link #setBasis}. */
    public BitSet slackBasis() {
        var numbers = new BitSet();
        for (int i = 0; i < tableau.rows(); i++) {
            numbers.set(tableau.matrix.slack[i]);
        }
        return numbers;
    }

    public Snapshot snapshot() {
        tableau.updateFactors();
        return new Snapshot(tableau.state());
    }

    public void restore(Snapshot snapshot) {
        tableau.restore(snapshot.state);
    }

    public int rows() {
        return tableau.rows();
    }

    /** How many pivots all solves have made. */
    public long iterations() {
        return tableau.iterations;
    }

    /** About how many matrix entries all solves have touched: a clock that every run reads alike. */
    public long work() {
        return tableau.work();
    }
}

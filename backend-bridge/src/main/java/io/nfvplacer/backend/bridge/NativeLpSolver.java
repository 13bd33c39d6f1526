package io.nfvplacer.backend.bridge;

import io.nfvplacer.spi.Outcome;

/** A native LP solver that keeps its basis, as {@link BatchedRelaxation} drives it. */
public interface NativeLpSolver {
    /** On rows and reduced costs: the tightest that simplex codes keep in doubles. */
    double TOLERANCE = 1e-9;

    /** What {@link #TOLERANCE} becomes in a second try after numerical trouble. */
    double FALLBACK_TOLERANCE = 1e-7;

    /** The solver's value for a missing bound. */
    double infinity();

    /** Appends columns. */
    void addColumns(SparseBatch columns);

    /** Appends rows. */
    void addRows(SparseBatch rows);

    /** Removes the rows at these ascending positions, of {@code count} in all. */
    void removeRows(int[] rows, int count);

    /** Changes the bounds of these ascending columns. */
    void setBounds(int[] columns, double[] lower, double[] upper);

    /** Minimises; {@code primal} says that the last basis is still feasible. */
    Outcome solve(boolean primal, Supervisor supervisor);

    /** Fills in the optimum. */
    void read(double[] values, double[] duals);

    /** Frees the solver. Called once. */
    void free();
}

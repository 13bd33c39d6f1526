package io.nfvplacer.backend.scip;

import static io.nfvplacer.backend.scip.Scip.FALSE;
import static io.nfvplacer.backend.scip.Scip.NULL;
import static io.nfvplacer.backend.scip.Scip.TRUE;
import static io.nfvplacer.backend.scip.Scip.check;

import io.nfvplacer.backend.bridge.NativeLpSolver;
import io.nfvplacer.backend.bridge.SparseBatch;
import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.spi.Outcome;

/** SCIP's LP solver alone, through its LP interface: no SCIP instance, no presolving and no scaling. */
final class ScipLpInterface implements NativeLpSolver {
    private static final int MINIMISE = 1;
    private static final int SCALING = 2;
    private static final int PRESOLVING = 3;
    private static final int FEASTOL = 6;
    private static final int DUALFEASTOL = 7;
    private static final int ITERATION_LIMIT = 10;
    private static final int TIMING = 16;

    /** Most solves end within this many iterations, and so never pay for a thread that watches them. */
    private static final int UNWATCHED_ITERATIONS = 500;

    private final long lp;
    private final double infinity;

    ScipLpInterface() {
        long[] created = {NULL};
        check(Scip.SCIPlpiCreate(created, NULL, "relaxation", MINIMISE));
        lp = created[0];
        infinity = Scip.SCIPlpiInfinity(lp);
        // Hints, unchecked: the LP solver of an installed SCIP may not know them.
        Scip.SCIPlpiSetIntpar(lp, PRESOLVING, FALSE);
        Scip.SCIPlpiSetIntpar(lp, SCALING, FALSE);
        Scip.SCIPlpiSetIntpar(lp, TIMING, FALSE);
        setTolerance(TOLERANCE);
    }

    @Override
    public double infinity() {
        return infinity;
    }

    @Override
    public void addColumns(SparseBatch columns) {
        check(Scip.SCIPlpiAddCols(
                lp,
                columns.size(),
                columns.costs(),
                columns.lower(),
                columns.upper(),
                NULL,
                columns.terms(),
                columns.starts(),
                columns.indices(),
                columns.coefficients()));
    }

    @Override
    public void addRows(SparseBatch rows) {
        check(Scip.SCIPlpiAddRows(
                lp,
                rows.size(),
                rows.lower(),
                rows.upper(),
                NULL,
                rows.terms(),
                rows.starts(),
                rows.indices(),
                rows.coefficients()));
    }

    @Override
    public void removeRows(int[] rows, int count) {
        int[] marks = new int[count];
        for (int row : rows) {
            marks[row] = TRUE;
        }
        check(Scip.SCIPlpiDelRowset(lp, marks));
    }

    @Override
    public void setBounds(int[] columns, double[] lower, double[] upper) {
        check(Scip.SCIPlpiChgBounds(lp, columns.length, columns, lower, upper));
    }

    @Override
    public Outcome solve(boolean primal, Supervisor supervisor) {
        Outcome outcome = iterate(primal, UNWATCHED_ITERATIONS);
        if (outcome != Outcome.STOPPED) {
            return outcome;
        }
        try {
            return supervisor.watch(() -> persist(primal, supervisor), () -> Scip.SCIPlpiInterrupt(lp, TRUE));
        } finally {
            Scip.SCIPlpiInterrupt(lp, FALSE);
        }
    }

    private Outcome persist(boolean primal, Supervisor supervisor) {
        Outcome outcome = Scip.SCIPlpiIsIterlimExc(lp) == TRUE ? iterate(primal, Integer.MAX_VALUE) : Outcome.STOPPED;
        if (outcome == Outcome.STOPPED && !supervisor.shouldStop()) {
            // Numerical trouble: solve again from a cold start, with a looser tolerance.
            check(Scip.SCIPlpiClearState(lp));
            setTolerance(FALLBACK_TOLERANCE);
            outcome = iterate(false, Integer.MAX_VALUE);
            setTolerance(TOLERANCE);
        }
        return supervisor.hasStopped() ? Outcome.STOPPED : outcome;
    }

    private Outcome iterate(boolean primal, int iterations) {
        check(Scip.SCIPlpiSetIntpar(lp, ITERATION_LIMIT, iterations));
        if ((primal ? Scip.SCIPlpiSolvePrimal(lp) : Scip.SCIPlpiSolveDual(lp)) != Scip.OKAY) {
            return Outcome.STOPPED;
        }
        if (Scip.SCIPlpiIsOptimal(lp) == TRUE) {
            return Outcome.SOLVED;
        }
        return Scip.SCIPlpiIsPrimalInfeasible(lp) == TRUE ? Outcome.INFEASIBLE : Outcome.STOPPED;
    }

    private void setTolerance(double tolerance) {
        Scip.SCIPlpiSetRealpar(lp, FEASTOL, tolerance);
        Scip.SCIPlpiSetRealpar(lp, DUALFEASTOL, tolerance);
    }

    @Override
    public void read(double[] values, double[] duals) {
        check(Scip.SCIPlpiGetSol(lp, NULL, values, duals, NULL, NULL));
    }

    @Override
    public void free() {
        check(Scip.SCIPlpiFree(new long[] {lp}));
    }
}

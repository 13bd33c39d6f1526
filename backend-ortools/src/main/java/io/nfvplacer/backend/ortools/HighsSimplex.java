package io.nfvplacer.backend.ortools;

import static io.nfvplacer.backend.ortools.Highs.check;

import io.nfvplacer.backend.bridge.NativeLpSolver;
import io.nfvplacer.backend.bridge.SparseBatch;
import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.spi.Outcome;

/** HiGHS's simplex method, with no presolving and no scaling. */
final class HighsSimplex implements NativeLpSolver {
    private static final int DUAL = 1;
    private static final int PRIMAL = 4;
    private static final int DEVEX = 1;

    private final HighsModel model = new HighsModel(Highs.CALLBACK_SIMPLEX_INTERRUPT);

    HighsSimplex() {
        model.set("presolve", "off");
        model.set("solver", "simplex");
        model.set("simplex_scale_strategy", 0);
        // Steepest-edge weights would be computed afresh after every new row.
        model.set("simplex_dual_edge_weight_strategy", DEVEX);
        setTolerance(TOLERANCE);
    }

    @Override
    public double infinity() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void addColumns(SparseBatch columns) {
        model.addColumns(columns);
    }

    @Override
    public void addRows(SparseBatch rows) {
        model.addRows(rows);
    }

    @Override
    public void removeRows(int[] rows, int count) {
        check(Highs.Highs_deleteRowsBySet(model.address(), rows.length, rows));
    }

    @Override
    public void setBounds(int[] columns, double[] lower, double[] upper) {
        check(Highs.Highs_changeColsBoundsBySet(model.address(), columns.length, columns, lower, upper));
    }

    @Override
    public Outcome solve(boolean primal, Supervisor supervisor) {
        Outcome outcome = iterate(primal, supervisor);
        if (outcome == Outcome.STOPPED && !supervisor.hasStopped()) {
            // Numerical trouble: solve again from a cold start, with a looser tolerance.
            check(Highs.Highs_clearSolver(model.address()));
            setTolerance(FALLBACK_TOLERANCE);
            outcome = iterate(false, supervisor);
            setTolerance(TOLERANCE);
        }
        return supervisor.hasStopped() ? Outcome.STOPPED : outcome;
    }

    private Outcome iterate(boolean primal, Supervisor supervisor) {
        model.set("simplex_strategy", primal ? PRIMAL : DUAL);
        return model.run((type, output) -> supervisor.shouldStop());
    }

    private void setTolerance(double tolerance) {
        model.set("primal_feasibility_tolerance", tolerance);
        model.set("dual_feasibility_tolerance", tolerance);
    }

    @Override
    public void read(double[] values, double[] duals) {
        check(Highs.Highs_getSolution(model.address(), values, Highs.NULL, Highs.NULL, duals));
    }

    @Override
    public void free() {
        model.close();
    }
}

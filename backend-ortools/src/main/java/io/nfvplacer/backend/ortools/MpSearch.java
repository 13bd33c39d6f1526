package io.nfvplacer.backend.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.Arrays;
import java.util.List;

/** One search by SCIP through OR-Tools' {@link MPSolver}. No other class names a type of that optional dependency. */
final class MpSearch {
    private static final double SCIP_INFINITY = 1e20;
    private static boolean loaded;

    private MpSearch() {}

    static synchronized void load() {
        if (!loaded) {
            Loader.loadNativeLibraries();
            // The loader can fail in silence; a native call cannot.
            MPSolver.infinity();
            loaded = true;
        }
    }

    static SolveResult run(SolveRequest request) {
        var supervisor = new Supervisor(request.seconds(), request.monitor());
        var solver = new MPSolver("program", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        var parameters = new MPSolverParameters();
        try {
            MPVariable[] variables = fill(solver, request);
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, request.relativeGap());
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, request.tolerance());
            solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE"
                    + "\nlimits/absgap = " + Math.min(request.absoluteGap(), SCIP_INFINITY)
                    + "\nlimits/totalnodes = " + request.nodeLimit()
                    + "\nlimits/time = " + Math.min(supervisor.secondsLeft(), SCIP_INFINITY) + "\n");
            MPSolver.ResultStatus status = supervisor.shouldStop()
                    ? MPSolver.ResultStatus.NOT_SOLVED
                    : supervisor.watch(() -> solver.solve(parameters), solver::interruptSolve);
            supervisor.rethrow();
            if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
                return read(solver, variables, status == MPSolver.ResultStatus.OPTIMAL);
            }
            return status == MPSolver.ResultStatus.INFEASIBLE && !supervisor.hasStopped()
                    ? SolveResult.infeasible()
                    : SolveResult.stopped(null, Double.NEGATIVE_INFINITY);
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private static MPVariable[] fill(MPSolver solver, SolveRequest request) {
        List<Column> columns = request.program().columns();
        var variables = new MPVariable[columns.size()];
        MPObjective objective = solver.objective();
        for (int j = 0; j < variables.length; j++) {
            Column column = columns.get(j);
            variables[j] = solver.makeVar(column.lower(), column.upper(), column.integer(), "");
            objective.setCoefficient(variables[j], column.cost());
        }
        for (Row row : request.program().rows()) {
            MPConstraint constraint = solver.makeConstraint(row.lower(), row.upper());
            for (int term = 0; term < row.size(); term++) {
                constraint.setCoefficient(variables[row.column(term)], row.coefficient(term));
            }
        }
        request.start().ifPresent(start -> solver.setHint(variables, Arrays.copyOf(start, variables.length)));
        return variables;
    }

    private static SolveResult read(MPSolver solver, MPVariable[] variables, boolean proven) {
        double[] values =
                Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
        // After a restart SCIP's bound can exceed the optimum.
        double best =
                Math.min(solver.objective().bestBound(), solver.objective().value());
        double bound = Math.abs(best) < SCIP_INFINITY ? best : Double.NEGATIVE_INFINITY;
        return (proven ? SolveResult.solved(values, bound) : SolveResult.stopped(values, bound))
                .withSearchNodes(solver.nodes());
    }
}

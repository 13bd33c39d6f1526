package io.nfvplacer.backend.ortools;

import static io.nfvplacer.backend.ortools.Highs.NULL;
import static io.nfvplacer.backend.ortools.Highs.check;

import com.sun.jna.Pointer;
import io.nfvplacer.backend.bridge.SolverThread;
import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One search by HiGHS. It asks whether to stop between the steps of a search, but not while it presolves, solves an LP
 * or runs a sub-search. So it runs on a {@link SolverThread}, and a stop can be answered from the progress reported so far.
 */
final class HighsSearch {
    private final SolveRequest request;
    private final Supervisor supervisor;
    private final SolverThread worker;
    private final int size;
    private final boolean alwaysPresolve;

    // Written by the worker. Each array is new and never changed.
    private volatile double @Nullable [] incumbent;
    private volatile double bound = Double.NEGATIVE_INFINITY;

    HighsSearch(SolveRequest request, boolean alwaysPresolve) {
        this.alwaysPresolve = alwaysPresolve;
        this.request = request;
        supervisor = new Supervisor(request.seconds(), request.monitor());
        worker = new SolverThread(supervisor);
        size = request.program().columns().size();
    }

    SolveResult run() {
        Optional<SolveResult> result = supervisor.shouldStop() ? Optional.empty() : worker.run(this::search);
        supervisor.rethrow();
        return result.orElseGet(() -> SolveResult.stopped(incumbent, bound));
    }

    private SolveResult search() {
        try (var model = new HighsModel(
                Highs.CALLBACK_SIMPLEX_INTERRUPT, Highs.CALLBACK_MIP_INTERRUPT, Highs.CALLBACK_IMPROVING_SOLUTION)) {
            boolean integer = fill(model);
            configure(model);
            Outcome outcome =
                    model.run((type, output) -> !supervisor.guard(() -> note(type, output)) || supervisor.hasStopped());
            return read(model.address(), outcome, integer);
        }
    }

    /** Returns whether any column is an integer. */
    private boolean fill(HighsModel model) {
        List<Column> columns = request.program().columns();
        model.addColumns(SparseBatch.ofColumns(columns));
        model.addRows(SparseBatch.ofRows(request.program().rows()));
        if (columns.stream().noneMatch(Column::integer)) {
            return false;
        }
        int[] integrality =
                columns.stream().mapToInt(column -> column.integer() ? 1 : 0).toArray();
        check(Highs.Highs_changeColsIntegralityByRange(model.address(), 0, size - 1, integrality));
        request.start()
                .map(start -> Arrays.copyOf(start, size))
                .filter(this::isIntegral)
                .ifPresent(start -> Highs.Highs_setSolution(model.address(), start, NULL, NULL, NULL));
        return true;
    }

    // HiGHS completes any other start by a search with the whole values fixed, and reports that search's bounds.
    private boolean isIntegral(double[] start) {
        List<Column> columns = request.program().columns();
        return IntStream.range(0, size)
                .allMatch(j ->
                        !columns.get(j).integer() || Math.abs(start[j] - Math.rint(start[j])) <= request.tolerance());
    }

    /**
     * Whether HiGHS 1.minor presolves without a known false proof. Version 1.12 takes nearly forcing rows for forcing,
     * and fixes columns wrongly after a restart, which needs the presolver. Version 1.14 fixes singleton columns
     * wrongly. See issues 2585, 2173 and 2957 at https://github.com/ERGO-Code/HiGHS.
     */
    private static boolean hasSoundPresolve(int minor) {
        return minor == 13 || minor >= 15;
    }

    private void configure(HighsModel model) {
        model.set("time_limit", supervisor.secondsLeft());
        model.set("mip_rel_gap", request.relativeGap());
        model.set("mip_abs_gap", request.absoluteGap());
        model.set("mip_max_nodes", (int) Math.min(request.nodeLimit(), Integer.MAX_VALUE));
        model.set("mip_feasibility_tolerance", request.tolerance());
        model.set("primal_feasibility_tolerance", Math.min(request.tolerance(), Tolerance.BACKEND_LP));
        if (!alwaysPresolve && !hasSoundPresolve(Highs.Highs_versionMinor())) {
            model.set("presolve", "off");
        }
        if (request.light()) {
            model.set("mip_heuristic_run_feasibility_jump", false);
            model.set("mip_detect_symmetry", false);
        }
    }

    private void note(int type, long output) {
        if (type == Highs.CALLBACK_IMPROVING_SOLUTION) {
            double[] values = item(output, "mip_solution").getDoubleArray(0, size);
            incumbent = values;
            worker.runOnCaller(() -> request.monitor().solutionFound(values.clone()));
        } else if (type == Highs.CALLBACK_MIP_INTERRUPT) {
            double proven = item(output, "mip_dual_bound").getDouble(0);
            if (proven > bound && Double.isFinite(proven)) {
                bound = proven;
                worker.runOnCaller(() -> request.monitor().boundRaised(proven));
            }
        }
    }

    private static Pointer item(long output, String name) {
        return new Pointer(Highs.Highs_getCallbackDataOutItem(output, name));
    }

    private SolveResult read(long highs, Outcome outcome, boolean integer) {
        if (outcome == Outcome.INFEASIBLE) {
            return supervisor.hasStopped() || supervisor.secondsLeft() == 0
                    ? SolveResult.stopped(null, Double.NEGATIVE_INFINITY)
                    : SolveResult.infeasible();
        }
        int[] state = {0};
        Highs.Highs_getIntInfoValue(highs, "primal_solution_status", state);
        double[] values = incumbent;
        if (outcome == Outcome.SOLVED || state[0] == Highs.SOLUTION_FEASIBLE) {
            values = new double[size];
            check(Highs.Highs_getSolution(highs, values, NULL, NULL, NULL));
        }
        double[] proven = {bound};
        long[] nodes = {0};
        // Where the search never began, the count is negative and the bound is a meaningless 0.
        if (integer && Highs.Highs_getInt64InfoValue(highs, "mip_node_count", nodes) == 0 && nodes[0] >= 0) {
            Highs.Highs_getDoubleInfoValue(highs, "mip_dual_bound", proven);
        }
        SolveResult answer = outcome == Outcome.SOLVED && values != null
                ? SolveResult.solved(
                        values, integer ? proven[0] : request.program().objective(values))
                : SolveResult.stopped(values, Double.isFinite(proven[0]) ? proven[0] : bound);
        return answer.withSearchNodes(Math.max(0, nodes[0]));
    }
}

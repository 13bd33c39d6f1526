package io.nfvplacer.backend.ortools;

import static io.nfvplacer.backend.ortools.Highs.NULL;
import static io.nfvplacer.backend.ortools.Highs.check;

import com.sun.jna.Pointer;
import io.nfvplacer.backend.bridge.Batch;
import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One search by HiGHS, on a thread of its own while the caller relays its progress.
 *
 * <p>HiGHS asks whether to stop between the steps of a search, but not while it presolves, solves an LP or runs a
 * sub-search. So the caller waits only a short grace and then leaves with the best that it has heard of; the thread
 * frees its memory and ends when HiGHS next asks.
 */
final class HighsSearch {
    private static final long POLL_NANOS = 20_000_000;
    private static final long GRACE_NANOS = 700_000_000;
    private static final long STACK_BYTES = 16 << 20;

    private final SolveRequest request;
    private final Supervisor supervisor;
    private final Thread caller = Thread.currentThread();
    private final int size;

    // Written by HiGHS's thread. Each array is new and never changed.
    private volatile double @Nullable [] incumbent;
    private volatile double bound = Double.NEGATIVE_INFINITY;
    private volatile @Nullable SolveResult result;
    private volatile boolean finished;

    /** A report that HiGHS's thread waits on. */
    private volatile @Nullable Runnable report;

    HighsSearch(SolveRequest request) {
        this.request = request;
        supervisor = new Supervisor(request.seconds(), request.monitor());
        size = request.program().columns().size();
    }

    SolveResult run() {
        if (!supervisor.shouldStop()) {
            var worker = new Thread(null, this::work, "nfv-placer-highs", STACK_BYTES);
            worker.setDaemon(true);
            worker.start();
            relay(worker);
            if (finished) {
                Supervisor.join(worker);
            }
        }
        supervisor.rethrow();
        SolveResult known = result;
        return known != null ? known : SolveResult.stopped(incumbent, bound);
    }

    private void relay(Thread worker) {
        while (!finished && !supervisor.shouldStop()) {
            Runnable waiting = report;
            if (waiting == null) {
                LockSupport.parkNanos(POLL_NANOS);
            } else if (supervisor.guard(waiting) && !supervisor.shouldStop()) {
                report = null;
                LockSupport.unpark(worker);
            }
        }
        LockSupport.unpark(worker);
        // Parking does not wait while the interrupt flag is set.
        boolean interrupted = Thread.interrupted();
        long stoppedAt = System.nanoTime();
        while (!finished && System.nanoTime() - stoppedAt < GRACE_NANOS) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (interrupted) {
            caller.interrupt();
        }
    }

    // HiGHS waits for the monitor's reaction, or else the plan would depend on which thread is the faster.
    private void tell(Runnable news) {
        report = news;
        LockSupport.unpark(caller);
        while (report != null && !supervisor.hasStopped()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void work() {
        supervisor.guard(() -> {
            try (var model = new HighsModel(
                    Highs.CALLBACK_SIMPLEX_INTERRUPT,
                    Highs.CALLBACK_MIP_INTERRUPT,
                    Highs.CALLBACK_IMPROVING_SOLUTION)) {
                boolean integer = fill(model);
                configure(model);
                Outcome outcome = model.run(
                        (type, output) -> !supervisor.guard(() -> note(type, output)) || supervisor.hasStopped());
                result = read(model.address(), outcome, integer);
            }
        });
        finished = true;
        LockSupport.unpark(caller);
    }

    /** Returns whether any column is an integer. */
    private boolean fill(HighsModel model) {
        List<Column> columns = request.program().columns();
        model.addColumns(Batch.ofColumns(columns, Double.POSITIVE_INFINITY));
        model.addRows(Batch.ofRows(request.program().rows(), Double.POSITIVE_INFINITY));
        if (columns.stream().noneMatch(Column::integer)) {
            return false;
        }
        int[] integrality =
                columns.stream().mapToInt(column -> column.integer() ? 1 : 0).toArray();
        check(Highs.Highs_changeColsIntegralityByRange(model.address(), 0, size - 1, integrality));
        request.start()
                .ifPresent(start ->
                        Highs.Highs_setSolution(model.address(), Arrays.copyOf(start, size), NULL, NULL, NULL));
        return true;
    }

    private void configure(HighsModel model) {
        model.set("time_limit", supervisor.secondsLeft());
        model.set("mip_rel_gap", request.relativeGap());
        model.set("mip_abs_gap", request.absoluteGap());
        model.set("mip_max_nodes", (int) Math.min(request.nodeLimit(), Integer.MAX_VALUE));
        model.set("mip_feasibility_tolerance", request.tolerance());
        model.set("primal_feasibility_tolerance", Math.min(request.tolerance(), HighsSimplex.FALLBACK_TOLERANCE));
        if (request.light()) {
            model.set("mip_heuristic_run_feasibility_jump", false);
            model.set("mip_detect_symmetry", false);
        }
    }

    private void note(int type, long output) {
        if (type == Highs.CALLBACK_IMPROVING_SOLUTION) {
            double[] values = item(output, "mip_solution").getDoubleArray(0, size);
            incumbent = values;
            tell(() -> request.monitor().solutionFound(values.clone()));
        } else if (type == Highs.CALLBACK_MIP_INTERRUPT) {
            double proven = item(output, "mip_dual_bound").getDouble(0);
            if (proven > bound && Double.isFinite(proven)) {
                bound = proven;
                tell(() -> request.monitor().boundRaised(proven));
            }
        }
    }

    private static Pointer item(long output, String name) {
        return new Pointer(Highs.Highs_getCallbackDataOutItem(output, name));
    }

    private SolveResult read(long highs, Outcome outcome, boolean integer) {
        if (outcome == Outcome.INFEASIBLE) {
            return supervisor.shouldStop()
                    ? SolveResult.stopped(null, Double.NEGATIVE_INFINITY)
                    : SolveResult.infeasible();
        }
        int[] state = {0};
        Highs.Highs_getIntInfoValue(highs, "primal_solution_status", state);
        double[] values = incumbent;
        if (outcome == Outcome.SOLVED || state[0] == Highs.SOLUTION_FEASIBLE) {
            values = new double[size];
            check(Highs.Highs_getSolution(highs, values, NULL, NULL, null));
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

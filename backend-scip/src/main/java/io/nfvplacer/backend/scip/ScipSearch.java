package io.nfvplacer.backend.scip;

import static io.nfvplacer.backend.scip.Scip.NULL;
import static io.nfvplacer.backend.scip.Scip.check;

import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverException;
import org.jspecify.annotations.Nullable;

/** One branch-and-cut search, in a SCIP instance of its own. */
final class ScipSearch {
    private final long scip;
    private final SolveRequest request;
    private final Supervisor supervisor;

    private ScipSearch(long scip, SolveRequest request, Supervisor supervisor) {
        this.scip = scip;
        this.request = request;
        this.supervisor = supervisor;
    }

    static SolveResult run(SolveRequest request) {
        var supervisor = new Supervisor(request.seconds(), request.monitor());
        long[] scip = {NULL};
        check(Scip.SCIPcreate(scip));
        try {
            SolveResult result = new ScipSearch(scip[0], request, supervisor).solve();
            supervisor.rethrow();
            return result;
        } finally {
            Scip.SCIPfree(scip);
        }
    }

    @SuppressWarnings("try") // The handler works through its callbacks alone.
    private SolveResult solve() {
        ScipSettings.apply(scip, request);
        var problem = new ScipProblem(scip, request.program().columns());
        for (Row row : request.program().rows()) {
            if (supervisor.shouldStop()) {
                return SolveResult.stopped(null, Double.NEGATIVE_INFINITY);
            }
            problem.addConstraint(row);
        }
        request.start().ifPresent(problem::suggest);
        try (var handler = request.separator()
                        .map(rows -> new ConstraintHandler(scip, problem, rows, supervisor))
                        .orElse(null);
                var events = new EventHandler(scip, problem, request.monitor(), supervisor)) {
            // This creates the LP that the watcher interrupts.
            check(Scip.SCIPtransformProb(scip));
            events.listen();
            check(Scip.SCIPsetRealParam(scip, "limits/time", Math.min(supervisor.secondsLeft(), Scip.INFINITY)));
            int code = supervisor.watch(() -> Scip.SCIPsolve(scip), () -> Scip.SCIPinterruptLP(scip, Scip.TRUE));
            supervisor.rethrow();
            long best = Scip.SCIPgetBestSol(scip);
            double[] values = best == NULL ? null : problem.values(best);
            if (code == Scip.ERROR_LP) {
                return SolveResult.stopped(values, events.bound());
            }
            check(code);
            return result(values, problem.bound()).withSearchNodes(Scip.SCIPgetNTotalNodes(scip));
        }
    }

    private SolveResult result(double @Nullable [] values, double bound) {
        int status = Scip.SCIPgetStatus(scip);
        if (status == Scip.STATUS_UNBOUNDED) {
            throw new SolverException("SCIP found the program unbounded.");
        }
        if (values != null && (status == Scip.STATUS_OPTIMAL || status == Scip.STATUS_GAPLIMIT)) {
            return SolveResult.solved(values, bound);
        }
        if ((status == Scip.STATUS_INFEASIBLE || status == Scip.STATUS_INFORUNBD) && !supervisor.hasStopped()) {
            return SolveResult.infeasible();
        }
        return SolveResult.stopped(values, Math.abs(bound) < Scip.INFINITY ? bound : Double.NEGATIVE_INFINITY);
    }
}

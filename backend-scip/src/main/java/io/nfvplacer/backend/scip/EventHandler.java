package io.nfvplacer.backend.scip;

import static io.nfvplacer.backend.scip.Scip.NULL;
import static io.nfvplacer.backend.scip.Scip.check;

import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.spi.Monitor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The event handler: tells the monitor of each better solution and bound. */
final class EventHandler implements AutoCloseable {
    private static final Map<Long, EventHandler> HANDLERS = new ConcurrentHashMap<>();

    // The event's data is its type.
    private static final Scip.Event EVENT = (scip, handler, event, type) -> {
        EventHandler events = HANDLERS.get(scip);
        if (events != null) {
            events.report(type == Scip.EVENT_BESTSOLFOUND);
        }
        return Scip.OKAY;
    };

    private final long scip;
    private final ScipProblem problem;
    private final Monitor monitor;
    private final Supervisor supervisor;
    private final long handler;
    private double bound = Double.NEGATIVE_INFINITY;

    EventHandler(long scip, ScipProblem problem, Monitor monitor, Supervisor supervisor) {
        this.scip = scip;
        this.problem = problem;
        this.monitor = monitor;
        this.supervisor = supervisor;
        long[] included = {NULL};
        check(Scip.SCIPincludeEventhdlrBasic(scip, included, "monitor", "tells the monitor", EVENT, NULL));
        handler = included[0];
        HANDLERS.put(scip, this);
    }

    /** Subscribes, which SCIP allows once the problem is transformed. */
    void listen() {
        for (long type : new long[] {Scip.EVENT_BESTSOLFOUND, Scip.EVENT_DUALBOUNDIMPROVED}) {
            check(Scip.SCIPcatchEvent(scip, type, handler, type, NULL));
        }
    }

    /** The best bound that was reported. */
    double bound() {
        return bound;
    }

    private void report(boolean solution) {
        supervisor.guard(solution ? this::reportSolution : this::reportBound);
        if (supervisor.shouldStop()) {
            Scip.SCIPinterruptSolve(scip);
        }
    }

    private void reportSolution() {
        monitor.solutionFound(problem.values(Scip.SCIPgetBestSol(scip)));
    }

    private void reportBound() {
        double proven = problem.bound();
        if (proven > bound && Math.abs(proven) < Scip.INFINITY) {
            bound = proven;
            monitor.boundRaised(proven);
        }
    }

    @Override
    public void close() {
        HANDLERS.remove(scip);
    }
}

package io.nfvplacer.backend.ojalgo;

import io.nfvplacer.backend.bridge.Supervisor;
import io.nfvplacer.internal.mip.BranchAndBound;
import io.nfvplacer.internal.mip.SimplexRelaxation;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import java.util.Optional;

/**
 * ojAlgo's simplex method under a plain branch and bound, in pure Java, on one thread. Thread-safe.
 *
 * <p>ojAlgo's own integer solver is not used: it takes a node whose LP was aborted for an infeasible one, tells no
 * bound, and runs in a shared thread pool.
 */
public final class OjAlgoBackend implements SolverBackend {
    /** Needs no set-up. */
    public OjAlgoBackend() {}

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public String description() {
        return "ojAlgo, in pure Java";
    }

    @Override
    public boolean hasOwnCuts() {
        return false;
    }

    @Override
    public SolveResult solve(SolveRequest request) {
        var supervisor = new Supervisor(request.seconds(), request.monitor());
        var lp = new CheckedLp(request.program().columns(), request.program().rows(), supervisor);
        SolveResult result = BranchAndBound.solve(request, lp, supervisor::shouldStop);
        supervisor.rethrow();
        return result;
    }

    @Override
    public Optional<Relaxation> openRelaxation() {
        return Optional.of(new SimplexRelaxation());
    }
}

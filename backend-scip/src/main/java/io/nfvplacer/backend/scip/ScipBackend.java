package io.nfvplacer.backend.scip;

import io.nfvplacer.internal.mip.SimplexRelaxation;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import java.util.Optional;

/**
 * SCIP 10, with a constraint handler that adds lazy rows inside one search tree. It searches on one thread.
 * Thread-safe.
 *
 * <p>The system property {@code nfvplacer.scip.library} names an installed SCIP 10 to load in place of the bundled one.
 */
public final class ScipBackend implements SolverBackend {
    /** Loads nothing yet. */
    public ScipBackend() {}

    @Override
    public String name() {
        return "scip";
    }

    @Override
    public int priority() {
        return 300;
    }

    @Override
    public void load() {
        Scip.LIBRARY.load();
    }

    @Override
    public String description() {
        load();
        return "SCIP " + Scip.MAJOR_VERSION + "." + Scip.SCIPminorVersion() + "." + Scip.SCIPtechVersion() + " with "
                + Scip.SCIPlpiGetSolverName();
    }

    @Override
    public boolean hasCallbacks() {
        return true;
    }

    @Override
    public SolveResult solve(SolveRequest request) {
        load();
        return ScipSearch.run(request);
    }

    @Override
    public Optional<Relaxation> openRelaxation() {
        return Optional.of(new SimplexRelaxation());
    }
}

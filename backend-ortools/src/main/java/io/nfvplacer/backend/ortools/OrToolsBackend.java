package io.nfvplacer.backend.ortools;

import io.nfvplacer.internal.mip.SimplexRelaxation;
import io.nfvplacer.spi.BackendUnavailableException;
import io.nfvplacer.spi.Relaxation;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import java.util.Locale;
import java.util.Optional;

/**
 * Two MILP engines of OR-Tools, each on one thread. Thread-safe.
 *
 * <p>The default engine, {@code highs}, is OR-Tools' build of HiGHS. It is called through its own C API, because
 * {@code MPSolver} can neither silence nor interrupt it. The system property {@code nfvplacer.highs.library} names an
 * installed HiGHS to load instead. The engine {@code scip} goes through {@code MPSolver}, and needs the dependency
 * {@code com.google.ortools:ortools-java}, which the command line lacks.
 *
 * <p>The engine {@code highs-presolve} is HiGHS with its presolver on, even in a version where that gives false proofs.
 * It is for comparing times.
 */
public final class OrToolsBackend implements SolverBackend {
    private enum Engine {
        HIGHS,
        HIGHS_PRESOLVE,
        SCIP
    }

    private final Engine engine;

    /** Uses HiGHS, and loads nothing yet. */
    public OrToolsBackend() {
        this(Engine.HIGHS);
    }

    private OrToolsBackend(Engine engine) {
        this.engine = engine;
    }

    @Override
    public String name() {
        return "ortools";
    }

    @Override
    public int priority() {
        return 200;
    }

    @Override
    public void load() {
        Highs.LIBRARY.load();
        if (engine == Engine.SCIP) {
            try {
                MpSearch.load();
            } catch (LinkageError | RuntimeException e) {
                throw new BackendUnavailableException(
                        "The engine ortools:scip cannot be loaded (" + e
                                + "). Choose the backend \"scip\" or \"ortools\"."
                                + " The engine works only in a program that depends on com.google.ortools:ortools-java.",
                        e);
            }
        }
    }

    @Override
    public String description() {
        load();
        return (engine == Engine.SCIP ? "SCIP through MPSolver" : "HiGHS " + Highs.Highs_version()) + ", from OR-Tools";
    }

    @Override
    public SolverBackend withEngine(String engine) {
        return switch (engine.toLowerCase(Locale.ROOT)) {
            case "highs" -> new OrToolsBackend(Engine.HIGHS);
            case "highs-presolve" -> new OrToolsBackend(Engine.HIGHS_PRESOLVE);
            case "scip" -> new OrToolsBackend(Engine.SCIP);
            default ->
                throw new IllegalArgumentException(
                        "ortools has no engine \"" + engine + "\". Give just \"ortools\", which is HiGHS.");
        };
    }

    @Override
    public SolveResult solve(SolveRequest request) {
        load();
        if (request.program().columns().isEmpty()) {
            // HiGHS calls such a program empty, whatever its rows say.
            double[] none = {};
            boolean holds =
                    request.program().rows().stream().allMatch(row -> row.violation(none) <= request.tolerance());
            return holds ? SolveResult.solved(none, 0) : SolveResult.infeasible();
        }
        return engine == Engine.SCIP
                ? MpSearch.run(request)
                : new HighsSearch(request, engine == Engine.HIGHS_PRESOLVE).run();
    }

    @Override
    public Optional<Relaxation> openRelaxation() {
        return Optional.of(new SimplexRelaxation());
    }
}

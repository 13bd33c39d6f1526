package io.nfvplacer.backend.ortools;

import io.nfvplacer.backend.bridge.BatchedRelaxation;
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
 * {@code com.google.ortools:ortools-java}, which the command line lacks. Relaxations always use HiGHS.
 */
public final class OrToolsBackend implements SolverBackend {
    private final boolean highs;

    /** Uses HiGHS, and loads nothing yet. */
    public OrToolsBackend() {
        this(true);
    }

    private OrToolsBackend(boolean highs) {
        this.highs = highs;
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
        if (!highs) {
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
        return (highs ? "HiGHS " + Highs.Highs_version() : "SCIP through MPSolver") + ", from OR-Tools";
    }

    @Override
    public SolverBackend withEngine(String engine) {
        return switch (engine.toLowerCase(Locale.ROOT)) {
            case "highs" -> new OrToolsBackend(true);
            case "scip" -> new OrToolsBackend(false);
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
        return highs ? new HighsSearch(request).run() : MpSearch.run(request);
    }

    @Override
    public Optional<Relaxation> openRelaxation() {
        Highs.LIBRARY.load();
        return Optional.of(new BatchedRelaxation(new HighsSimplex()));
    }
}

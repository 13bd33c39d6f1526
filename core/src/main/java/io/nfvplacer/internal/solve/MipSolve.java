package io.nfvplacer.internal.solve;

import io.nfvplacer.internal.mip.BranchAndBound;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.Separator;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import io.nfvplacer.spi.SolverBackend;
import io.nfvplacer.spi.SolverException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One mixed-integer solve, and the only way to a backend's search. Without callbacks, it solves again while the
 * separator finds rows. A failure or an answer that contradicts itself is reported to the context, not thrown. Once the
 * context does not trust the search, the backend only suggests solutions, and {@link BranchAndBound#prove} proves the
 * bound. Not thread-safe.
 */
public final class MipSolve {
    private static final SolveResult NOTHING = SolveResult.stopped(null, Double.NEGATIVE_INFINITY);

    /** Core's own search has no cuts. So many nodes close a small program, and leave a true gap on a large one. */
    private static final long MOST_PROVING_NODES = 1000;

    private final SolveContext context;
    private final LinearProgram program;
    private @Nullable Separator separator;
    private Consumer<SolveRequest.Builder> settings = request -> {};
    private Consumer<double[]> onSolution = values -> {};
    private BoundListener onBound = (bound, proven) -> {};
    private boolean feasible;
    private boolean inListener;

    /** Hears of finite lower bounds. */
    @FunctionalInterface
    public interface BoundListener {
        /** Takes a bound that core has proven, or else that the backend claims. */
        void raised(double bound, boolean proven);
    }

    public MipSolve(SolveContext context, LinearProgram program) {
        this.context = context;
        this.program = program;
    }

    public MipSolve lazyRows(Separator rows) {
        separator = rows;
        return this;
    }

    /** Sets gaps, tolerance, a start solution and the like. Time, threads, monitor and separator come from here. */
    public MipSolve settings(Consumer<SolveRequest.Builder> change) {
        settings = settings.andThen(change);
        return this;
    }

    /** Says whether the program is known to have a solution, so that "infeasible" is a fault. */
    public MipSolve feasible(boolean known) {
        feasible = known;
        return this;
    }

    /** Hears of each solution, the last one too. They are unchecked, and may even violate lazy rows. */
    public MipSolve onSolution(Consumer<double[]> listener) {
        onSolution = listener;
        return this;
    }

    /** Hears of each bound, the last one too. */
    public MipSolve onBound(BoundListener listener) {
        onBound = listener;
        return this;
    }

    /**
     * Solves. Values in the result keep the program's rows to about a solver's tolerance.
     *
     * @throws io.nfvplacer.spi.BackendUnavailableException if there is no backend
     */
    public SolveResult solve() {
        if (context.shouldStop()) {
            return NOTHING;
        }
        // This is outside guarded(), so that a missing backend reaches the user as an error and is not worked around.
        SolverBackend backend = context.backend().get();
        SolveResult result = guarded(() ->
                separator == null || backend.hasCallbacks() ? search(program, separator) : searchInRounds(separator));
        return context.trustsSearch() ? result : prove(result.values());
    }

    /** The same if there is a backend, and otherwise by core's own search, which closes only small programs. */
    public SolveResult solveEvenWithoutBackend() {
        return context.backend().isAvailable() ? solve() : prove(Optional.empty());
    }

    /** Solves by core's own search, given the backend's unchecked solution if it has one. */
    private SolveResult prove(Optional<double[]> hint) {
        SolveRequest.Builder request = request(program, separator);
        request.nodeLimit(Math.min(MOST_PROVING_NODES, request.build().nodeLimit()));
        hint.ifPresent(request::start);
        SolveResult result = context.shouldStop() ? NOTHING : BranchAndBound.prove(request.build());
        context.counters().searchNodes().addAndGet(result.searchNodes());
        if (Double.isFinite(result.bound())) {
            onBound.raised(result.bound(), true);
        }
        return result.values().isEmpty() && hint.isPresent()
                ? SolveResult.stopped(
                        hint.get(), Double.isFinite(result.bound()) ? result.bound() : Double.NEGATIVE_INFINITY)
                : result;
    }

    private SolveResult guarded(Supplier<SolveResult> work) {
        try {
            return work.get();
        } catch (SolverException failure) {
            if (inListener) {
                throw failure;
            }
            context.reportFault(failure);
            return NOTHING;
        }
    }

    private SolveResult searchInRounds(Separator rows) {
        LinearProgram.Builder grown = program.toBuilder();
        Set<Row> added = new HashSet<>();
        double bound = Double.NEGATIVE_INFINITY;
        while (true) {
            SolveResult result = search(grown.build(), null);
            bound = Math.max(bound, result.bound());
            Optional<double[]> values = result.values();
            List<Row> violated = values.isPresent() ? rows.separate(values.get(), true) : List.of();
            if (violated.isEmpty()) {
                return result.outcome() == Outcome.STOPPED ? SolveResult.stopped(values.orElse(null), bound) : result;
            }
            // A backend that violates rows it already has would keep this loop going for ever.
            int known = added.size();
            violated.stream().filter(added::add).forEachOrdered(grown::addRow);
            if (result.outcome() == Outcome.STOPPED || added.size() == known || context.shouldStop()) {
                return SolveResult.stopped(null, bound);
            }
        }
    }

    private SolveResult search(LinearProgram current, @Nullable Separator callback) {
        SolveRequest request = request(current, callback).build();
        SolveResult result = context.backend().get().solve(request);
        context.counters().searchNodes().addAndGet(result.searchNodes());
        if (result.outcome() == Outcome.INFEASIBLE && context.shouldStop()) {
            return NOTHING;
        } else if (result.outcome() == Outcome.INFEASIBLE && feasible) {
            throw context.reportFault("called a feasible program infeasible");
        }
        double[] values = result.values().orElse(null);
        if (values != null) {
            if (!belongTo(current, values) || !solves(current, values)) {
                throw context.reportFault("returned values that do not solve the program");
            }
            request.monitor().solutionFound(values);
            double objective = current.objective(values);
            if (result.bound() > objective + Tolerance.BILEVEL_GAP * Math.max(1, Math.abs(objective))) {
                context.reportFault("gave a lower bound above its own solution");
            }
        }
        request.monitor().boundRaised(result.bound());
        return result;
    }

    private SolveRequest.Builder request(LinearProgram current, @Nullable Separator callback) {
        SolveRequest.Builder request = SolveRequest.builder(current).threads(context.threads());
        settings.accept(request);
        if (callback != null) {
            request.separator(callback);
        }
        return request.seconds(context.remaining()).monitor(new Relay());
    }

    /** Whether there is one finite value for each column. */
    private static boolean belongTo(LinearProgram program, double[] values) {
        boolean usable = values.length == program.columns().size();
        for (double value : values) {
            usable &= Double.isFinite(value);
        }
        return usable;
    }

    // The tolerance is generous, since this only looks for answers that are plainly wrong. Plans have a check of their
    // own.
    private static boolean solves(LinearProgram program, double[] values) {
        for (Row row : program.rows()) {
            double size = 1;
            for (int term = 0; term < row.size(); term++) {
                size += Math.abs(row.coefficient(term)) * (1 + Math.abs(values[row.column(term)]));
            }
            if (row.violation(values) > Tolerance.PLAINLY_WRONG * size) {
                return false;
            }
        }
        for (int j = 0; j < values.length; j++) {
            double allowed = BranchAndBound.nearest(program.columns().get(j), values[j]);
            if (Math.abs(values[j] - allowed) > Tolerance.PLAINLY_WRONG * (1 + Math.abs(allowed))) {
                return false;
            }
        }
        return true;
    }

    // If a listener throws, inListener stays set, so that its exception is not taken for the backend's.
    private final class Relay implements Monitor {
        @Override
        public boolean shouldStop() {
            return context.shouldStop();
        }

        @Override
        public void solutionFound(double[] values) {
            if (belongTo(program, values)) {
                inListener = true;
                onSolution.accept(values);
                inListener = false;
            }
        }

        @Override
        public void boundRaised(double bound) {
            if (Double.isFinite(bound) && context.trustsSearch()) {
                inListener = true;
                onBound.raised(bound, false);
                inListener = false;
            }
        }
    }
}

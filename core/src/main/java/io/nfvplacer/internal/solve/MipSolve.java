package io.nfvplacer.internal.solve;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.BackendUnavailableException;
import io.nfvplacer.spi.Column;
import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.Separator;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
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
 * context does not trust the search, the backend only suggests solutions, and {@link SafeBranchAndBound} proves the
 * bound. Not thread-safe.
 */
public final class MipSolve {
    private static final SolveResult NOTHING = SolveResult.stopped(null, Double.NEGATIVE_INFINITY);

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

    /** Solves. Values in the result keep the program's rows to about a solver's tolerance. */
    public SolveResult solve() {
        SolveResult result =
                guarded(() -> separator == null || context.backend().get().hasCallbacks()
                        ? search(program, separator)
                        : searchInRounds(separator));
        return context.trustsSearch() ? result : prove(result.values());
    }

    /** Solves by core's own search alone, given a solution to beat if there is one. */
    public SolveResult prove(Optional<double[]> hint) {
        SolveResult result = guarded(() -> new SafeBranchAndBound(context, request(program, separator)).solve(hint));
        context.counters().searchNodes().addAndGet(result.searchNodes());
        if (Double.isFinite(result.bound())) {
            onBound.raised(result.bound(), true);
        }
        return result.values().isEmpty() && hint.isPresent()
                ? SolveResult.stopped(hint.get(), Double.NEGATIVE_INFINITY)
                : result;
    }

    private SolveResult guarded(Supplier<SolveResult> work) {
        try {
            return context.shouldStop() ? NOTHING : work.get();
        } catch (SolverException failure) {
            if (inListener || failure instanceof BackendUnavailableException) {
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
        SolveRequest request = request(current, callback);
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

    private SolveRequest request(LinearProgram current, @Nullable Separator callback) {
        SolveRequest.Builder request = SolveRequest.builder(current).threads(context.threads());
        settings.accept(request);
        if (callback != null) {
            request.separator(callback);
        }
        return request.seconds(context.remaining()).monitor(new Relay()).build();
    }

    /** Whether there is one finite value for each column. */
    static boolean belongTo(LinearProgram program, double[] values) {
        boolean usable = values.length == program.columns().size();
        for (double value : values) {
            usable &= Double.isFinite(value);
        }
        return usable;
    }

    /** The value that a column allows and that is nearest to this one. */
    static double nearest(Column column, double value) {
        return Math.max(column.lower(), Math.min(column.upper(), column.integer() ? Math.rint(value) : value));
    }

    // Generous, since it only looks for answers that are plainly wrong. Plans have a check of their own.
    private static boolean solves(LinearProgram program, double[] values) {
        for (Row row : program.rows()) {
            double size = 1;
            for (int term = 0; term < row.size(); term++) {
                size += Math.abs(row.coefficient(term)) * (1 + Math.abs(values[row.column(term)]));
            }
            if (row.violation(values) > 10 * Tolerance.SOLVER * size) {
                return false;
            }
        }
        for (int j = 0; j < values.length; j++) {
            double allowed = nearest(program.columns().get(j), values[j]);
            if (Math.abs(values[j] - allowed) > 10 * Tolerance.SOLVER * (1 + Math.abs(allowed))) {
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

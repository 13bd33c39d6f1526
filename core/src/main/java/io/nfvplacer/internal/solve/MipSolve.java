package io.nfvplacer.internal.solve;

import io.nfvplacer.spi.LinearProgram;
import io.nfvplacer.spi.Monitor;
import io.nfvplacer.spi.Outcome;
import io.nfvplacer.spi.Row;
import io.nfvplacer.spi.Separator;
import io.nfvplacer.spi.SolveRequest;
import io.nfvplacer.spi.SolveResult;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One mixed-integer solve on a run's backend. It hides whether the backend has callbacks: without them, it solves again
 * while the separator finds rows. It also drops an "infeasible" that came after the run had to stop. Not thread-safe.
 */
public final class MipSolve {
    private final SolveContext context;
    private final LinearProgram program;
    private @Nullable Separator separator;
    private Consumer<SolveRequest.Builder> settings = request -> {};
    private Consumer<double[]> onSolution = values -> {};
    private DoubleConsumer onBound = bound -> {};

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

    /** Hears of each solution, the last one too. They are unchecked, and may even violate lazy rows. */
    public MipSolve onSolution(Consumer<double[]> listener) {
        onSolution = listener;
        return this;
    }

    /** Hears of each finite lower bound, the last one too. */
    public MipSolve onBound(DoubleConsumer listener) {
        onBound = listener;
        return this;
    }

    /** Solves. Values in the result are finite, one for each column, and otherwise unchecked. */
    public SolveResult solve() {
        if (separator == null || context.backend().hasCallbacks()) {
            return solveOnce(program, separator);
        }
        LinearProgram.Builder grown = program.toBuilder();
        Set<Row> added = new HashSet<>();
        double bound = Double.NEGATIVE_INFINITY;
        while (true) {
            SolveResult result = solveOnce(grown.build(), null);
            bound = Math.max(bound, result.bound());
            Optional<double[]> values = result.values();
            List<Row> violated = values.isPresent() ? separator.separate(values.get(), true) : List.of();
            if (violated.isEmpty()) {
                return result.outcome() == Outcome.STOPPED ? SolveResult.stopped(values.orElse(null), bound) : result;
            }
            // A backend that violates rows it already has would keep this loop going for ever.
            int known = added.size();
            for (Row row : violated) {
                if (added.add(row)) {
                    grown.addRow(row);
                }
            }
            if (result.outcome() == Outcome.STOPPED || added.size() == known) {
                return SolveResult.stopped(null, bound);
            }
        }
    }

    private SolveResult solveOnce(LinearProgram current, @Nullable Separator callback) {
        if (context.shouldStop()) {
            return SolveResult.stopped(null, Double.NEGATIVE_INFINITY);
        }
        var relay = new Relay();
        SolveRequest.Builder request = SolveRequest.builder(current).threads(context.threads());
        settings.accept(request);
        if (callback != null) {
            request.separator(callback);
        }
        SolveResult result = context.backend()
                .solve(request.seconds(context.remaining()).monitor(relay).build());
        context.counters().searchNodes().addAndGet(result.searchNodes());
        if (result.outcome() == Outcome.INFEASIBLE && context.shouldStop()) {
            return SolveResult.stopped(null, Double.NEGATIVE_INFINITY);
        }
        result.values().ifPresent(relay::solutionFound);
        relay.boundRaised(result.bound());
        return result;
    }

    private final class Relay implements Monitor {
        @Override
        public boolean shouldStop() {
            return context.shouldStop();
        }

        @Override
        public void solutionFound(double[] values) {
            boolean usable = values.length == program.columns().size();
            for (double value : values) {
                usable &= Double.isFinite(value);
            }
            if (!usable) {
                throw BackendFaults.of(context, "returned values that do not belong to the program");
            }
            onSolution.accept(values);
        }

        @Override
        public void boundRaised(double bound) {
            if (Double.isFinite(bound)) {
                onBound.accept(bound);
            }
        }
    }
}

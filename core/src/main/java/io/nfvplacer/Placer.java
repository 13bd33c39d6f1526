package io.nfvplacer;

import io.nfvplacer.internal.network.Refusal;
import io.nfvplacer.internal.run.Tally;
import io.nfvplacer.spi.Monitor;
import java.util.List;

/**
 * Says where to start which filters. Every method is thread-safe, prints nothing, and leaves no thread behind.
 *
 * <pre>{@code
 * Solution solution = Placer.solve(instance, Options.defaults().withTimeLimit(Duration.ofSeconds(10)));
 * }</pre>
 */
public final class Placer {
    private Placer() {}

    /** Solves Model 1 to a proof, with {@link Options#defaults()}. */
    public static Solution solve(Instance instance) {
        return solve(instance, Options.defaults());
    }

    /**
     * Finds the best plan. At a limit, on cancellation or on interruption it returns the best checked plan so far, with
     * a true bound.
     *
     * @throws InvalidInputException if the options do not go together, or the instance is past a stated limit
     * @throws SolverException if no backend loads, or the backend fails or gives an answer that cannot be true
     */
    public static Solution solve(Instance instance, Options options) {
        return Call.make(instance, options, FullSolve::solve);
    }

    /**
     * States Model 1 as a program for another solver. It needs no backend.
     *
     * @param method {@link Method#COMPACT} or {@link Method#EXP}; the others generate rows as they go
     * @throws InvalidInputException for another method, or too many paths
     */
    public static Formulation formulate(Instance instance, Method method) {
        if (method != Method.COMPACT && method != Method.EXP) {
            throw new InvalidInputException(
                    "method", method.id() + " generates its rows while it solves. Choose compact or exp.");
        }
        try {
            var index = new Index(instance);
            return new Formulation(
                    index, FullSolve.baseline(method).formulate(index.problem(), Monitor.NONE, new Tally()));
        } catch (Refusal refusal) {
            throw new LimitExceededException("", String.valueOf(refusal.getMessage()));
        }
    }

    /** Tries to load each backend on the class path, and lists them, the fastest first. */
    public static List<BackendStatus> backends() {
        return Backends.statuses();
    }
}

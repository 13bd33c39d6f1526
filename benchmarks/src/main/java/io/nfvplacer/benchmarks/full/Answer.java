package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Method;
import io.nfvplacer.Options;
import io.nfvplacer.Solution;
import java.util.Optional;
import java.util.function.Function;

/**
 * What one run found, and how long it took. HiGHS makes two runs, without its presolver as the backend has it and with
 * it as HiGHS's defaults have it, and the better one counts.
 *
 * @param objective that of a checked solution, or infinity
 * @param bound the lower bound that the run claims
 * @param proven whether it claims to have finished
 * @param seconds its time
 */
public record Answer(double objective, double bound, boolean proven, double seconds) {
    /** The engine of {@code ortools} that leaves HiGHS's presolver on. */
    public static final String PRESOLVING = "highs-presolve";

    private static final double TOLERANCE = 1e-6;

    /** The figures of a solution. */
    public static Answer of(Solution solution) {
        return new Answer(
                solution.hasPlan() ? solution.objective() : Double.POSITIVE_INFINITY,
                solution.bound(),
                Score.isProven(solution),
                solution.statistics().seconds());
    }

    /** Whether the other's solution is below this bound, by more than a relative tolerance. */
    public boolean isRefutedBy(Answer other, double tolerance) {
        return bound > other.objective * (1 + tolerance) + tolerance;
    }

    /** Whether this run is not refuted by the other, and has the sooner proof or else the smaller gap. */
    public boolean beats(Answer other, double tolerance) {
        if (isRefutedBy(other, tolerance)) {
            return false;
        } else if (proven || other.proven) {
            return proven && (!other.proven || seconds < other.seconds);
        }
        return objective - bound < other.objective - other.bound;
    }

    /** Makes a run. For a baseline on {@code ortools} it makes another with the presolver, and returns the better. */
    static <T> T betterRun(Options options, Function<Options, T> run, Function<T, Solution> solution) {
        T plain = run.apply(options);
        if (options.method() == Method.AUTO || !options.backend().equals(Optional.of("ortools"))) {
            return plain;
        }
        T presolved = run.apply(options.withBackend("ortools:" + PRESOLVING));
        return of(solution.apply(presolved)).beats(of(solution.apply(plain)), TOLERANCE) ? presolved : plain;
    }
}

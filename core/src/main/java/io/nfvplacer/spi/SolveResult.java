package io.nfvplacer.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a backend found and proved. Immutable. */
public final class SolveResult {
    private final Outcome outcome;
    private final double @Nullable [] values;
    private final double bound;
    private final long searchNodes;

    private SolveResult(Outcome outcome, double @Nullable [] values, double bound, long searchNodes) {
        this.outcome = outcome;
        this.values = values == null ? null : values.clone();
        this.bound = bound;
        this.searchNodes = searchNodes;
    }

    /** A solution within the requested gap, and the lower bound that proves it. */
    public static SolveResult solved(double[] values, double bound) {
        return new SolveResult(Outcome.SOLVED, values, bound, 0);
    }

    /** A proof that there is no solution. */
    public static SolveResult infeasible() {
        return new SolveResult(Outcome.INFEASIBLE, null, Double.POSITIVE_INFINITY, 0);
    }

    /** An early end, with the best solution or null, and a proven lower bound or negative infinity. */
    public static SolveResult stopped(double @Nullable [] values, double bound) {
        return new SolveResult(Outcome.STOPPED, values, bound, 0);
    }

    /** The same result with the number of branch-and-bound nodes. */
    public SolveResult withSearchNodes(long count) {
        return new SolveResult(outcome, values, bound, count);
    }

    /** How the solve ended. */
    public Outcome outcome() {
        return outcome;
    }

    /** The best solution: a value for each column. */
    public Optional<double[]> values() {
        return Optional.ofNullable(values).map(double[]::clone);
    }

    /** A proven lower bound on the objective. */
    public double bound() {
        return bound;
    }

    /** The branch-and-bound nodes, or 0 if the solver does not say. */
    public long searchNodes() {
        return searchNodes;
    }
}

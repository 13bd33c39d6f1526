package io.nfvplacer.internal.master;

import io.nfvplacer.internal.network.Problem;

/** The range of each x: at first from 0 to as many as fit and can be of use. Mutable. */
public final class Domain {
    private final Problem problem;
    private final double[] enough;
    private final double[][] lower;
    private final double[][] upper;

    Domain(Problem problem) {
        this.problem = problem;
        enough = new double[problem.supply().typeCount()];
        lower = new double[enough.length][problem.nodeCount()];
        upper = new double[enough.length][problem.nodeCount()];
        for (int n = 0; n < enough.length; n++) {
            enough[n] = problem.enough(n);
            for (int v = 0; v < problem.nodeCount(); v++) {
                upper[n][v] = widest(n, v).upper();
            }
        }
    }

    Range widest(int n, int v) {
        return new Range(n, v, 0, Math.min(problem.supply().limit(n, v), enough[n]));
    }

    void set(Range range) {
        lower[range.type()][range.node()] = range.lower();
        upper[range.type()][range.node()] = range.upper();
    }

    public double lower(int n, int v) {
        return lower[n][v];
    }

    public double upper(int n, int v) {
        return upper[n][v];
    }

    /** The part of a range at or below a value. */
    public Range below(int n, int v, double value) {
        return new Range(n, v, lower[n][v], Math.floor(value));
    }

    /** The part of a range at or above a value. */
    public Range above(int n, int v, double value) {
        return new Range(n, v, Math.ceil(value), upper[n][v]);
    }
}

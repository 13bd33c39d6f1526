package io.nfvplacer.internal.master;

import io.nfvplacer.internal.network.Problem;

/** The range of each x: at first from 0 to as many as fit and can be of use. Mutable. */
final class Domain {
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
                widen(n, v);
            }
        }
    }

    void widen(int n, int v) {
        lower[n][v] = 0;
        upper[n][v] = Math.min(problem.supply().limit(n, v), enough[n]);
    }

    void narrow(Limit bound) {
        int n = bound.type();
        int v = bound.nodes().nextSetBit(0);
        if (bound.sign() > 0) {
            lower[n][v] = Math.max(lower[n][v], bound.count());
        } else {
            upper[n][v] = Math.min(upper[n][v], bound.count());
        }
    }

    double lower(int n, int v) {
        return lower[n][v];
    }

    double upper(int n, int v) {
        return upper[n][v];
    }
}

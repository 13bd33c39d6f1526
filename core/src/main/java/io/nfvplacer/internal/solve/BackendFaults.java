package io.nfvplacer.internal.solve;

import io.nfvplacer.spi.SolverException;

/** The error for a backend whose answer cannot be true. */
public final class BackendFaults {
    private BackendFaults() {}

    /** The exception to throw, given what the backend did, such as "called a feasible program infeasible". */
    public static SolverException of(SolveContext context, String deed) {
        return new SolverException("The backend " + context.backend().name() + " " + deed
                + ", so its answer was discarded. Try another backend, and report this with the instance.");
    }
}

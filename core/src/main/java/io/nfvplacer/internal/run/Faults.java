package io.nfvplacer.internal.run;

import io.nfvplacer.spi.SolverException;

/** The error for a backend whose answer cannot be true. */
public final class Faults {
    private Faults() {}

    /** The exception to throw, given what the backend did, such as "called a feasible program infeasible". */
    public static SolverException of(Run run, String deed) {
        return new SolverException("The backend " + run.backend().name() + " " + deed
                + ", so its answer was discarded. Try another backend, and report this with the instance.");
    }
}

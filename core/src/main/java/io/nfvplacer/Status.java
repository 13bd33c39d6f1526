package io.nfvplacer;

/** What a solve has proven. */
public enum Status {
    /** No plan is better: exactly for {@link Model#FULL}, to a relative 1e-4 for the bilevel models. */
    OPTIMAL,
    /**
     * A checked plan with a true bound. The solve stopped at the requested gap, at a limit or on
     * cancellation, or the backend's precision allowed no proof.
     */
    FEASIBLE,
    /** No plan exists. */
    INFEASIBLE,
    /** The solve stopped with no plan and no proof. */
    UNKNOWN
}

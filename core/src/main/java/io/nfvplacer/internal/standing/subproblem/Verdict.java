package io.nfvplacer.internal.standing.subproblem;

/** Whether the NFVs of a point can stop one case. */
public sealed interface Verdict {
    /** Yes, like this. */
    record Stopped(CaseFiltering filtering) implements Verdict {}

    /** No: without the failed node, the point violates this inequality. */
    record Refuted(MetricInequality proof) implements Verdict {}

    /** A limit came first, or the answer lies within rounding errors. */
    record Open() implements Verdict {}

    /** Whether it settles the case: a refutation must really cut the point off. */
    default boolean isClearAt(StandingProblem problem, double[] point, int failed) {
        return this instanceof Refuted refuted
                ? refuted.proof().cutsOff(problem, point, failed)
                : this instanceof Stopped;
    }
}

package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.numeric.Tolerance;

/**
 * The best plan for an objective.
 *
 * @param bound a lower bound on the objective of every plan
 * @param proven whether the plan is optimal to {@link Tolerance#BILEVEL_GAP}
 */
public record BilevelResult(EvaluatedPlan best, double objective, double bound, boolean proven) {}

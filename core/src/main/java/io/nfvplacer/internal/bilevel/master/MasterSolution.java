package io.nfvplacer.internal.bilevel.master;

import io.nfvplacer.internal.plan.IndexedPlan;

/**
 * A solution of a master.
 *
 * @param plan unchecked; fractions of an NFV are rounded up
 * @param objective the master's, before that rounding
 * @param leak η, the most that the master's strategies deliver against it
 */
public record MasterSolution(IndexedPlan plan, double objective, double leak) {}

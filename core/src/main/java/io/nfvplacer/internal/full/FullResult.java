package io.nfvplacer.internal.full;

import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.Optional;

/**
 * What is known of Model 1 at the end of a solve.
 *
 * @param plan the best checked plan
 * @param bound a lower bound on its cost: equal to it if it is optimal, and infinite if there is none
 */
public record FullResult(Optional<IndexedPlan> plan, double bound) {
    static final FullResult INFEASIBLE = new FullResult(Optional.empty(), Double.POSITIVE_INFINITY);

    public boolean isInfeasible() {
        return bound == Double.POSITIVE_INFINITY;
    }
}

package io.nfvplacer.internal.plan;

import java.util.Optional;

/** Hears of each better checked plan and each better bound, in scaled units. */
@FunctionalInterface
public interface IncumbentListener {
    /** Hears nothing. */
    IncumbentListener NONE = (best, objective, bound) -> {};

    /** Takes the best plan, if there is one yet, with its objective, and the best bound. */
    void improved(Optional<IndexedPlan> best, double objective, double bound);
}

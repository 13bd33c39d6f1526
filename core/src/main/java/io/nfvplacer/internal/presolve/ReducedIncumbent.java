package io.nfvplacer.internal.presolve;

import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.Optional;

/** The incumbent as a search on a reduced instance sees it. Plans are still checked on the whole one. Thread-safe. */
public record ReducedIncumbent(Incumbent whole, Reduction reduction) {
    /** See {@link Incumbent#offer(IndexedPlan, String)}. */
    public boolean offer(IndexedPlan plan, String finder) {
        return whole.offer(reduction.restore(plan), finder);
    }

    public Optional<IndexedPlan> best() {
        return whole.best().map(reduction::reduce);
    }

    public double value() {
        return whole.value();
    }
}

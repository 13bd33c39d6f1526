package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.Optional;
import java.util.Set;

/**
 * What benchmarks and tests may change in one search.
 *
 * @param debugSolution an optimal plan, for {@link DebugSolution}
 */
public record AutoSettings(Set<Technique> without, Optional<IndexedPlan> debugSolution) {
    public static final AutoSettings DEFAULT = new AutoSettings(Set.of(), Optional.empty());

    boolean uses(Technique technique) {
        return !without.contains(technique);
    }
}

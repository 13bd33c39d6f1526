package io.nfvplacer.internal.experiment;

import io.nfvplacer.Cancellation;
import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.auto.Technique;
import io.nfvplacer.internal.call.Backends;
import io.nfvplacer.internal.call.FullSolve;
import io.nfvplacer.internal.call.PlacerCall;
import io.nfvplacer.internal.mapping.PlanIndexer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Solves Model 1 like {@code Placer.solve}, but with {@code auto} changed for this one call. It finds the backend by
 * name, and has no listener or cancellation.
 */
public final class Experiment {
    private Experiment() {}

    /** The names of the parts that can be left out. */
    public static List<String> techniques() {
        return Arrays.stream(Technique.values()).map(Technique::name).toList();
    }

    /**
     * Solves without some {@link #techniques}.
     *
     * @param debugSolution an optimal plan; a cut, bound or branch that loses it throws an {@link AssertionError}
     */
    public static Solution solve(
            Instance instance, Options options, Collection<String> without, Optional<Plan> debugSolution) {
        Set<Technique> leftOut = without.stream().map(Technique::valueOf).collect(Collectors.toSet());
        return PlacerCall.make(
                instance,
                options,
                Backends.choose(Optional.empty(), options.backend()),
                new Cancellation(),
                Optional.empty(),
                call -> FullSolve.solve(
                        call,
                        new AutoSettings(
                                leftOut,
                                debugSolution.map(
                                        plan -> new PlanIndexer(call.indexer(), plan, false).indexedPlan()))));
    }
}

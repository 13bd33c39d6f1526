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
import io.nfvplacer.internal.solve.SolveCounters;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
        return call(
                instance,
                options,
                call -> FullSolve.solve(
                        call,
                        new AutoSettings(
                                leftOut,
                                debugSolution.map(
                                        plan -> new PlanIndexer(call.indexer(), plan, false).indexedPlan()))));
    }

    /** What a search took, in figures that are the same on every machine. */
    public record Work(long pivots, long pricings, long nodes) {}

    /** Solves Model 1, and tells what that took. */
    public static Work work(Instance instance, Options options) {
        return call(instance, options, call -> {
            FullSolve.solve(call);
            SolveCounters counters = call.context().counters();
            return new Work(
                    counters.pivots().get(),
                    counters.pricings().get(),
                    counters.searchNodes().get());
        });
    }

    private static <T> T call(Instance instance, Options options, Function<PlacerCall, T> work) {
        return PlacerCall.make(
                instance,
                options,
                Backends.choose(Optional.empty(), options.backend()),
                new Cancellation(),
                Optional.empty(),
                work);
    }
}

package io.nfvplacer.internal.call;

import io.nfvplacer.Cancellation;
import io.nfvplacer.Instance;
import io.nfvplacer.LimitExceededException;
import io.nfvplacer.Options;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.Statistics;
import io.nfvplacer.Status;
import io.nfvplacer.internal.advice.Decommissioning;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.IndexedLimitException;
import io.nfvplacer.internal.instance.NumericalRange;
import io.nfvplacer.internal.mapping.FloodedLinks;
import io.nfvplacer.internal.mapping.InstanceIndexer;
import io.nfvplacer.internal.mapping.Units;
import io.nfvplacer.internal.mapping.UnreachableAttacks;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.LazyBackend;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.solve.SolveCounters;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all calls of {@code Placer} share: the options, the context, the indexed instance and the common fields. */
public record PlacerCall(
        Options options, SolveContext context, InstanceIndexer indexer, Optional<ProgressSink> progress) {
    /** Takes the parts of a {@code Progress}, which only the API's package can construct. */
    @FunctionalInterface
    public interface ProgressSink {
        void improved(double seconds, double objective, double bound, Supplier<Optional<Plan>> plan);
    }

    /** Most listeners never ask for the plan, and naming thousands of shares takes longer than finding them. */
    private static final class Once<T> implements Supplier<T> {
        private final Supplier<T> source;
        private @Nullable T value;

        Once(Supplier<T> source) {
            this.source = source;
        }

        @Override
        public synchronized T get() {
            value = value != null ? value : source.get();
            return value;
        }
    }

    /** Starts the clock, indexes the instance, and does the work. */
    public static <T> T make(
            Instance instance,
            Options options,
            LazyBackend backend,
            Cancellation cancellation,
            Optional<ProgressSink> progress,
            Function<PlacerCall, T> work) {
        Duration limit = options.timeLimit().orElse(null);
        double seconds = limit == null ? Double.POSITIVE_INFINITY : limit.getSeconds() + limit.getNano() / 1e9;
        SolveContext context = SolveContext.start(backend, options.threads(), seconds, cancellation::isCancelled);
        context.log().turnTo("the rest");
        return withIndexer(instance, indexer -> {
            if (!NumericalRange.covers(indexer.indexed())) {
                context.distrustSearch();
            }
            context.log().setUnits(indexer.units().money(), indexer.units().traffic());
            context.log().say("{}, {}.", instance, options);
            T result = work.apply(new PlacerCall(options, context, indexer, progress));
            context.log().finish();
            return result;
        });
    }

    static <T> T withIndexer(Instance instance, Function<InstanceIndexer, T> work) {
        try {
            return work.apply(new InstanceIndexer(instance));
        } catch (IndexedLimitException refusal) {
            throw new LimitExceededException("", String.valueOf(refusal.getMessage()));
        }
    }

    IndexedInstance indexed() {
        return indexer.indexed();
    }

    /** Passes progress on to the options' listener, given what 1 of the objective is in the instance's units. */
    IncumbentListener listener(double objectiveUnit) {
        ProgressSink listener = progress.orElse(null);
        if (listener == null) {
            return IncumbentListener.NONE;
        }
        return (best, objective, bound) -> listener.improved(
                context.elapsed(),
                Units.tidy(objective * objectiveUnit),
                Units.tidy(bound * objectiveUnit),
                new Once<>(() -> best.map(indexer::plan)));
    }

    /** A solution with the fields that every model fills alike. With or without a plan, it says what runs. */
    Solution.Builder solution(Status status) {
        return Solution.builder(status)
                .model(options.model())
                .method(options.method())
                .backend(context.backend().name())
                .plan(indexer.plan(IndexedPlan.NONE))
                .unreachable(UnreachableAttacks.of(indexer));
    }

    /** The same, with a checked plan, what it stops running, its costs, and the links that it lets flood. */
    Solution.Builder solution(Status status, Decommissioning advice) {
        return solution(status)
                .plan(indexer.plan(advice.plan()))
                .unneeded(indexer.placement(advice.unneeded()))
                .cost(indexer.money(advice.plan().cost(indexed().catalogue())))
                .runningCost(Units.tidy(runningCost(advice)))
                .floodedLinks(FloodedLinks.of(indexer, advice.plan()));
    }

    // In the instance's own prices, since the scaled ones are exact only for types that filter something.
    private double runningCost(Decommissioning advice) {
        return indexer.price(advice.plan().starts()) + indexer.price(advice.kept(indexed()));
    }

    /** The options' budget in scaled money, or infinity. */
    double budget() {
        return options.budget().orElse(Double.POSITIVE_INFINITY)
                / indexer.units().money();
    }

    /** The work so far. Ask for it last. */
    Statistics statistics() {
        SolveCounters counters = context.counters();
        return new Statistics(
                context.elapsed(),
                counters.pathRows().get(),
                counters.cuts().get(),
                counters.searchNodes().get());
    }
}

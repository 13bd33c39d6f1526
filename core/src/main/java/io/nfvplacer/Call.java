package io.nfvplacer;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.Refusal;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Observer;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.solve.SolveCounters;
import io.nfvplacer.spi.SolverBackend;
import java.time.Duration;
import java.util.function.Function;

/** What each call of {@link Placer} begins and ends with: the backend, the clock, the index and the common fields. */
record Call(Options options, SolveContext context, InstanceIndexer indexer) {
    /** Loads the backend, starts the clock, and does the work. */
    static <T> T make(Instance instance, Options options, Function<Call, T> work) {
        SolverBackend backend = Backends.choose(options);
        Duration limit = options.timeLimit().orElse(null);
        double seconds = limit == null ? Double.POSITIVE_INFINITY : limit.getSeconds() + limit.getNano() / 1e9;
        Cancellation cancellation = options.cancellation().orElseGet(Cancellation::new);
        SolveContext context = SolveContext.start(backend, options.threads(), seconds, cancellation::isCancelled);
        try {
            return work.apply(new Call(options, context, new InstanceIndexer(instance)));
        } catch (Refusal refusal) {
            throw new LimitExceededException("", String.valueOf(refusal.getMessage()));
        }
    }

    IndexedInstance indexed() {
        return indexer.indexed();
    }

    /** Passes progress on to the options' listener, given what 1 of the objective is in the instance's units. */
    Observer observer(double objectiveUnit) {
        ProgressListener listener = options.listener().orElse(null);
        if (listener == null) {
            return Observer.NONE;
        }
        return (best, objective, bound) -> listener.improved(new Progress(
                context.elapsed(),
                Units.tidy(objective * objectiveUnit),
                Units.tidy(bound * objectiveUnit),
                best.map(indexer::plan)));
    }

    /** A solution with the fields that every model fills alike. */
    Solution.Builder solution(Status status) {
        return Solution.builder(status)
                .model(options.model())
                .method(options.method())
                .backend(context.backend().name());
    }

    /** The same, with a checked plan and its cost. */
    Solution.Builder solution(Status status, IndexedPlan plan) {
        return solution(status)
                .plan(indexer.plan(plan))
                .cost(indexer.money(plan.cost(indexed().catalogue())))
                .unneeded(indexer.placement(Trimming.unneeded(indexed(), plan)));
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

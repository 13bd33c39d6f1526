package io.nfvplacer;

import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.network.Refusal;
import io.nfvplacer.internal.plan.Defence;
import io.nfvplacer.internal.plan.Observer;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.run.Run;
import io.nfvplacer.internal.run.Tally;
import io.nfvplacer.spi.SolverBackend;
import java.time.Duration;
import java.util.function.Function;

/** What each call of {@link Placer} begins and ends with: the backend, the clock, the index and the common fields. */
record Call(Options options, Run run, Index index) {
    /** Loads the backend, starts the clock, and does the work. */
    static <T> T make(Instance instance, Options options, Function<Call, T> work) {
        SolverBackend backend = Backends.choose(options);
        Duration limit = options.timeLimit().orElse(null);
        double seconds = limit == null ? Double.POSITIVE_INFINITY : limit.getSeconds() + limit.getNano() / 1e9;
        Cancellation cancellation = options.cancellation().orElseGet(Cancellation::new);
        Run run = Run.start(backend, options.threads(), seconds, cancellation::isCancelled);
        try {
            return work.apply(new Call(options, run, new Index(instance)));
        } catch (Refusal refusal) {
            throw new LimitExceededException("", String.valueOf(refusal.getMessage()));
        }
    }

    Problem problem() {
        return index.problem();
    }

    /** Passes progress on to the options' listener, given what 1 of the objective is in the instance's units. */
    Observer observer(double objectiveUnit) {
        ProgressListener listener = options.listener().orElse(null);
        if (listener == null) {
            return Observer.NONE;
        }
        return (best, objective, bound) -> listener.improved(new Progress(
                run.elapsed(),
                Units.tidy(objective * objectiveUnit),
                Units.tidy(bound * objectiveUnit),
                best.map(index::plan)));
    }

    /** A solution with the fields that every model fills alike. */
    Solution.Builder solution(Status status) {
        return Solution.builder(status)
                .model(options.model())
                .method(options.method())
                .backend(run.backend().name());
    }

    /** The same, with a checked plan and its cost. */
    Solution.Builder solution(Status status, Defence plan) {
        return solution(status)
                .plan(index.plan(plan))
                .cost(index.money(plan.cost(problem().supply())))
                .unneeded(index.placement(Trimming.unneeded(problem(), plan)));
    }

    /** The work so far. Ask for it last. */
    Statistics statistics() {
        Tally tally = run.tally();
        return new Statistics(
                run.elapsed(),
                tally.pathRows().get(),
                tally.cuts().get(),
                tally.searchNodes().get());
    }
}

package io.nfvplacer;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.internal.validation.Validation;
import io.nfvplacer.spi.SolverBackend;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable: each {@code with} method returns a copy, or throws {@link InvalidInputException}. */
public final class Options {
    private static final Options DEFAULTS = new Options(new Values());

    // Never changed after construction, and published through a final field.
    private final Values values;

    private Options(Values values) {
        this.values = values;
    }

    /** Model 1 by {@link Method#AUTO}, to a proof, on one thread, with no limit. */
    public static Options defaults() {
        return DEFAULTS;
    }

    /** Chooses the model. A bilevel one also needs a penalty or a budget. */
    public Options withModel(Model model) {
        return with(copy -> copy.model = Objects.requireNonNull(model));
    }

    /** Chooses the method. */
    public Options withMethod(Method method) {
        return with(copy -> copy.method = Objects.requireNonNull(method));
    }

    /**
     * Chooses a backend by name, such as {@code scip}, or as {@code name:engine} if it has several engines. If it does
     * not load, the solve fails. Only when no backend is chosen is the next one tried.
     */
    public Options withBackend(String name) {
        return with(copy -> {
            copy.backendName = Objects.requireNonNull(name);
            copy.backend = null;
        });
    }

    /** Uses this backend, which need not be registered as a service. */
    public Options withBackend(SolverBackend backend) {
        return with(copy -> {
            copy.backendName = backend.name();
            copy.backend = backend;
        });
    }

    /**
     * Sets the cost of each unit of traffic that reaches its victim. Unless a model is chosen, it implies
     * {@link Model#NODE_ARC}.
     */
    public Options withPenalty(double penalty) {
        Validation.checkAmount("penalty", penalty);
        return with(copy -> copy.penalty = OptionalDouble.of(penalty));
    }

    /**
     * Asks for the least worst-case leak that this much money buys and, among equals, the cheapest plan. Unless a
     * model or a best effort is chosen, it implies {@link Model#NODE_ARC}. Together with a penalty, it only limits the cost, and
     * cost + penalty × leak is minimised.
     */
    public Options withBudget(double budget) {
        Validation.checkAmount("budget", budget);
        return with(copy -> copy.budget = OptionalDouble.of(budget));
    }

    /**
     * Asks for a plan even where not everything can be stopped: the least leak of {@link Attack#priority()} 1, then of 2,
     * and so on, and last the least cost. An attack leaks what its weakest path lets through, whatever the bandwidths.
     * With several scenarios or failures, the leaks of all cases are added up. A budget limits the cost. The answer is never
     * {@link Status#INFEASIBLE}. An audit with this option judges a plan by the same rules.
     */
    public Options withBestEffort(boolean wanted) {
        return with(copy -> copy.bestEffort = wanted);
    }

    /**
     * With 1, asks for a plan that still stops every attack when all NFVs of any one node stop, installed ones too. The
     * node still forwards. An audit then tries each such failure. It is 0 by default, and needs {@link Model#FULL} in a
     * solve.
     */
    public Options withSurvive(int failures) {
        if (failures != 0 && failures != 1) {
            throw new InvalidInputException(
                    "survive",
                    failures + " is not supported. Give 1 to survive the failure of any one node, or 0 for none.");
        }
        return with(copy -> copy.survive = failures);
    }

    /** Limits the time of the whole call, except the one-time loading of native code. */
    public Options withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new InvalidInputException("time limit", "it is negative. Give 0 seconds or more.");
        }
        return with(copy -> copy.timeLimit = limit);
    }

    /** Stops once (objective − bound) / objective is at most this fraction. With 1, the first plan will do. */
    public Options withGap(double fraction) {
        if (!(fraction >= 0 && fraction <= 1)) {
            throw new InvalidInputException(
                    "gap", Words.number(fraction) + " is not between 0 and 1. For 1%, give 0.01.");
        }
        return with(copy -> copy.gap = fraction);
    }

    /**
     * Allows this many threads. With one thread, the same input always gives the same plan, unless a limit ends the
     * solve.
     */
    public Options withThreads(int threads) {
        if (threads < 1) {
            throw new InvalidInputException("threads", threads + " is too few. Give 1 or more.");
        }
        return with(copy -> copy.threads = threads);
    }

    /** Sets whether an infeasible instance gets its {@link Conflict}. It does by default. */
    public Options withConflictAnalysis(boolean wanted) {
        return with(copy -> copy.conflictAnalysis = wanted);
    }

    /** Reports each better plan and bound to a listener. */
    public Options withListener(ProgressListener listener) {
        return with(copy -> copy.listener = Objects.requireNonNull(listener));
    }

    /** Lets another thread end the solve. Interrupting the calling thread does the same, and leaves its flag set. */
    public Options withCancellation(Cancellation cancellation) {
        return with(copy -> copy.cancellation = Objects.requireNonNull(cancellation));
    }

    /** The model that was chosen or is implied. */
    public Model model() {
        if (values.model != null) {
            return values.model;
        }
        boolean weighsLeak = values.budget.isPresent() || values.penalty.isPresent();
        return weighsLeak && !values.bestEffort ? Model.NODE_ARC : Model.FULL;
    }

    /** The method. */
    public Method method() {
        return values.method;
    }

    /** The name of the chosen backend; empty means the fastest that loads. */
    public Optional<String> backend() {
        return Optional.ofNullable(values.backendName);
    }

    /** The cost of a unit of leak. */
    public OptionalDouble penalty() {
        return values.penalty;
    }

    /** The most that the plan may cost. */
    public OptionalDouble budget() {
        return values.budget;
    }

    /** Whether a best effort is asked for. */
    public boolean bestEffort() {
        return values.bestEffort;
    }

    /** How many nodes may fail at once: 0 or 1. */
    public int survive() {
        return values.survive;
    }

    /** The limit on the whole call. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(values.timeLimit);
    }

    /** The relative gap at which to stop. */
    public double gap() {
        return values.gap;
    }

    /** The most threads to use. */
    public int threads() {
        return values.threads;
    }

    /** Whether an infeasible instance gets its conflict. */
    public boolean conflictAnalysis() {
        return values.conflictAnalysis;
    }

    /** The model, the method, and every setting that is not at its default. */
    @Override
    public String toString() {
        var text = new StringJoiner(", ", "Options[", "]")
                .add("model " + model().id())
                .add("method " + method().id());
        backend().ifPresent(name -> text.add("backend " + name));
        penalty().ifPresent(penalty -> text.add("penalty " + Words.number(penalty)));
        budget().ifPresent(budget -> text.add("budget " + Words.number(budget)));
        if (bestEffort()) {
            text.add("best effort");
        }
        if (survive() > 0) {
            text.add("survive " + survive());
        }
        timeLimit()
                .ifPresent(limit ->
                        text.add("time limit " + Words.number(limit.getSeconds() + limit.getNano() / 1e9) + " s"));
        if (gap() > 0) {
            text.add("gap " + Words.number(gap()));
        }
        if (threads() > 1) {
            text.add(threads() + " threads");
        }
        if (!conflictAnalysis()) {
            text.add("no conflict analysis");
        }
        listener().ifPresent(listener -> text.add("a listener"));
        cancellation().ifPresent(cancellation -> text.add("cancellable"));
        return text.toString();
    }

    Optional<SolverBackend> backendInstance() {
        return Optional.ofNullable(values.backend);
    }

    Optional<ProgressListener> listener() {
        return Optional.ofNullable(values.listener);
    }

    Optional<Cancellation> cancellation() {
        return Optional.ofNullable(values.cancellation);
    }

    private Options with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new Options(copy);
    }

    private static final class Values {
        @Nullable
        Model model;

        Method method = Method.AUTO;

        @Nullable
        String backendName;

        @Nullable
        SolverBackend backend;

        OptionalDouble penalty = OptionalDouble.empty();
        OptionalDouble budget = OptionalDouble.empty();

        @Nullable
        Duration timeLimit;

        boolean bestEffort;
        int survive;
        double gap;
        int threads = 1;
        boolean conflictAnalysis = true;

        @Nullable
        ProgressListener listener;

        @Nullable
        Cancellation cancellation;

        Values copy() {
            var copy = new Values();
            copy.model = model;
            copy.method = method;
            copy.backendName = backendName;
            copy.backend = backend;
            copy.penalty = penalty;
            copy.budget = budget;
            copy.timeLimit = timeLimit;
            copy.bestEffort = bestEffort;
            copy.survive = survive;
            copy.gap = gap;
            copy.threads = threads;
            copy.conflictAnalysis = conflictAnalysis;
            copy.listener = listener;
            copy.cancellation = cancellation;
            return copy;
        }
    }
}

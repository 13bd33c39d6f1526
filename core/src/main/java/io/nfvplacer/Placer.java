package io.nfvplacer;

import io.nfvplacer.internal.call.Auditor;
import io.nfvplacer.internal.call.Backends;
import io.nfvplacer.internal.call.BestEffortSolve;
import io.nfvplacer.internal.call.BilevelSolve;
import io.nfvplacer.internal.call.CapacityResult;
import io.nfvplacer.internal.call.FullSolve;
import io.nfvplacer.internal.call.PlacerCall;
import io.nfvplacer.internal.solve.LazyBackend;
import io.nfvplacer.internal.validation.InstalledNfvs;
import io.nfvplacer.internal.validation.NodeNames;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Says where to start which filters. Every method is thread-safe, prints nothing, and leaves no thread behind.
 *
 * <pre>{@code
 * Solution solution = Placer.solve(instance, Options.defaults().withTimeLimit(Duration.ofSeconds(10)));
 * }</pre>
 */
public final class Placer {
    private Placer() {}

    /** Solves Model 1 to a proof, with {@link Options#defaults()}. */
    public static Solution solve(Instance instance) {
        return solve(instance, Options.defaults());
    }

    /**
     * Finds the best plan. At a limit, on cancellation or on interruption it returns the best checked plan so far, with
     * a true bound.
     *
     * @throws InvalidInputException if the options do not go together, or the instance is past a stated limit
     * @throws io.nfvplacer.spi.SolverException if a backend is needed and none loads, or it fails before there is any
     *     checked plan
     */
    public static Solution solve(Instance instance, Options options) {
        if (options.bestEffort()) {
            return call(instance, options, BestEffortSolve::solve);
        }
        return call(instance, options, options.model() == Model.FULL ? FullSolve::solve : BilevelSolve::solve);
    }

    /** Audits a plan with {@link Options#defaults()}. */
    public static Audit audit(Instance instance, Plan plan) {
        return audit(instance, plan, Options.defaults());
    }

    /**
     * Finds the worst routing against any plan, and the constraints that the plan breaks. A plan without filtering gets
     * the best that its NFVs allow. NFVs that the plan lists as installed count as running, and those that it calls
     * unneeded as stopped. The plan may name a node by its label.
     *
     * <p>Each scenario is audited alone, and with {@link Options#withSurvive} also without each node. If the plan has
     * failovers, the audit uses them as written, and a node that has none fails with the other nodes' filtering
     * unchanged. If the plan has no failovers, the audit chooses the best filtering for the NFVs that are left.
     *
     * <p>The model is {@link Model#NODE_ARC}, unless the options or the plan's paths say {@link Model#ARC_PATH}.
     * Penalty and budget play no part. The listener hears of bounds on the leak. At a limit, on cancellation or on
     * interruption the leak is an upper bound.
     *
     * <p>With {@link Options#withBestEffort}, bandwidths play no part, and chosen filtering serves the priorities in
     * order.
     *
     * @throws InvalidInputException if the plan names what the instance lacks, or has a negative entry
     * @throws io.nfvplacer.spi.SolverException if a backend is needed and none loads
     */
    public static Audit audit(Instance instance, Plan plan, Options options) {
        Plan byIds = NodeNames.resolve(instance, plan);
        Instance running = InstalledNfvs.withoutStopped(instance, byIds);
        return new Audit(call(running, options, call -> Auditor.audit(call, byIds)));
    }

    /**
     * Traces cost against worst leak, from buying nothing to the least leak possible, or to the options' budget.
     *
     * <p>The model is {@link Model#NODE_ARC}, unless the options say {@link Model#ARC_PATH}. A penalty plays no part.
     * The listener hears of one budget after another. The points share the time limit; those that it cuts short are
     * marked as unproven.
     *
     * @param points the most points, from 2 to 1000. There are fewer if several budgets buy the same plan.
     * @throws InvalidInputException for another number of points, or an instance past a stated limit
     * @throws io.nfvplacer.spi.SolverException if a backend is needed and none loads
     */
    public static Frontier frontier(Instance instance, int points, Options options) {
        return new Frontier(call(instance, options, call -> BilevelSolve.frontier(call, points)));
    }

    /** Finds the capacity with {@link Options#defaults()}. */
    public static Capacity capacity(Instance instance) {
        return capacity(instance, Options.defaults());
    }

    /**
     * Finds, for each scenario, the largest multiple of its volumes that the installed NFVs stop on every route, and the
     * largest that all the room could. Of the options, only {@link Options#withSurvive}, the time limit and cancellation
     * play a part. A figure that a limit leaves open, or that would take a long search, comes as a range.
     */
    public static Capacity capacity(Instance instance, Options options) {
        return new Capacity(call(instance, options, CapacityResult::of));
    }

    /**
     * States Model 1 as a program for another solver. It needs no backend.
     *
     * @param method {@link Method#COMPACT} or {@link Method#EXP}; the others generate rows as they go
     * @throws InvalidInputException for another method, or too many paths
     */
    public static Formulation formulate(Instance instance, Method method) {
        return formulate(instance, method, 0);
    }

    /**
     * States Model 1 with all its cases in one program: each scenario and, if asked for, each scenario without each
     * node.
     *
     * @param method {@link Method#COMPACT} or {@link Method#EXP}
     * @param survive 0 or 1, as in {@link Options#withSurvive}
     * @throws InvalidInputException for another method or number, or too many paths or cases
     */
    public static Formulation formulate(Instance instance, Method method, int survive) {
        return new Formulation(FullSolve.formulate(
                instance, Options.defaults().withMethod(method).withSurvive(survive)));
    }

    /** Tries to load each backend on the class path, and lists them, the fastest first. */
    public static List<BackendStatus> backends() {
        return Backends.statuses();
    }

    private static <T> T call(Instance instance, Options options, Function<PlacerCall, T> work) {
        LazyBackend backend = Backends.choose(options.backendInstance(), options.backend());
        Optional<PlacerCall.ProgressSink> progress = options.listener()
                .map(listener -> (seconds, objective, bound, plan) ->
                        listener.improved(new Progress(seconds, objective, bound, plan)));
        return PlacerCall.make(
                instance, options, backend, options.cancellation().orElseGet(Cancellation::new), progress, work);
    }
}

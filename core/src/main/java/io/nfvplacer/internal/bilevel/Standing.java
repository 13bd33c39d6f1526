package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.master.MasterProblem;
import io.nfvplacer.internal.bilevel.master.MasterSolution;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.Observer;
import io.nfvplacer.internal.solve.BackendFaults;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.SolveRequest;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;

/** The best checked plan for one objective, and the best bound. Nothing reaches the caller but through here. */
final class Standing {
    // Short of the promised gap, so that trimming the plan afterwards cannot open it again.
    private static final double TIGHTEST = 0.9 * Tolerance.BILEVEL_GAP;

    private final StrategyPool pool;
    private final NfvCatalogue catalogue;
    private final Objective goal;
    private final SolveContext context;
    private final double gap;
    private final Observer observer;
    private EvaluatedPlan best;
    private double objective;
    private double bound;

    /** Starts from the best plan that is known. One must be within the objective's limits. */
    Standing(StrategyPool pool, Objective goal, SolveContext context, double gap, Observer observer) {
        this.pool = pool;
        catalogue = pool.instance().catalogue();
        this.goal = goal;
        this.context = context;
        this.gap = Math.max(gap, TIGHTEST);
        this.observer = observer;
        best = Collections.min(
                pool.candidates(), Comparator.comparingDouble(this::value).thenComparingDouble(EvaluatedPlan::cost));
        objective = value(best);
        publish(0);
    }

    private double value(EvaluatedPlan candidate) {
        return goal.value(candidate.plan(), catalogue, candidate.leak());
    }

    /** Keeps a plan if it is better than the best, or is the best with more known about its worst case. */
    void offer(EvaluatedPlan candidate) {
        boolean better = Tolerance.exceeds(objective, value(candidate));
        if (better || (candidate.plan().equals(best.plan()) && value(candidate) <= objective)) {
            best = candidate;
        }
        if (better) {
            objective = value(candidate);
            publish(bound);
        }
    }

    // Takes a lower bound that holds up to a solver's tolerance.
    private void raiseBound(double proven) {
        if (Double.isInfinite(proven)) {
            if (Double.isInfinite(goal.leakLimit())) {
                throw BackendFaults.of(context, "called a program infeasible although buying nothing solves it");
            }
            // Only noise can put the best plan past the limit on the leak, so this proves nothing.
            return;
        }
        double rounded = goal.isWhole(catalogue)
                ? Math.ceil(proven - Math.min(0.1, Tolerance.SOLVER * Math.max(1, proven)))
                : proven;
        if (Tolerance.exceeds(rounded, bound)) {
            publish(rounded);
        }
    }

    private void publish(double claimed) {
        // A plan may pass a limit on the leak by a hair, and so be cheaper than any that the master allows.
        if (claimed > objective + Tolerance.BILEVEL_GAP * Math.max(objective, goal.leakWeight())
                && Double.isInfinite(goal.leakLimit())) {
            throw BackendFaults.of(context, "gave a lower bound above the objective of a checked plan");
        }
        bound = Tolerance.exceeds(objective, claimed) ? claimed : objective;
        observer.improved(Optional.of(best.plan()), objective, bound);
    }

    Objective objectiveFn() {
        return goal;
    }

    EvaluatedPlan best() {
        return best;
    }

    double objective() {
        return objective;
    }

    double bound() {
        return bound;
    }

    /** The closest that a master need be solved: half of the wanted gap. The rest is for the strategies that it lacks. */
    double finestGap() {
        return gap / 2;
    }

    double gap() {
        return Tolerance.gap(objective, bound);
    }

    boolean isClosed() {
        return gap() <= gap;
    }

    /** Whether there is work left, and time for it. */
    boolean isOpen() {
        return !isClosed() && !context.shouldStop();
    }

    /** Whether a master's objective leaves room for a plan that is better by more than the wanted gap. */
    boolean isPromising(double value) {
        return Tolerance.gap(objective, goal.isWhole(catalogue) ? Tolerance.ceil(value) : value) > gap;
    }

    /** A master on the strategies that are in use, while the gap is open. */
    MasterProblem master(IndexedPlan reference) {
        return new MasterProblem(pool.instance(), goal, pool.strategies(), reference, objective);
    }

    /** Solves a master that is a relaxation, and takes its bounds. */
    Optional<MasterSolution> relax(MasterProblem master, Consumer<SolveRequest.Builder> settings) {
        return master.onBound(this::raiseBound).solve(context, settings);
    }
}

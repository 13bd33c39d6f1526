package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best checked plan for an objective, and the best lower bound. Nothing reaches the caller but through here. Bounds
 * that the backend only claims are kept apart, and all fall once a checked plan contradicts one. Thread-safe.
 */
public final class Incumbent {
    private final IndexedInstance instance;
    private final Objective objective;
    private final SolveContext context;
    private final double wantedGap;
    private final IncumbentListener listener;
    private volatile @Nullable IndexedPlan best;
    private volatile double value = Double.POSITIVE_INFINITY;
    private volatile double proven;
    private volatile double claimed;
    // A plan that passes the limit on the leak by a hair may well be cheaper than a true bound, so it refutes none.
    private double valueWithinLimit = Double.POSITIVE_INFINITY;

    /** Starts with no plan and the bound 0. It is closed once the relative gap is at most the wanted one. */
    public Incumbent(
            IndexedInstance instance,
            Objective objective,
            SolveContext context,
            double wantedGap,
            IncumbentListener listener) {
        this.instance = instance;
        this.objective = objective;
        this.context = context;
        this.wantedGap = wantedGap;
        this.listener = listener;
    }

    /**
     * Keeps a plan, without its idle NFVs, if it passes the checker and beats the best, and tells whether it did. Each
     * attack is taken to leak what its weakest path lets through.
     *
     * @param finder what found it, for the log
     */
    public boolean offer(IndexedPlan plan, String finder) {
        String before = context.log().turnTo("checking plans");
        IndexedPlan lean = Trimming.withoutIdleStarts(instance, plan);
        boolean kept = objective.value(lean, instance.catalogue()) < value
                && Checker.fits(instance, lean)
                && keep(lean, objective.byLevel(instance, Checker.leaks(instance, lean)), finder);
        context.log().turnTo(before);
        return kept;
    }

    /** The same for a plan as it stands, with upper bounds on its leaks, by level, that the caller vouches for. */
    public boolean offerWithLeak(IndexedPlan plan, String finder, double... leaks) {
        return Checker.fits(instance, plan) && keep(plan, leaks, finder);
    }

    private synchronized boolean keep(IndexedPlan plan, double[] leaks, String finder) {
        double offered = objective.value(plan, instance.catalogue(), leaks);
        if (IntStream.range(0, leaks.length).allMatch(level -> leaks[level] <= objective.leakLimit(level))) {
            valueWithinLimit = Math.min(valueWithinLimit, offered);
        }
        // A leak carries rounding noise, and a cost does not.
        if (!(objective.leakWeight() > 0 ? Tolerance.exceeds(value, offered) : offered < value)) {
            return false;
        }
        // Before the value falls, so that no other thread sees a false claim close the gap.
        check(claimed);
        best = plan;
        value = offered;
        log(finder);
        listener.improved(best(), value, bound());
        return true;
    }

    /** Writes the best plan and bound into the log's table. */
    public void log(String event) {
        context.log().line(bound(), value, objective.costWeight() > 0, event);
    }

    /** Takes a finite lower bound from core's own arithmetic. */
    public void raiseBound(double bound) {
        raiseBound(bound, true);
    }

    /** Takes a finite lower bound that core has proven, or else that the backend claims. */
    public synchronized void raiseBound(double bound, boolean isProven) {
        double before = bound();
        if (isProven) {
            proven = Math.max(proven, rounded(bound));
        } else {
            check(rounded(bound));
            claimed = Math.max(claimed, rounded(bound));
        }
        if (bound() != before) {
            listener.improved(best(), value, bound());
        }
    }

    private void check(double claim) {
        double slack = objective.leakWeight() > 0
                ? Tolerance.BILEVEL_GAP * Math.max(valueWithinLimit, objective.leakWeight())
                : Tolerance.PLAINLY_WRONG * Math.max(1, valueWithinLimit);
        if (claim > valueWithinLimit + slack) {
            context.reportFault("gave a lower bound above the objective of a checked plan");
        }
    }

    /** A part of the search whose bound reaches this holds no plan that is wanted. It may be infinite. */
    public double cutoff() {
        return cutoff(wantedGap);
    }

    /** The same for another relative gap. With 0, any better plan is wanted. */
    public double cutoff(double gap) {
        double upper = value;
        double withinGap = upper * (1 - Math.max(gap * (1 - Tolerance.SOLVER), Tolerance.SEARCH_GAP));
        return objective.isWhole(instance.catalogue()) && Double.isFinite(upper)
                ? Math.min(withinGap, Tolerance.leastBoundFor(upper))
                : withinGap;
    }

    private double rounded(double bound) {
        return objective.isWhole(instance.catalogue()) ? Tolerance.ceilBound(bound) : bound;
    }

    public Objective objective() {
        return objective;
    }

    public Optional<IndexedPlan> best() {
        return Optional.ofNullable(best);
    }

    /** The best plan's objective, or infinity. */
    public double value() {
        return value;
    }

    /** The best lower bound. It equals {@link #value()} once only a plan's tolerance lies between them. */
    public double bound() {
        double upper = value;
        double lower = context.trustsSearch() ? Math.max(proven, claimed) : proven;
        return Tolerance.exceeds(upper, lower) ? lower : upper;
    }

    /** The present relative gap. */
    public double gap() {
        return Tolerance.gap(value, bound());
    }

    public double wantedGap() {
        return wantedGap;
    }

    public boolean isClosed() {
        return gap() <= wantedGap;
    }
}

package io.nfvplacer.internal.plan;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.solve.BackendFaults;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best checked plan of Model 1 and the best bound. Nothing reaches the caller but through here. Thread-safe. */
public final class Incumbent {
    private final IndexedInstance instance;
    private final SolveContext context;
    private final double gap;
    private final Observer observer;
    private volatile @Nullable IndexedPlan best;
    private volatile double cost = Double.POSITIVE_INFINITY;
    private volatile double bound;

    /** Starts with no plan and the bound 0. It is closed once the relative gap is at most the given one. */
    public Incumbent(IndexedInstance instance, SolveContext context, double gap, Observer observer) {
        this.instance = instance;
        this.context = context;
        this.gap = gap;
        this.observer = observer;
    }

    /** Keeps a plan if it is cheaper than the best and passes the checker, and tells whether it did. */
    public synchronized boolean offer(IndexedPlan plan) {
        IndexedPlan lean = Trimming.withoutIdleStarts(instance, plan);
        double price = lean.cost(instance.catalogue());
        if (!(price < cost) || !Checker.stopsEverything(instance, lean)) {
            return false;
        }
        best = lean;
        cost = price;
        publish(bound);
        return true;
    }

    /** Takes a lower bound that holds up to a solver's tolerance. */
    public synchronized void raiseBound(double proven) {
        double rounded = rounded(proven);
        if (rounded > bound) {
            publish(rounded);
        }
    }

    /** Whether no plan that costs at least this can beat the best. */
    public boolean rulesOut(double proven) {
        return !Tolerance.exceeds(cost, rounded(proven));
    }

    private double rounded(double proven) {
        double slack = Math.min(0.1, Tolerance.SOLVER * Math.max(1, proven));
        return instance.catalogue().wholeCosts() ? Math.ceil(proven - slack) : proven;
    }

    private void publish(double claimed) {
        if (claimed > cost + 10 * Tolerance.SOLVER * Math.max(1, cost)) {
            throw BackendFaults.of(context, "gave a lower bound above the cost of a checked plan");
        }
        bound = Tolerance.exceeds(cost, claimed) ? claimed : cost;
        observer.improved(best(), cost, bound);
    }

    public Optional<IndexedPlan> best() {
        return Optional.ofNullable(best);
    }

    /** The best plan's cost, or infinity. */
    public double cost() {
        return cost;
    }

    public double bound() {
        return bound;
    }

    /** The relative gap that the caller asked for. */
    public double gap() {
        return gap;
    }

    /** Whether the bound is as close to the best plan as the caller asked. */
    public boolean isClosed() {
        return Tolerance.gap(cost, bound) <= gap;
    }
}

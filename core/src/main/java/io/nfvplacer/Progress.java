package io.nfvplacer;

import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.text.Words;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The state of a running call, just after its plan or its bound improved. In an audit, the objective and the bound
 * enclose the leak, and there is no plan. In a frontier, they enclose the least leak at the budget that is being
 * solved, and start afresh with each budget. Immutable.
 */
public final class Progress {
    private final double seconds;
    private final double objective;
    private final double bound;
    private final Supplier<Optional<Plan>> plan;

    Progress(double seconds, double objective, double bound, Supplier<Optional<Plan>> plan) {
        this.seconds = seconds;
        this.objective = objective;
        this.bound = bound;
        this.plan = plan;
    }

    /** The time since the solve began. */
    public double seconds() {
        return seconds;
    }

    /** The objective of the best plan, or infinity before the first. */
    public double objective() {
        return objective;
    }

    /** A lower bound on the objective. It falls only if a later plan shows that the backend's was false. */
    public double bound() {
        return bound;
    }

    /** (objective − bound) / objective, or infinity before the first plan. */
    public double gap() {
        return Tolerance.gap(objective, bound);
    }

    /** The best checked plan so far. */
    public Optional<Plan> plan() {
        return plan.get();
    }

    @Override
    public String toString() {
        return "Progress[" + Words.number(seconds) + " s, "
                + (Double.isFinite(objective) ? "objective " + Words.number(objective) : "no plan") + ", bound "
                + Words.number(bound) + "]";
    }
}

package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.LeakUpperBound;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets the {@link SingleLevelProgram} work for a node-arc search: to the end where no limit can bind, and otherwise as
 * a heuristic ahead of the alternation.
 */
final class SingleLevelSearch implements IncumbentListener {
    /** The rest of the time is for sharing out the best plan's NFVs. */
    private static final double EXACT_TIME_SHARE = 0.98;

    // As a heuristic, it ends at either of these limits, or at Tolerance.HEURISTIC_GAP.
    private static final double HEURISTIC_TIME_SHARE = 0.6;
    private static final long HEURISTIC_SEARCH_NODES = 2000;

    private final BilevelSearch search;
    private final Incumbent incumbent;
    private final Attacker attacker;
    private @Nullable IndexedPlan latest;
    private volatile boolean outclassed;

    SingleLevelSearch(BilevelSearch search) {
        this.search = search;
        incumbent = search.incumbent();
        attacker = search.pool().attacker();
    }

    /** Searches, and tells whether that leaves nothing for the alternation to try. */
    boolean run() {
        SolveContext context = search.context();
        var whole = new SingleLevelProgram(attacker.instance());
        if (attacker.takesWeakestPaths()) {
            SolveContext part = context.within(EXACT_TIME_SHARE * context.remaining());
            improve(whole, part, incumbent.wantedGap());
            return part.shouldStop();
        }
        SolveContext part = context.within(HEURISTIC_TIME_SHARE * context.remaining());
        double gap = Math.max(incumbent.wantedGap(), Tolerance.HEURISTIC_GAP);
        // The best plan lets a bottleneck throttle the attacks on some victims. First try spending nothing on those.
        BitSet throttled =
                LeakUpperBound.throttledVictims(whole.instance(), search.best().plan(), context);
        if (!throttled.isEmpty() && incumbent.objective().leakWeight() > 0) {
            improve(whole.ignoring(throttled), briefly(part.within(part.remaining() / 2)), gap);
        }
        improve(whole, briefly(part), gap);
        return false;
    }

    private SolveContext briefly(SolveContext context) {
        outclassed = false;
        return context.withinSearchNodes(HEURISTIC_SEARCH_NODES).until(() -> outclassed);
    }

    private void improve(SingleLevelProgram program, SolveContext part, double gap) {
        SolveContext context = search.context();
        IndexedPlan start = search.best().plan();
        program.solve(incumbent.objective(), start, part, gap, this)
                .best()
                .filter(plan -> !plan.equals(start))
                .map(plan -> program.sharedOut(plan, context))
                .ifPresent(plan -> search.offer(plan, checked -> attacker.estimate(checked, context)));
    }

    @Override
    public void improved(Optional<IndexedPlan> best, double objective, double bound) {
        // Under a limit on the leak, a plan leaks all that it may. improve() offers it later, with its best filtering.
        if (best.isPresent()
                && !best.get().equals(latest)
                && incumbent.objective().leakWeight() > 0) {
            latest = best.get();
            incumbent.offer(best.get(), "the single-level program");
        }
        if (attacker.takesWeakestPaths()) {
            incumbent.raiseBound(bound);
        }
        outclassed = bound >= incumbent.value();
    }
}

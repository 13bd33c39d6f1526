package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.WorstCase;
import io.nfvplacer.internal.bilevel.master.BilevelMaster;
import io.nfvplacer.internal.bilevel.master.MasterSolution;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.SolveRequest;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/** The search for one objective: it ties the pool of strategies, the master and the incumbent together. */
record BilevelSearch(StrategyPool pool, Incumbent incumbent, SolveContext context) {
    /** Starts from the best plan that the pool knows. One must be within the objective's limits. */
    static BilevelSearch start(
            StrategyPool pool, Objective objective, SolveContext context, double gap, IncumbentListener listener) {
        // Where no limit binds, the single-level search writes the log.
        var incumbent = new Incumbent(
                pool.instance(),
                objective,
                pool.attacker().takesWeakestPaths() ? context.aside() : context,
                Math.max(gap, Tolerance.BILEVEL_SEARCH_GAP),
                listener);
        EvaluatedPlan best = pool.best(objective);
        incumbent.offerWithLeak(best.plan(), "an earlier plan", best.leak());
        return new BilevelSearch(pool, incumbent, context);
    }

    /** Has the pool examine a plan, and offers it to the incumbent. */
    Optional<EvaluatedPlan> offer(IndexedPlan plan, Function<IndexedPlan, WorstCase> attacker) {
        Optional<EvaluatedPlan> evaluated = pool.examine(plan, attacker);
        evaluated.ifPresent(checked -> incumbent.offerWithLeak(checked.plan(), "the bilevel search", checked.leak()));
        return evaluated;
    }

    EvaluatedPlan best() {
        return pool.evaluated(incumbent.best().orElseThrow(), context);
    }

    /** The closest that a master need be solved: half of the wanted gap. The rest is for the strategies it lacks. */
    double finestGap() {
        return incumbent.wantedGap() / 2;
    }

    /** Whether there is work left, and time for it. */
    boolean isOpen() {
        return !incumbent.isClosed() && !context.shouldStop();
    }

    /** Makes rounds, at a given tolerance, while the search is open. A round that makes no progress answers false. */
    void repeat(DoublePredicate round) {
        context.retryTighter(tolerance -> {
            boolean moving = true;
            while (moving && isOpen()) {
                boolean trusted = context.trustsSearch();
                moving = round.test(tolerance) || trusted != context.trustsSearch();
            }
            return moving;
        });
    }

    /** Whether a master's objective leaves room for a plan that is better by more than the wanted gap. */
    boolean isPromising(double value) {
        boolean whole = incumbent.objective().isWhole(pool.instance().catalogue());
        return Tolerance.gap(incumbent.value(), whole ? Tolerance.ceil(value) : value) > incumbent.wantedGap();
    }

    /** A master on the active strategies, while the gap is open. */
    BilevelMaster master(IndexedPlan reference) {
        return new BilevelMaster(
                pool.instance(), incumbent.objective(), pool.strategies(), reference, incumbent.value());
    }

    /** Solves a master that is a relaxation, and takes its bounds. */
    Optional<MasterSolution> relax(BilevelMaster master, Consumer<SolveRequest.Builder> settings) {
        return master.asRelaxation(incumbent::raiseBound).solve(context, settings);
    }
}

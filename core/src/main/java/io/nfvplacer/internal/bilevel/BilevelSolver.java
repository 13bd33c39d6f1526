package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.NodeArcAttacker;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.Collection;
import java.util.Optional;

/**
 * Solves Model 2 for any number of objectives on one instance. They share a pool of strategies, so each later one starts
 * from the strategies and plans of the earlier. Not thread-safe.
 */
public final class BilevelSolver {
    /** The ratio of objective to cost above which the cost is minimised again, at the leak that was found. */
    private static final double DOMINANT_LEAK = 10;

    /** However short the time limit, a call may take this long to assign the installed NFVs, and again for a first plan. */
    private static final double FIRST_PLAN_SECONDS = 0.5;

    private final StrategyPool pool;
    private final boolean plain;
    private final double gap;
    private final IndexedPlan sharedOut;
    private final double firstPlansDue;

    /**
     * Begins with the plans that buy nothing, so that there is an answer however soon the call stops.
     *
     * @param plain whether to use the baseline method
     * @param gap the relative gap at which an answer will do
     */
    public BilevelSolver(Attacker attacker, boolean plain, double gap, SolveContext context) {
        pool = new StrategyPool(attacker);
        this.plain = plain;
        this.gap = gap;
        pool.examine(
                IndexedPlan.NONE,
                plan -> plain ? PlainAlternation.evaluate(attacker, plan, context) : attacker.estimate(plan, context));
        SolveContext patient = context.within(context.remaining() / 2).lasting(FIRST_PLAN_SECONDS);
        sharedOut = attacker.network().catalogue().runsAnything()
                ? new SingleLevelProgram(attacker.network()).sharedOut(IndexedPlan.NONE, patient)
                : IndexedPlan.NONE;
        if (!sharedOut.equals(IndexedPlan.NONE)) {
            pool.examine(attacker.dedicated(sharedOut), plan -> attacker.estimate(plan, patient));
        }
        firstPlansDue = Math.min(context.elapsed(), FIRST_PLAN_SECONDS) + FIRST_PLAN_SECONDS;
    }

    /** The least cost + penalty × leak within a budget, which may be infinite. */
    public BilevelResult weighed(double penalty, double budget, SolveContext context, IncumbentListener listener) {
        Objective objective = Objective.weighed(penalty, budget);
        boolean costComesLast = leakDominates(firstPlan(objective, context), penalty);
        BilevelSearch search = close(objective, costComesLast ? beforeCost(context) : context, listener);
        EvaluatedPlan best = lean(cheapestAtItsLeak(search, penalty, context), context);
        return result(
                best, best.cost() + penalty * best.leak(), search.incumbent().bound(), true);
    }

    // Where the leak makes up nearly all of the objective, a small relative gap is a large part of the cost.
    private static boolean leakDominates(EvaluatedPlan plan, double penalty) {
        return plan.cost() > 0 && plan.cost() + penalty * plan.leak() > DOMINANT_LEAK * plan.cost();
    }

    // Leaves time to minimise the cost at the leak that was found.
    private static SolveContext beforeCost(SolveContext context) {
        return context.within(0.9 * context.remaining());
    }

    private EvaluatedPlan cheapestAtItsLeak(BilevelSearch search, double penalty, SolveContext context) {
        EvaluatedPlan found = search.best();
        double objective = search.incumbent().value();
        if (!leakDominates(found, penalty)) {
            return found;
        }
        EvaluatedPlan cheapest = close(Objective.leastCost(found.leak()), context, IncumbentListener.NONE)
                .best();
        search.incumbent().offerWithLeak(cheapest.plan(), "the least cost at that leak", cheapest.leak());
        return Tolerance.exceeds(cheapest.cost() + penalty * cheapest.leak(), objective) ? found : cheapest;
    }

    /** The least leak within a budget, which may be infinite, and among equals the cheapest plan. */
    public BilevelResult leastLeak(double budget, SolveContext context, IncumbentListener listener) {
        if (!plain) {
            pool.deactivateAll();
        }
        // Where no limit binds, the search itself begins with the same plan.
        if (!pool.attacker().takesWeakestPaths() || context.remaining() < FIRST_PLAN_SECONDS) {
            firstPlan(Objective.leastLeak(budget), context);
        }
        BilevelSearch leak = close(Objective.leastLeak(budget), beforeCost(context), listener);
        BilevelSearch cost = close(Objective.leastCost(leak.best().leak()), context, IncumbentListener.NONE);
        EvaluatedPlan best = lean(cost.best(), context);
        if (!best.equals(leak.best()) && best.leak() <= leak.incumbent().value()) {
            listener.improved(
                    Optional.of(best.plan()),
                    best.leak(),
                    Math.min(best.leak(), leak.incumbent().bound()));
        }
        return result(
                best,
                best.leak(),
                leak.incumbent().bound(),
                Tolerance.gap(best.cost(), cost.incumbent().bound()) <= Tolerance.BILEVEL_GAP);
    }

    /** Every plan that has been examined so far. */
    Collection<EvaluatedPlan> candidates() {
        return pool.candidates();
    }

    private static BilevelResult result(EvaluatedPlan best, double objective, double bound, boolean tieBroken) {
        boolean proven = tieBroken && Tolerance.gap(objective, bound) <= Tolerance.BILEVEL_GAP;
        return new BilevelResult(best, objective, Math.min(bound, objective), proven);
    }

    /** Looks for a quick plan, even if the time limit leaves no time for it, and returns the best that is known. */
    EvaluatedPlan firstPlan(Objective objective, SolveContext context) {
        SolveContext patient = context.lasting(firstPlansDue);
        if (!plain && !patient.shouldStop()) {
            new FirstPlans(pool, objective, patient).from(sharedOut);
        }
        return pool.best(objective);
    }

    private BilevelSearch close(Objective objective, SolveContext context, IncumbentListener listener) {
        BilevelSearch search = BilevelSearch.start(pool, objective, context, gap, listener);
        if (plain) {
            PlainAlternation.close(search);
            return search;
        }
        if (pool.attacker() instanceof NodeArcAttacker attacker && search.isOpen()) {
            boolean finished = new SingleLevelSearch(search).run();
            // Where no limit binds, only numerical trouble leaves a gap. Without a backend, that gap is the answer.
            if (finished
                    || (attacker.takesWeakestPaths()
                            && search.isOpen()
                            && !context.backend().isAvailable())) {
                return search;
            }
        }
        new ColumnAndConstraintGeneration(search).close();
        return search;
    }

    private EvaluatedPlan lean(EvaluatedPlan candidate, SolveContext context) {
        return plain ? candidate : FilteringReduction.lean(pool, candidate, context);
    }
}

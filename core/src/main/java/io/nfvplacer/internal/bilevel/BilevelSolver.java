package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.NodeArcAttacker;
import io.nfvplacer.internal.bilevel.attacker.WorstCase;
import io.nfvplacer.internal.full.FullModel;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.NfvCatalogue;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.Observer;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.spi.SolverException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;

/**
 * Solves Model 2 for any number of objectives on one instance. They share a pool of strategies, so each later one starts
 * from the strategies and plans of the earlier. Not thread-safe.
 */
public final class BilevelSolver {
    /** The ratio of objective to cost above which the cost is minimised again, at the leak that was found. */
    private static final double DOMINANT_LEAK = 10;

    private final StrategyPool pool;
    private final boolean plain;
    private final double gap;
    private boolean fullPlanTried;

    /**
     * Begins with the plan that buys nothing, so that there is an answer however soon the call stops.
     *
     * @param plain whether to use the baseline method
     * @param gap the relative gap at which an answer will do
     */
    public BilevelSolver(Attacker attacker, boolean plain, double gap, SolveContext context) {
        pool = new StrategyPool(attacker);
        this.plain = plain;
        this.gap = gap;
        fullPlanTried = plain || !(attacker instanceof NodeArcAttacker);
        pool.examine(
                IndexedPlan.NONE,
                plan -> plain
                        ? evaluate(plan, context)
                        : WorstCase.of(
                                attacker.heuristicRoutings(plan, context).get(0), attacker.upperBound(plan, context)));
    }

    private WorstCase evaluate(IndexedPlan plan, SolveContext context) {
        return plain
                ? PlainAlternation.evaluate(pool.attacker(), plan, context)
                : pool.attacker().evaluate(plan, context);
    }

    /** The least cost + penalty × leak within a budget, which may be infinite. */
    public BilevelResult weighed(double penalty, double budget, SolveContext context, Observer observer) {
        BilevelSearch search = close(Objective.weighed(penalty, budget), context, observer);
        EvaluatedPlan best = lean(cheapestAtItsLeak(search, penalty, context), context);
        return result(
                best, best.cost() + penalty * best.leak(), search.incumbent().bound(), true);
    }

    // Where the leak makes up nearly all of the objective, a small relative gap is a large part of the cost.
    private EvaluatedPlan cheapestAtItsLeak(BilevelSearch search, double penalty, SolveContext context) {
        EvaluatedPlan found = search.best();
        double objective = search.incumbent().value();
        if (found.cost() == 0 || objective <= DOMINANT_LEAK * found.cost()) {
            return found;
        }
        EvaluatedPlan cheapest =
                close(Objective.leastCost(found.leak()), context, Observer.NONE).best();
        search.incumbent().offer(cheapest.plan(), cheapest.leak());
        return Tolerance.exceeds(cheapest.cost() + penalty * cheapest.leak(), objective) ? found : cheapest;
    }

    /** The least leak within a budget, which may be infinite, and among equals the cheapest plan. */
    public BilevelResult leastLeak(double budget, SolveContext context, Observer observer) {
        if (!plain) {
            pool.deactivateAll();
        }
        BilevelSearch leak = close(Objective.leastLeak(budget), context.within(0.9 * context.remaining()), observer);
        BilevelSearch cost = close(Objective.leastCost(leak.incumbent().value()), context, Observer.NONE);
        EvaluatedPlan best = lean(cost.best(), context);
        if (!best.equals(leak.best()) && best.leak() <= leak.incumbent().value()) {
            observer.improved(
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

    private BilevelSearch close(Objective objective, SolveContext context, Observer observer) {
        BilevelSearch search = BilevelSearch.start(pool, objective, context, gap, observer);
        if (plain) {
            PlainAlternation.close(search);
        } else {
            tryFullPlan(search, context);
            new ColumnAndConstraintGeneration(search).close();
        }
        return search;
    }

    private EvaluatedPlan lean(EvaluatedPlan candidate, SolveContext context) {
        return plain ? candidate : FilteringReduction.lean(pool, candidate, context);
    }

    // A plan of Model 1 leaks nothing. It is worth finding if filtering each attack just once might beat the best plan.
    private void tryFullPlan(BilevelSearch search, SolveContext context) {
        IndexedInstance instance = pool.instance();
        double cost = leastCostOfStopping(instance);
        Objective objective = search.incumbent().objective();
        if (!fullPlanTried
                && !search.incumbent().isClosed()
                && cost <= objective.budget()
                && objective.costWeight() * cost < search.incumbent().value()) {
            fullPlanTried = true;
            firstPlan(instance, context).ifPresent(found -> search.offer(found, plan -> evaluate(plan, context)));
        }
    }

    private static Optional<IndexedPlan> firstPlan(IndexedInstance instance, SolveContext context) {
        try {
            return FullModel.solve(
                            instance,
                            AutoSettings.DEFAULT,
                            context.within(context.remaining() / 4),
                            0.02,
                            Observer.NONE)
                    .plan();
        } catch (SolverException failure) {
            context.reportFault(failure);
            return Optional.empty();
        }
    }

    private static double leastCostOfStopping(IndexedInstance instance) {
        NfvCatalogue catalogue = instance.catalogue();
        double price = Double.POSITIVE_INFINITY;
        double missing =
                instance.attacks().stream().mapToDouble(IndexedAttack::volume).sum();
        for (int n = 0; n < catalogue.typeCount(); n++) {
            if (catalogue.capacity()[n] > 0) {
                price = Math.min(
                        price,
                        Arrays.stream(catalogue.cost()[n]).min().orElse(0)
                                / catalogue.capacity()[n]);
                missing -= catalogue.capacity()[n]
                        * Arrays.stream(catalogue.installed()[n])
                                .asDoubleStream()
                                .sum();
            }
        }
        return Tolerance.exceeds(missing, 0) ? price * missing : 0;
    }
}

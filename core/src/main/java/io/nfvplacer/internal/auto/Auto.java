package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.annealing.RuinAndRecreate;
import io.nfvplacer.internal.auto.master.MasterProblem;
import io.nfvplacer.internal.greedy.CutPacking;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.internal.presolve.NodeAggregation;
import io.nfvplacer.internal.presolve.Presolve;
import io.nfvplacer.internal.presolve.ReducedIncumbent;
import io.nfvplacer.internal.presolve.Reduction;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The method {@code auto}. It minimises the incumbent's objective, where an attack leaks what its weakest path lets
 * through. With no leak allowed, that is Model 1.
 */
public final class Auto {
    /** From so many attacks on, a linear program takes long, and annealing goes before it. */
    static final int MANY_ATTACKS = 50;

    /** Cut packing prices the whole network for each attack, so it mends no more than so many. */
    private static final int MOST_PACKED = 200;

    private final IndexedInstance instance;
    private final Objective objective;
    private final ReducedIncumbent incumbent;
    private final SolveContext context;
    private final AutoSettings settings;

    private Auto(IndexedInstance whole, SolveContext call, Incumbent best, AutoSettings settings) {
        this.settings = settings;
        objective = best.objective();
        context = call.until(best::isClosed);
        String before = context.log().turnTo("presolve");
        Reduction presolve =
                settings.uses(Technique.PRESOLVE) ? Presolve.of(whole, objective, context.log()) : Presolve.none(whole);
        context.log().turnTo(before);
        instance = presolve.reduced();
        incumbent = new ReducedIncumbent(best, presolve);
    }

    /**
     * Works until the incumbent is closed or the call must stop, and tells whether it is proven that there is no plan.
     * Numerical trouble may end it sooner, with a bound that holds.
     */
    public static boolean search(
            IndexedInstance instance, SolveContext context, Incumbent incumbent, AutoSettings settings) {
        return !context.shouldStop()
                && !incumbent.isClosed()
                && new Auto(instance, context, incumbent, settings).search();
    }

    /**
     * Only offers a quick plan, by one run of annealing with so much work for each attack. Returns the plan at which the run
     * ended, which may leak more than the objective allows.
     */
    public static IndexedPlan sketch(IndexedInstance instance, SolveContext context, Incumbent incumbent, double work) {
        if (context.shouldStop() || incumbent.isClosed()) {
            return IndexedPlan.NONE;
        }
        var auto = new Auto(instance, context, incumbent, AutoSettings.DEFAULT);
        return auto.incumbent.reduction().restore(auto.firstPlan(work));
    }

    private boolean search() {
        IndexedPlan first = firstPlan(0);
        if (context.shouldStop()) {
            return false;
        }
        var aggregation = new NodeAggregation(instance, objective);
        if (settings.uses(Technique.NODE_AGGREGATION)) {
            aggregation.aggregate(incumbent.best().orElse(first));
        }
        while (true) {
            var search = new AggregatedSearch(aggregation, incumbent, context, settings);
            boolean infeasible = search.run(first, this::isShortOfRoom);
            if (search.displaced().length == 0 || context.shouldStop()) {
                return infeasible;
            }
            context.log().say("Restart: {} nodes get their room back.", search.displaced().length);
            aggregation.release(search.displaced());
        }
    }

    /** Offers a plan that takes no linear program, and returns it even if it does not stop enough. */
    private IndexedPlan firstPlan(double work) {
        incumbent.offer(IndexedPlan.NONE, "starting nothing");
        int attacks = instance.activeAttacks().length;
        boolean annealable = attacks > 0 && instance.scenarioCount() == 1 && settings.uses(Technique.RUIN_AND_RECREATE);
        IndexedPlan first = IndexedPlan.NONE;
        if (attacks < MANY_ATTACKS || !annealable) {
            String before = context.log().turnTo("cut packing");
            first = CutPacking.plan(instance, context);
            incumbent.offer(first, "cut packing");
            context.log().turnTo(before);
        }
        if (annealable && (work > 0 || attacks >= MANY_ATTACKS || objective.leakLimit() > 0) && !context.shouldStop()) {
            String before = context.log().turnTo("annealing");
            var annealing =
                    new RuinAndRecreate(new MasterProblem(instance, objective), incumbent, context::shouldStop, 0);
            annealing.anneal(work * attacks);
            first = annealing.lastPlan();
            if (objective.leakLimit() == 0
                    && !context.shouldStop()
                    && incumbent.whole().value() > objective.value(first, instance.catalogue())) {
                first = closed(first);
            }
            context.log().turnTo(before);
        }
        return first;
    }

    /** A run of annealing may end with a little leak, which a few more NFVs close. */
    private IndexedPlan closed(IndexedPlan plan) {
        double[] leaks = Checker.leaks(instance, plan);
        List<Integer> leaking = IntStream.range(0, leaks.length)
                .filter(k -> leaks[k] > 0)
                .boxed()
                .toList();
        if (leaking.size() > MOST_PACKED) {
            return plan;
        }
        IndexedPlan whole = CutPacking.complete(instance, SideRows.of(instance, objective), plan, leaking, context);
        incumbent.offer(whole, "annealing");
        return whole;
    }

    /** If there is still no plan: finds one without regard to cost, or tells that there is none. */
    private boolean isShortOfRoom() {
        if (incumbent.whole().best().isPresent() || objective.ignoresCost() || objective.equals(objective.anyPlan())) {
            return false;
        }
        var any = new Incumbent(instance, objective.anyPlan(), context.aside(), 0, IncumbentListener.NONE);
        boolean infeasible = search(instance, context.aside(), any, AutoSettings.DEFAULT);
        any.best().ifPresent(plan -> incumbent.offer(plan, "a search for any plan"));
        return infeasible;
    }
}

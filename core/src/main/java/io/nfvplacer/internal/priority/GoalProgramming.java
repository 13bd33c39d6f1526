package io.nfvplacer.internal.priority;

import io.nfvplacer.internal.auto.Auto;
import io.nfvplacer.internal.auto.AutoSettings;
import io.nfvplacer.internal.auto.Technique;
import io.nfvplacer.internal.full.FullResult;
import io.nfvplacer.internal.greedy.CutPacking;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.Checker;
import io.nfvplacer.internal.plan.Incumbent;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.plan.SideRows;
import io.nfvplacer.internal.plan.Trimming;
import io.nfvplacer.internal.presolve.Presolve;
import io.nfvplacer.internal.presolve.Reduction;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.standing.StandingModel;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Preemptive goal programming (Charnes and Cooper, 1961): one search of {@link Auto} for the leak of each priority, among
 * the plans that keep the earlier leaks, and a last one for the cost. Scenarios' leaks add up. After each search the
 * lower priorities get what is left, greedily, so there is always a whole plan. Not thread-safe.
 */
final class GoalProgramming {
    /** A search may take this share of the time that is left. The rest gives the lower priorities a decent plan. */
    private static final double TIME_SHARE = 0.8;

    /** After the search for the cost, its NFVs are shared out once more, in this share of the time. */
    private static final double SHARING_TIME_SHARE = 0.1;

    /** However short the time limit, a greedy plan may take this long. */
    private static final double GREEDY_SECONDS = 0.5;

    /** The search with fixed volumes proves nothing, so it ends after so many subproblems. */
    private static final long FIXED_VOLUME_NODES = 200;

    /** Sharing out given NFVs is a linear program, which needs no heuristic. */
    private static final AutoSettings LINEAR =
            new AutoSettings(Set.of(Technique.RUIN_AND_RECREATE, Technique.MULTICUT_ROWS), Optional.empty());

    private final IndexedInstance instance;
    private final Goals goals;
    private final SolveContext context;
    private final IncumbentListener listener;
    private final Reduction presolve;
    private final List<Integer> greedyOrder;

    private IndexedPlan plan = IndexedPlan.NONE;

    // By priority.
    private double[] leaks;
    private final double[] bounds;

    private double costBound;

    /**
     * What is asked.
     *
     * @param intactScenarios the later scenarios stand for failures, which the greedy plan provides for last
     * @param gap the relative gap at which each search may stop
     */
    record Goals(int priorities, int intactScenarios, double budget, double gap) {}

    /** The listener hears of whole plans, with their cost. */
    GoalProgramming(IndexedInstance instance, Goals goals, SolveContext context, IncumbentListener listener) {
        this.instance = instance;
        this.goals = goals;
        this.context = context;
        this.listener = listener;
        bounds = new double[goals.priorities()];
        leaks = leaks(plan);
        presolve = Presolve.of(instance, byPriority(), context.aside().log());
        IndexedInstance reduced = presolve.reduced();
        greedyOrder = Arrays.stream(reduced.activeAttacks())
                .boxed()
                .sorted(Comparator.comparing((Integer k) -> reduced.attack(k).scenario() >= goals.intactScenarios())
                        .thenComparingInt(k -> reduced.attack(k).priority())
                        .thenComparingInt(k ->
                                reduced.classes().groupsOf(reduced.classes().of(k)).length))
                .toList();
    }

    /** An objective that tells all priorities apart. */
    private Objective byPriority() {
        return Objective.weighed(1, goals.budget())
                .after(Collections.nCopies(Math.max(0, goals.priorities() - 1), Double.POSITIVE_INFINITY));
    }

    private double[] leaks(IndexedPlan some) {
        return Arrays.copyOf(byPriority().byLevel(instance, Checker.leaks(instance, some)), goals.priorities());
    }

    /** Runs all searches. */
    void solve() {
        take(completed(plan, context.lasting(GREEDY_SECONDS)));
        settleLeaks();
        context.log().say("Now the least cost.");
        if (Arrays.stream(leaks).allMatch(leak -> leak == 0)) {
            FullResult least = StandingModel.improve(instance, false, plan, context, goals.gap(), listener);
            plan = least.plan().orElse(plan);
            costBound = least.plan().isPresent() ? least.bound() : 0;
        } else {
            lowerCost(context.within((1 - SHARING_TIME_SHARE) * context.remaining()));
            shareOut();
        }
    }

    private void settleLeaks() {
        double gap = Math.max(goals.gap(), Tolerance.SOLVER);
        for (int p = 0; p < leaks.length && !context.shouldStop(); p++) {
            if (leaks[p] > 0) {
                context.log().say("Now the least leak of priority level {} of {}.", p + 1, leaks.length);
                var stage = new PriorityStage(instance, leaks, p, Tolerance.HAIR);
                SolveContext part = context.within(TIME_SHARE * context.remaining());
                Incumbent least =
                        stage.start(Objective.leastLeak(goals.budget()), plan, part, gap, IncumbentListener.NONE);
                Auto.search(stage.instance(), part, least, AutoSettings.DEFAULT);
                bounds[p] = least.bound();
                if (Tolerance.exceeds(leaks[p], least.value())) {
                    SolveContext patient = context.lasting(context.elapsed() + GREEDY_SECONDS);
                    IndexedPlan whole = completed(least.best().orElseThrow(), patient);
                    take(patient.shouldStop() ? plan : whole);
                }
            }
        }
    }

    /** A checked plan, with what it leaves given to the attacks that still leak. */
    private IndexedPlan completed(IndexedPlan partial, SolveContext until) {
        String before = context.log().turnTo("cut packing");
        IndexedPlan whole = Trimming.withoutIdleStarts(
                instance,
                presolve.restore(CutPacking.complete(
                        presolve.reduced(),
                        SideRows.of(presolve.reduced(), byPriority()),
                        presolve.reduce(partial),
                        greedyOrder,
                        until)));
        context.log().turnTo(before);
        boolean affordable = Double.isFinite(byPriority().value(whole, instance.catalogue()));
        return affordable && Checker.fits(instance, whole) ? whole : partial;
    }

    private void take(IndexedPlan checked) {
        plan = checked;
        leaks = leaks(plan);
        listener.improved(Optional.of(plan), plan.cost(instance.catalogue()), costBound);
    }

    private void lowerCost(SolveContext part) {
        if (instance.scenarioCount() > 1) {
            // The search for standing defences is far faster on many cases, but it needs each attack's volume fixed.
            double[] each = Checker.leaks(instance, plan);
            IndexedInstance stopped =
                    instance.withVolumes(k -> instance.attack(k).volume() - each[k]);
            SolveContext half = part.aside().within(part.remaining() / 2).withinSearchNodes(FIXED_VOLUME_NODES);
            StandingModel.improve(stopped, false, plan, half, goals.gap(), IncumbentListener.NONE)
                    .plan()
                    .ifPresent(this::take);
        }
        var stage = new PriorityStage(instance, leaks, leaks.length, Tolerance.HAIR);
        Incumbent least = stage.start(Objective.leastCost(0), plan, part, goals.gap(), listener);
        Auto.search(stage.instance(), part, least, AutoSettings.DEFAULT);
        least.best().ifPresent(best -> {
            costBound = least.bound();
            take(best);
        });
    }

    // Each search let the earlier priorities leak a hair more, which would show as a tiny leak of a safe attack.
    private void shareOut() {
        IndexedInstance deployed = instance.withCatalogue(plan.deployed(instance.catalogue()));
        IndexedPlan shared = new IndexedPlan(List.of(), plan.shares());
        double[] now = leaks;
        for (int p = 0; p < now.length && !context.shouldStop(); p++) {
            if (now[p] > 0) {
                var stage = new PriorityStage(deployed, now, p, 0);
                Incumbent least =
                        stage.start(Objective.leastLeak(0), shared, context.aside(), 0, IncumbentListener.NONE);
                Auto.search(stage.instance(), context.aside(), least, LINEAR);
                shared = least.best().orElse(shared);
                now = leaks(shared);
            }
        }
        if (!context.shouldStop() && !isWorse(now, leaks)) {
            take(Trimming.withoutIdleStarts(instance, new IndexedPlan(plan.starts(), shared.shares())));
        }
    }

    /** Whether some leaks are clearly above others, at the first priority at which they clearly differ. */
    static boolean isWorse(double[] leaks, double[] others) {
        for (int p = 0; p < leaks.length; p++) {
            if (Math.abs(leaks[p] - others[p]) > Tolerance.LEAST_LEAK_GAP * Math.max(leaks[p], others[p])) {
                return leaks[p] > others[p];
            }
        }
        return false;
    }

    IndexedPlan plan() {
        return plan;
    }

    double leak(int priority) {
        return leaks[priority];
    }

    /** A lower bound on a priority's leak, among the plans that leak no more of the higher priorities. */
    double bound(int priority) {
        return Math.min(bounds[priority], leaks[priority]);
    }

    /** A lower bound on the cost of the plans that leak no more of any priority. */
    double costBound() {
        return Math.min(costBound, plan.cost(instance.catalogue()));
    }
}

package io.nfvplacer.internal.priority;

import io.nfvplacer.internal.advice.Decommissioning;
import io.nfvplacer.internal.feasibility.StoppableVolume;
import io.nfvplacer.internal.full.FullResult;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.plan.IncumbentListener;
import io.nfvplacer.internal.plan.SideRow;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.standing.StandingModel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * The best effort for an instance and its cases. Every case becomes a scenario, whose leaks {@link GoalProgramming} adds
 * up. Were only the worst case to count, one hopeless case would excuse the same leak in all others.
 *
 * <p>What even all the room could not stop is taken off each attack first. Mostly the rest can then be stopped, and that is
 * Model 1.
 */
public final class BestEffort {
    /** With more copies of attacks than this, only the nodes that a first plan uses may filter while nothing has failed. */
    private static final int MOST_COPIES = 2000;

    /** That first plan takes at most this share of the time, and so many subproblems. */
    private static final double FIRST_TIME_SHARE = 0.2;

    private static final long FIRST_SEARCH_NODES = 10;

    private final IndexedInstance instance;
    private final GoalProgramming.Goals goals;
    private final SolveContext call;
    private final SolveContext context;
    private final IncumbentListener listener;

    /** Prepares one solve. The budget may be infinite. The listener hears of whole plans, with their cost. */
    public BestEffort(
            IndexedInstance instance, double budget, double gap, SolveContext call, IncumbentListener listener) {
        this.instance = instance;
        this.call = call;
        this.listener = listener;
        context = Decommissioning.before(instance, call);
        goals = new GoalProgramming.Goals(instance.priorityCount(), instance.scenarioCount(), budget, gap);
    }

    /** Solves for the scenarios and, if asked, for each of them without each node. */
    public BestEffortResult solve(boolean failures) {
        if (!failures) {
            return solve(IndexedCase.all(instance, false), false, new BitSet());
        }
        return withoutFurtherLeak().orElseGet(this::withFailures);
    }

    /** Solves an instance of one scenario, and stops no NFV. */
    public BestEffortResult solveKeepingAll() {
        var search = new GoalProgramming(instance, goals, call, listener);
        search.solve();
        double[] bounds = new double[goals.priorities()];
        Arrays.setAll(bounds, search::bound);
        return new BestEffortResult(
                new Decommissioning(search.plan(), List.of()), bounds, proven(search, true), search.costBound());
    }

    private boolean[] proven(GoalProgramming search, boolean exact) {
        boolean[] proven = new boolean[goals.priorities()];
        for (int p = 0; p < proven.length; p++) {
            proven[p] = Tolerance.gap(search.leak(p), exact ? search.bound(p) : 0) <= Tolerance.LEAST_LEAK_GAP;
        }
        return proven;
    }

    /** The plain standing defence, if it finds a plan within the budget in half of the time. */
    private Optional<BestEffortResult> withoutFurtherLeak() {
        IndexedInstance stoppable = StoppableVolume.capped(instance, context);
        double money = new SideRow.Budget(instance.catalogue(), goals.budget()).most();
        var found = new AtomicBoolean();
        var tooDear = new AtomicBoolean();
        SolveContext half = context.within(context.remaining() / 2);
        SolveContext patient = context.until(() -> !found.get() && (tooDear.get() || half.shouldStop()));
        FullResult result = new StandingModel(stoppable, true, patient, goals.gap(), (best, cost, bound) -> {
                    tooDear.set(bound > money);
                    found.set(best.isPresent() && cost <= money);
                    listener.improved(
                            best.filter(plan -> found.get()), found.get() ? cost : Double.POSITIVE_INFINITY, 0);
                })
                .solve()
                .full();
        return result.plan().filter(plan -> found.get()).map(plan -> {
            boolean[] proven = new boolean[goals.priorities()];
            Arrays.fill(proven, true);
            return new BestEffortResult(
                    Decommissioning.cheapest(stoppable, true, plan, call, goals.gap()),
                    worstOfScenarios(instance, stoppable),
                    proven,
                    result.bound());
        });
    }

    /** By priority, the most that was taken off the attacks of any one scenario. */
    private double[] worstOfScenarios(IndexedInstance whole, IndexedInstance stoppable) {
        double[] worst = new double[goals.priorities()];
        for (int s = 0; s < whole.scenarioCount(); s++) {
            double[] lost = new double[worst.length];
            for (int k : whole.activeAttacks(s)) {
                lost[whole.attack(k).priority()] +=
                        whole.attack(k).volume() - stoppable.attack(k).volume();
            }
            Arrays.setAll(worst, p -> Math.max(worst[p], lost[p]));
        }
        return worst;
    }

    private BestEffortResult withFailures() {
        List<IndexedCase> all = IndexedCase.all(instance, true);
        if (all.stream()
                        .mapToLong(which -> instance.activeAttacks(which.scenario()).length)
                        .sum()
                <= MOST_COPIES) {
            return solve(all, true, new BitSet());
        }
        SolveContext brief =
                context.aside().within(FIRST_TIME_SHARE * context.remaining()).withinSearchNodes(FIRST_SEARCH_NODES);
        var first =
                new GoalProgramming(StoppableVolume.capped(instance, context), goals, brief, IncumbentListener.NONE);
        first.solve();
        var unused = new BitSet();
        unused.set(0, instance.nodeCount());
        first.plan().shares().forEach(share -> unused.clear(share.node()));
        return solve(
                all.stream()
                        .filter(which -> which.isIntact() || !unused.get(which.failed()))
                        .toList(),
                true,
                unused);
    }

    /** Solves some cases, where some nodes may filter only after a failure, and so need no case of their own. */
    private BestEffortResult solve(List<IndexedCase> cases, boolean failures, BitSet reserves) {
        var expansion = new CaseExpansion(instance, cases);
        IndexedInstance stoppable = StoppableVolume.capped(expansion.instance(), context);
        int[] barred = Indices.of(reserves);
        IndexedInstance restricted = stoppable.withAttacks(stoppable.attacks().stream()
                .map(attack -> barred.length > 0 && attack.scenario() < goals.intactScenarios()
                        ? attack.barredAt(barred)
                        : attack)
                .toList());
        var assembly = new FailoverAssembly(instance, expansion, failures);
        boolean exact = reserves.isEmpty();
        var search = new GoalProgramming(
                restricted,
                goals,
                context,
                listener.equals(IncumbentListener.NONE)
                        ? listener
                        : (best, cost, bound) -> listener.improved(best.map(assembly::of), cost, exact ? bound : 0));
        search.solve();

        double[] bounds = worstOfScenarios(expansion.instance(), stoppable);
        boolean[] proven = proven(search, exact);
        for (int p = 0; p < bounds.length; p++) {
            double bound = exact ? search.bound(p) : 0;

            bounds[p] = cases.size() == 1 ? bounds[p] + bound : Math.max(bounds[p], bound / cases.size());
        }
        // An idle NFV might lower a leak that is not proven least, so it stays.
        Decommissioning advice = IntStream.range(0, proven.length).allMatch(p -> proven[p])
                ? Decommissioning.cheapest(restricted, false, search.plan(), call, goals.gap())
                : new Decommissioning(search.plan(), List.of());
        return new BestEffortResult(
                new Decommissioning(assembly.of(advice.plan()), advice.unneeded()),
                bounds,
                proven,
                exact ? search.costBound() : 0);
    }
}

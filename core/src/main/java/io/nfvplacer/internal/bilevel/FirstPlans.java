package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.BottleneckCut;
import io.nfvplacer.internal.bilevel.attacker.LeakUpperBound;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Gives the pool plans from the heuristics of the {@link SingleLevelProgram}. Filters ahead of a bottleneck gain nothing
 * until they remove the whole surplus, so there are two more kinds of plan: those that filter behind the bottlenecks,
 * and those that spend the money on some victims only. Not thread-safe.
 */
final class FirstPlans {
    private static final int MOST_CHOICES_OF_VICTIMS = 16;

    private final StrategyPool pool;
    private final Objective objective;
    private final SolveContext context;
    private final SingleLevelProgram program;
    private final Map<BitSet, Double> valueByIgnored = new HashMap<>();

    FirstPlans(StrategyPool pool, Objective objective, SolveContext context) {
        this.pool = pool;
        this.objective = objective;
        this.context = context;
        program = new SingleLevelProgram(pool.attacker().network());
    }

    /** Starts from a plan for the network. */
    void from(IndexedPlan start) {
        value(new BitSet(), start);
        if (pool.attacker().takesWeakestPaths()) {
            return;
        }
        // Under a penalty alone, if it pays to filter a fraction of every attack, then it pays to filter all.
        if (objective.costWeight() == 0 || Double.isFinite(objective.budget())) {
            filterBehindBottlenecks();
        }
        chooseVictims(start);
    }

    // The attacker fills a bottleneck with the attacks that lose least behind it, so all should lose the same fraction.
    // A first plan tells which fraction the money and the room allow.
    private void filterBehindBottlenecks() {
        var behind = new BitSet();
        var crossing = new BitSet();
        for (BottleneckCut cut : BottleneckCut.all(program.instance(), context)) {
            behind.or(cut.behind());
            crossing.or(cut.crossing());
        }
        if (crossing.isEmpty() || context.shouldStop()) {
            return;
        }
        SingleLevelProgram confined = program.filteringOnlyAt(behind);
        Optional<IndexedPlan> uneven = confined.firstPlan(objective, IndexedPlan.NONE, context);
        uneven.ifPresent(this::examine);
        double fraction = confined.fractionStopped(crossing, uneven.orElse(IndexedPlan.NONE));
        if (fraction > 0 && Tolerance.exceeds(1, fraction) && !context.shouldStop()) {
            confined.scaled(crossing, fraction)
                    .firstPlan(objective, IndexedPlan.NONE, context)
                    .ifPresent(this::examine);
        }
    }

    // Begins by ignoring every victim behind a bottleneck. It then protects one more at a time, as long as that pays.
    private void chooseVictims(IndexedPlan start) {
        BitSet best = LeakUpperBound.throttledVictims(program.instance(), IndexedPlan.NONE, context);
        BitSet ignored;
        do {
            ignored = best;
            for (int victim : Indices.of(ignored)) {
                var fewer = (BitSet) ignored.clone();
                fewer.clear(victim);
                best = value(best, start) > value(fewer, start) ? fewer : best;
            }
        } while (!best.equals(ignored));
    }

    // The objective of a plan that ignores some victims, or infinity once there is no time for another.
    private double value(BitSet ignored, IndexedPlan start) {
        if (valueByIgnored.size() < MOST_CHOICES_OF_VICTIMS && !context.shouldStop()) {
            valueByIgnored.computeIfAbsent(
                    ignored,
                    victims -> program.ignoring(victims)
                            .firstPlan(objective, start, context)
                            .map(this::examine)
                            .orElse(Double.POSITIVE_INFINITY));
        }
        return valueByIgnored.getOrDefault(ignored, Double.POSITIVE_INFINITY);
    }

    private double examine(IndexedPlan plan) {
        Attacker attacker = pool.attacker();
        return pool.examine(attacker.dedicated(plan), checked -> attacker.estimate(checked, context))
                .map(found -> objective.value(found.plan(), pool.instance().catalogue(), found.leak()))
                .orElse(Double.POSITIVE_INFINITY);
    }
}

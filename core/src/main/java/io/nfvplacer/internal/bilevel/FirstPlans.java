package io.nfvplacer.internal.bilevel;

import io.nfvplacer.internal.bilevel.attacker.Attacker;
import io.nfvplacer.internal.bilevel.attacker.LeakUpperBound;
import io.nfvplacer.internal.graph.Indices;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.Objective;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives the pool plans from the heuristics of the {@link SingleLevelProgram}. Behind a bottleneck, a victim gains
 * nothing until the whole surplus is filtered, so money is better spent on some such victims than spread over all.
 * They are chosen greedily. Not thread-safe.
 */
final class FirstPlans {
    private static final int MOST_PLANS = 16;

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
        if (valueByIgnored.size() < MOST_PLANS && !context.shouldStop()) {
            valueByIgnored.computeIfAbsent(ignored, victims -> examine(program.ignoring(victims), start));
        }
        return valueByIgnored.getOrDefault(ignored, Double.POSITIVE_INFINITY);
    }

    private double examine(SingleLevelProgram part, IndexedPlan start) {
        Attacker attacker = pool.attacker();
        return part.firstPlan(objective, start, context)
                .flatMap(plan -> pool.examine(attacker.dedicated(plan), checked -> attacker.estimate(checked, context)))
                .map(found -> objective.value(found.plan(), pool.instance().catalogue(), found.leak()))
                .orElse(Double.POSITIVE_INFINITY);
    }
}

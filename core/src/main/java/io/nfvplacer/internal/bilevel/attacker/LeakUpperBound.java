package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.MaxFlow;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.spi.Monitor;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Bounds the node-arc leak without a solver. No victim gets more than the maximum flow from its attackers' sources, nor
 * more than their lightest paths let through. With one victim and no filters, that is exact.
 */
public final class LeakUpperBound {
    private LeakUpperBound() {}

    static double of(IndexedInstance instance, List<LeakingAttack> leakingAttacks, Monitor monitor) {
        double sum = 0;
        for (var victim : byVictim(leakingAttacks).entrySet()) {
            sum += atVictim(instance, victim.getKey(), victim.getValue(), monitor);
        }
        return sum;
    }

    /** The victims to which the network cannot carry all that a plan's weakest paths let through. */
    public static BitSet throttledVictims(IndexedInstance instance, IndexedPlan plan, Monitor monitor) {
        var throttled = new BitSet();
        byVictim(LeakingAttack.against(instance, plan)).forEach((victim, attacks) -> {
            double passing = attacks.stream().mapToDouble(LeakingAttack::most).sum();
            throttled.set(victim, Tolerance.exceeds(passing, atVictim(instance, victim, attacks, monitor)));
        });
        return throttled;
    }

    private static Map<Integer, List<LeakingAttack>> byVictim(List<LeakingAttack> leakingAttacks) {
        return leakingAttacks.stream()
                .collect(
                        Collectors.groupingBy(leaking -> leaking.attack().target(), TreeMap::new, Collectors.toList()));
    }

    private static double atVictim(
            IndexedInstance instance, int victim, List<LeakingAttack> leakingAttacks, Monitor monitor) {
        double most = 0;
        double leastLoss = Double.POSITIVE_INFINITY;
        for (LeakingAttack leaking : leakingAttacks) {
            most += leaking.most();
            leastLoss = Math.min(leastLoss, leaking.filtering()[victim]);
        }
        double arriving = Math.min(most + leastLoss, instance.forwarding(victim));
        // A small network is always worth the moment that it takes, even once the time is up.
        Monitor patience = instance.nodeCount() < 1000 ? Monitor.NONE : monitor;
        if (!patience.shouldStop()) {
            arriving = network(instance, leakingAttacks)
                    .send(2 * instance.nodeCount(), 2 * victim + 1, arriving, patience);
        }
        return Math.max(0, arriving - leastLoss);
    }

    // Traffic enters v at 2v and leaves it from 2v + 1.
    private static MaxFlow network(IndexedInstance instance, List<LeakingAttack> leakingAttacks) {
        Digraph graph = instance.graph();
        var flow = new MaxFlow(2 * graph.nodeCount() + 1, 0);
        for (int v = 0; v < graph.nodeCount(); v++) {
            flow.addArc(2 * v, 2 * v + 1, instance.forwarding(v));
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            flow.addArc(2 * graph.tail(arc) + 1, 2 * graph.head(arc), graph.bandwidth(arc));
        }
        for (LeakingAttack leaking : leakingAttacks) {
            int source = leaking.attack().source();
            // The victim's filter is subtracted later, also where the victim is the source.
            double filtered = source == leaking.attack().target() ? 0 : leaking.filtering()[source];
            flow.addArc(2 * graph.nodeCount(), 2 * source, leaking.attack().volume() - filtered);
        }
        return flow;
    }
}

package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Bounds the node-arc leak without a solver. No victim gets more than its attacks' lightest paths let through, nor more
 * than crosses its {@link BottleneckCut} and survives the filters behind it. With one victim and no filters, that is
 * exact.
 */
public final class LeakUpperBound {
    private LeakUpperBound() {}

    /** An attack as an item of a knapsack: to deliver its most, it takes this much of a cut's capacity. */
    private record Item(double delivered, double taken) {}

    static double of(IndexedInstance instance, List<LeakingAttack> leakingAttacks, Monitor monitor) {
        double sum = 0;
        for (List<LeakingAttack> attacks : LeakingAttack.byVictim(leakingAttacks)) {
            sum += atVictim(instance, attacks, monitor);
        }
        return sum;
    }

    /** The victims to which the network cannot carry all that a plan's weakest paths let through. */
    public static BitSet throttledVictims(IndexedInstance instance, IndexedPlan plan, Monitor monitor) {
        var throttled = new BitSet();
        for (List<LeakingAttack> attacks : LeakingAttack.byVictim(LeakingAttack.against(instance, plan))) {
            double passing = attacks.stream().mapToDouble(LeakingAttack::most).sum();
            throttled.set(
                    attacks.get(0).attack().target(), Tolerance.exceeds(passing, atVictim(instance, attacks, monitor)));
        }
        return throttled;
    }

    private static double atVictim(IndexedInstance instance, List<LeakingAttack> attacks, Monitor monitor) {
        int victim = attacks.get(0).attack().target();
        double most = 0;
        double leastLoss = Double.POSITIVE_INFINITY;
        for (LeakingAttack leaking : attacks) {
            most += leaking.most();
            leastLoss = Math.min(leastLoss, leaking.filtering()[victim]);
        }
        double bound = Math.min(most, instance.forwarding(victim) - leastLoss);
        // A small network is always worth the moment that it takes, even once the time is up.
        Monitor patience = instance.nodeCount() < 1000 ? Monitor.NONE : monitor;
        BottleneckCut cut = BottleneckCut.of(instance, attacks, patience).orElse(null);
        if (cut != null) {
            bound = Math.min(bound, Math.min(cut.flow() - leastLoss, across(instance, cut, attacks)));
        }
        return Math.max(0, bound);
    }

    // Dantzig's knapsack bound: an attack that delivers anything also brings across what is filtered behind the cut.
    private static double across(IndexedInstance instance, BottleneckCut cut, List<LeakingAttack> attacks) {
        var paths = new PathConstraints(instance);
        List<Item> items = new ArrayList<>();
        double delivered = 0;
        for (LeakingAttack leaking : attacks) {
            if (cut.crossing().get(leaking.index())) {
                double[] behind = new double[instance.nodeCount()];
                Arrays.setAll(behind, v -> cut.behind().get(v) ? leaking.filtering()[v] : 0);
                double loss = paths.weakestPath(leaking.index(), behind).weight();
                items.add(new Item(leaking.most(), leaking.most() + loss));
            } else {
                delivered += leaking.most();
            }
        }
        items.sort(Comparator.comparingDouble(item -> item.taken() / item.delivered()));
        double room = cut.capacity();
        for (Item item : items) {
            double taken = Math.min(room, item.taken());
            delivered += taken * (item.delivered() / item.taken());
            room -= taken;
        }
        return delivered;
    }
}

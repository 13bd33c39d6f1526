package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.MaxFlow;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.spi.Monitor;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The minimum cut, in bandwidths and forwarding capacities, between one victim and the sources of its attacks. Of all
 * such cuts it is the farthest from the victim.
 *
 * @param flow the most that the network carries to the victim, with no filters but those at the sources
 * @param capacity that of the links and nodes in the cut
 * @param crossing the attacks that must cross the cut. The others start behind it.
 * @param behind the nodes that filter what has crossed
 */
public record BottleneckCut(double flow, double capacity, BitSet crossing, BitSet behind) {
    /** The cuts that hold back some attack when nothing is filtered. */
    public static List<BottleneckCut> all(IndexedInstance instance, Monitor monitor) {
        return LeakingAttack.byVictim(LeakingAttack.against(instance, IndexedPlan.NONE)).stream()
                .flatMap(attacks -> of(instance, attacks, monitor).stream())
                .filter(cut -> !cut.crossing().isEmpty())
                .toList();
    }

    /** The cut of some attacks on one victim, unless the monitor says to stop. */
    static Optional<BottleneckCut> of(IndexedInstance instance, List<LeakingAttack> attacks, Monitor monitor) {
        if (monitor.shouldStop()) {
            return Optional.empty();
        }
        MaxFlow network = network(instance, attacks);
        int victim = attacks.get(0).attack().target();
        double flow = network.send(2 * instance.nodeCount(), 2 * victim + 1, Double.POSITIVE_INFINITY, monitor);
        if (Double.isInfinite(flow)) {
            return Optional.empty();
        }
        Digraph graph = instance.graph();
        double capacity = 0;
        var behind = new BitSet();
        for (int v = 0; v < graph.nodeCount(); v++) {
            behind.set(v, !network.isOnSourceSide(2 * v + 1));
            capacity += behind.get(v) && network.isOnSourceSide(2 * v) ? instance.forwarding(v) : 0;
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            boolean cut = !behind.get(graph.tail(arc)) && !network.isOnSourceSide(2 * graph.head(arc));
            capacity += cut ? graph.bandwidth(arc) : 0;
        }
        var crossing = new BitSet();
        attacks.forEach(leaking -> crossing.set(
                leaking.index(), network.isOnSourceSide(2 * leaking.attack().source())));
        return Optional.of(new BottleneckCut(flow, capacity, crossing, behind));
    }

    // Traffic enters v at 2v and leaves it from 2v + 1.
    private static MaxFlow network(IndexedInstance instance, List<LeakingAttack> attacks) {
        Digraph graph = instance.graph();
        var flow = new MaxFlow(2 * graph.nodeCount() + 1, 0);
        for (int v = 0; v < graph.nodeCount(); v++) {
            flow.addArc(2 * v, 2 * v + 1, instance.forwarding(v));
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            flow.addArc(2 * graph.tail(arc) + 1, 2 * graph.head(arc), graph.bandwidth(arc));
        }
        for (LeakingAttack leaking : attacks) {
            int source = leaking.attack().source();
            // The victim's filter is left to the caller, also where the victim is the source.
            double filtered = source == leaking.attack().target() ? 0 : leaking.filtering()[source];
            flow.addArc(2 * graph.nodeCount(), 2 * source, leaking.attack().volume() - filtered);
        }
        return flow;
    }
}

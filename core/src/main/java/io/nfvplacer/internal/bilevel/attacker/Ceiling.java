package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.scenario.MaxFlow;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Bounds the node-arc leak without a solver. No victim gets more than the maximum flow from its attackers' sources, nor
 * more than their lightest paths let through. With one victim and no filters, that is exact.
 */
final class Ceiling {
    private Ceiling() {}

    static double of(IndexedInstance instance, List<Threat> threats, Monitor monitor) {
        Map<Integer, List<Threat>> byVictim = new TreeMap<>();
        for (Threat threat : threats) {
            byVictim.computeIfAbsent(threat.attack().target(), t -> new ArrayList<>())
                    .add(threat);
        }
        double sum = 0;
        for (var victim : byVictim.entrySet()) {
            sum += atVictim(instance, victim.getKey(), victim.getValue(), monitor);
        }
        return sum;
    }

    private static double atVictim(IndexedInstance instance, int victim, List<Threat> threats, Monitor monitor) {
        double most = 0;
        double leastToll = Double.POSITIVE_INFINITY;
        for (Threat threat : threats) {
            most += threat.most();
            leastToll = Math.min(leastToll, threat.filtering()[victim]);
        }
        double arriving = Math.min(most + leastToll, instance.forwarding(victim));
        // A small network is always worth the moment that it takes, even once the time is up.
        Monitor patience = instance.nodeCount() < 1000 ? Monitor.NONE : monitor;
        if (!patience.shouldStop()) {
            arriving = network(instance, threats).send(2 * instance.nodeCount(), 2 * victim + 1, arriving, patience);
        }
        return Math.max(0, arriving - leastToll);
    }

    // Traffic enters v at 2v and leaves it from 2v + 1.
    private static MaxFlow network(IndexedInstance instance, List<Threat> threats) {
        Digraph graph = instance.graph();
        var flow = new MaxFlow(2 * graph.nodeCount() + 1);
        for (int v = 0; v < graph.nodeCount(); v++) {
            flow.addArc(2 * v, 2 * v + 1, instance.forwarding(v));
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            flow.addArc(2 * graph.tail(arc) + 1, 2 * graph.head(arc), graph.bandwidth(arc));
        }
        for (Threat threat : threats) {
            int source = threat.attack().source();
            flow.addArc(2 * graph.nodeCount(), 2 * source, threat.attack().volume() - threat.filtering()[source]);
        }
        return flow;
    }
}

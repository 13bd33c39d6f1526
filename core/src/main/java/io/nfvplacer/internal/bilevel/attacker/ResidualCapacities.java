package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.Arrays;

/** What is left of the bandwidths and forwarding capacities while a routing is built. Not thread-safe. */
final class ResidualCapacities {
    private final Digraph graph;
    private final double[] arcs;
    private final double[] nodes;

    ResidualCapacities(IndexedInstance instance) {
        graph = instance.graph();
        arcs = new double[graph.arcCount()];
        nodes = new double[graph.nodeCount()];
        Arrays.setAll(arcs, graph::bandwidth);
        Arrays.setAll(nodes, instance::forwarding);
    }

    /** How much more can cross an arc and enter its head. */
    double across(int arc) {
        return Math.min(arcs[arc], nodes[graph.head(arc)]);
    }

    /** How much more can enter a node. */
    double into(int v) {
        return nodes[v];
    }

    /** Sends as much of an amount across an arc as fits, and returns how much that is. */
    double cross(int arc, double amount) {
        double sent = enter(graph.head(arc), Math.min(amount, arcs[arc]));
        arcs[arc] -= sent;
        return sent;
    }

    /** Sends as much of an amount into a node as fits, and returns how much that is. */
    double enter(int v, double amount) {
        double sent = Math.min(amount, nodes[v]);
        nodes[v] -= sent;
        return sent;
    }
}

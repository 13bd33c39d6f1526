package io.nfvplacer.internal.bilevel.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** One attack, or several merged ones, at a node. Mutable. */
final class SupportNode {
    final int id;

    /** The id of the visit at which these attacks end. */
    final int victim;

    /** The claim on the node's forwarding capacity. */
    final CapacityShare entry;

    /** The claims on the arcs into the node, by the id of the visit that they leave. */
    final SortedMap<Integer, CapacityShare> arrivals = new TreeMap<>();

    final List<FilteringLoss.Filter> filters = new ArrayList<>();

    /** The volume of the attacks that start here. */
    double injected;

    /** The volume of all attacks that come here. */
    double volume;

    SupportNode(int id, int victim, CapacityShare entry) {
        this.id = id;
        this.victim = victim;
        this.entry = entry;
    }
}

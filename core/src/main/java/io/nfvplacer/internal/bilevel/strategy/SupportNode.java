package io.nfvplacer.internal.bilevel.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A node in the support of a routing, for one attack or several merged ones. Mutable. */
final class SupportNode {
    final int id;

    /** The id of the support node at which these attacks end. */
    final int victim;

    /** The share of the node's forwarding capacity. */
    final CapacityShare entry;

    /** The shares of the arcs into the node, by the id of their tail. */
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

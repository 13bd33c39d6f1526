package io.nfvplacer;

import java.util.List;

/**
 * The route of an attack on which the least is filtered.
 *
 * @param attack the attack's id
 * @param nodes the node ids from source to victim
 * @param filtered the traffic filtered along it
 */
public record WeakestPath(String attack, List<String> nodes, double filtered) {
    /** Copies the nodes. */
    public WeakestPath {
        nodes = List.copyOf(nodes);
    }
}

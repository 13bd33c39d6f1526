package io.nfvplacer;

import java.util.List;

/**
 * Filtering capacity at a node that is dedicated to one attack.
 *
 * @param attack the attack's id
 * @param node the node's id
 * @param capacity the traffic filtered
 * @param path in {@link Model#ARC_PATH}, the node ids of the one path that the capacity serves; otherwise empty
 */
public record Filtering(String attack, String node, double capacity, List<String> path) {
    /** Copies the path. */
    public Filtering {
        path = List.copyOf(path);
    }

    /** Capacity that serves every route of the attack. */
    public Filtering(String attack, String node, double capacity) {
        this(attack, node, capacity, List.of());
    }
}

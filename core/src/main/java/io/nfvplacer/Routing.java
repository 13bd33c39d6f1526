package io.nfvplacer;

import java.util.List;

/**
 * How one attack travels in the attacker's worst routing.
 *
 * @param attack the attack's id
 * @param sent the traffic that it injects, at most its volume
 * @param leak the traffic that gets past every filter
 * @param flows the traffic on each link that it uses
 */
public record Routing(String attack, double sent, double leak, List<Flow> flows) {
    /** Copies the flows. */
    public Routing {
        flows = List.copyOf(flows);
    }

    /**
     * Traffic from one node to its neighbour, over all links between them.
     *
     * @param from the id of the sending node
     * @param to the id of the receiving node
     * @param volume the traffic
     */
    public record Flow(String from, String to, double volume) {}
}

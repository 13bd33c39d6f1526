package io.nfvplacer;

import java.util.List;

/**
 * An attack with traffic but no route to its victim. A result does nothing about it. Since the attack was observed, the
 * topology is most likely wrong.
 *
 * @param attack the attack's id
 * @param oneWayLinks the fewest one-way links that would give the attack a route if they were two-way; empty if no such
 *     links would
 * @param explanation the cause and the remedy, in words
 */
public record UnreachableAttack(String attack, List<Link> oneWayLinks, String explanation) {
    /** Copies the links. */
    public UnreachableAttack {
        oneWayLinks = List.copyOf(oneWayLinks);
    }
}

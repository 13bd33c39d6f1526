package io.nfvplacer.operations.flow;

import io.nfvplacer.Attack;
import java.util.List;
import java.util.Map;

/**
 * What a {@link FlowMeter} found.
 *
 * @param attacks with their ids
 * @param prefixes each attack's, by its id
 * @param records how many were read
 * @param summary what was counted, and what was left out for a reason that needs no action
 * @param doubts every sign that the attacks may be larger or smaller than they were counted
 * @param silentRouters the addresses of the routers by which traffic may enter, and which sent no record
 * @param silentNodes the nodes of those routers
 * @param mayBeCut whether a file showed a sign that its end is missing
 */
public record Measurement(
        List<Attack> attacks,
        Map<String, List<String>> prefixes,
        long records,
        List<String> summary,
        List<String> doubts,
        List<String> silentRouters,
        List<String> silentNodes,
        boolean mayBeCut) {
    /** How the doubt ends that there were no flows at all. */
    public static final String IF_NO_FLOWS =
            ". If that is not the end of an attack, check the collector: a plan for this table stops every filter.";
}

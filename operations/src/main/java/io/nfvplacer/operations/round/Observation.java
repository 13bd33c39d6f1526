package io.nfvplacer.operations.round;

import io.nfvplacer.Attack;
import io.nfvplacer.operations.flow.MeterSettings;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What one window's flow records showed. Nodes are named as in the operator's tables.
 *
 * @param attacks with their ids, and with the headroom in their volumes
 * @param prefixes by the attack's id
 * @param incomplete whether a file was missing or cut short, or no record came at all, so that any attack may be missing
 */
public record Observation(
        List<Attack> attacks,
        Map<String, List<String>> prefixes,
        List<String> silentRouters,
        Set<String> silentNodes,
        boolean incomplete,
        long records,
        MeterSettings settings) {
    /** The fewest bytes that a packet was counted as, if that was set. */
    OptionalInt packetSize() {
        return settings.packetSize() == 0 ? OptionalInt.empty() : OptionalInt.of(settings.packetSize());
    }
}

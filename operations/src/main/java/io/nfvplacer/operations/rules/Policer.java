package io.nfvplacer.operations.rules;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * What one node hands to its filters of one class of traffic.
 *
 * @param exceptKinds for a class without a kind, the kinds of its victim that are classes of their own
 * @param rate in Mbps
 * @param packetRate in packets a second
 * @param types the part of the rate that each NFV type takes; empty where any filter takes any traffic
 */
public record Policer(
        String node,
        TrafficClass traffic,
        List<String> exceptKinds,
        List<String> prefixes,
        double rate,
        OptionalLong packetRate,
        Map<String, Double> types) {}

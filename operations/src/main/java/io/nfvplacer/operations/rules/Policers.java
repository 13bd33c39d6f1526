package io.nfvplacer.operations.rules;

import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Placement;
import io.nfvplacer.operations.rollout.Counts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Turns a plan's filtering into one policer for each node and class, whose rate is the sum of the class's shares there.
 * On any routing, a class then leaks no more than the plan's weakest paths let through; docs/operations.md has the proof.
 */
public final class Policers {
    private static final double BITS_IN_MEGABIT = 1e6;

    private final Instance instance;
    private final boolean byKind;
    private final ClassPrefixes prefixes;
    private final OptionalInt packetSize;

    /**
     * Sorts the attacks into classes.
     *
     * @param instance with attacks that all come together
     * @param prefixes by the attack's id
     * @param packetSize the fewest bytes that a packet was counted as
     * @param clashes told of a prefix that two victims list
     */
    public Policers(
            Instance instance, Map<String, List<String>> prefixes, OptionalInt packetSize, Consumer<String> clashes) {
        this.instance = instance;
        this.packetSize = packetSize;
        byKind = instance.nfvTypes().stream().anyMatch(type -> type.handles().isPresent());
        this.prefixes = new ClassPrefixes(instance.attacks(), prefixes, byKind, clashes);
    }

    /** The policers of some filters, node by node and the most important first. Other attacks' shares are skipped. */
    public List<Policer> of(List<Filtering> filtering, List<Placement> filters) {
        Map<String, TrafficClass> classes = new HashMap<>();
        instance.attacks().forEach(attack -> classes.put(attack.id(), TrafficClass.of(attack, byKind)));
        Map<String, Map<TrafficClass, Double>> rates = new HashMap<>();
        for (Filtering share : filtering) {
            TrafficClass traffic = classes.get(share.attack());
            if (traffic != null) {
                rates.computeIfAbsent(share.node(), first -> new TreeMap<>())
                        .merge(traffic, share.capacity(), Double::sum);
            }
        }
        Counts counts = Counts.of(filters);
        return instance.nodes().stream()
                .flatMap(node -> at(node.id(), rates.getOrDefault(node.id(), Map.of()), counts).stream())
                .toList();
    }

    private List<Policer> at(String node, Map<TrafficClass, Double> rates, Counts filters) {
        var shares = new TypeShares(instance.nfvTypes(), type -> filters.get(node, type));
        rates.forEach((traffic, rate) -> shares.take(traffic.kind(), rate));
        List<Policer> policers = new ArrayList<>();
        rates.forEach((traffic, exact) -> {
            double rate = wholeBits(exact);
            if (rate > 0 && !prefixes.of(traffic).isEmpty()) {
                Map<String, Double> types = byKind ? shares.fractions(traffic.kind()) : new LinkedHashMap<>();
                types.replaceAll((type, fraction) -> wholeBits(fraction * rate));
                policers.add(new Policer(
                        node,
                        traffic,
                        prefixes.exceptKinds(traffic),
                        prefixes.of(traffic),
                        rate,
                        packetRate(rate),
                        Collections.unmodifiableMap(types)));
            }
        });
        return policers;
    }

    private OptionalLong packetRate(double rate) {
        return packetSize.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(
                        (long) Math.ceil(Math.rint(rate * BITS_IN_MEGABIT) / Byte.SIZE / packetSize.getAsInt()));
    }

    private static double wholeBits(double mbps) {
        return Math.rint(mbps * BITS_IN_MEGABIT) / BITS_IN_MEGABIT;
    }
}

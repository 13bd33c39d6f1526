package io.nfvplacer.operations.flow;

import io.nfvplacer.Attack;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.operations.flow.PrefixTable.Prefix;
import io.nfvplacer.operations.flow.RouterTable.Router;
import io.nfvplacer.operations.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The bytes to each prefix, by ingress node and vector. Its size depends on the tables, and not on the records. */
final class TrafficMatrix {
    private static final AttackVector[] VECTORS = AttackVector.values();

    private final List<Prefix> prefixes;
    private final MeterSettings settings;
    private final List<String> ingresses;
    private final SparseSums[] byPrefix;
    private long entries;

    TrafficMatrix(RouterTable routers, PrefixTable table, MeterSettings settings) {
        this.settings = settings;
        prefixes = table.all();
        ingresses = routers.all().stream().map(Router::node).distinct().sorted().toList();
        byPrefix = Stream.generate(SparseSums::new).limit(prefixes.size()).toArray(SparseSums[]::new);
    }

    @SuppressWarnings("EnumOrdinal") // The key never leaves this class.
    void add(String ingress, Prefix prefix, AttackVector vector, double bytes, Supplier<Place> place) {
        int key = Collections.binarySearch(ingresses, ingress) * VECTORS.length + vector.ordinal();
        if (bytes > 0 && byPrefix[prefix.index()].add(key, bytes)) {
            InputLimit.TRAFFIC_SUMS.check(++entries, place);
        }
    }

    /** With named victims, only their traffic was added, so every prefix passes. */
    boolean isVictim(Prefix prefix) {
        return settings.threshold().isEmpty()
                || settings.mbps(bytes(prefix)) > settings.threshold().getAsDouble();
    }

    double toVictims() {
        return victims().mapToDouble(this::bytes).sum();
    }

    List<Attack> attacks() {
        Map<String, SparseSums> byTarget = new TreeMap<>();
        victims()
                .forEach(prefix -> byTarget.computeIfAbsent(prefix.node(), node -> new SparseSums())
                        .addAll(byPrefix[prefix.index()]));
        InputLimit.ATTACKS.check(
                byTarget.values().stream().mapToLong(SparseSums::size).sum(), () -> Place.of("the flow records"));
        List<Attack> attacks = new ArrayList<>();
        byTarget.forEach((target, sums) -> {
            for (int i = 0; i < sums.size(); i++) {
                String source = ingresses.get(sums.key(i) / VECTORS.length);
                Attack attack = Attack.of(source, target, settings.volume(sums.sum(i)));
                attacks.add(settings.kinds() ? attack.withKind(VECTORS[sums.key(i) % VECTORS.length].kind()) : attack);
            }
        });
        return attacks;
    }

    /** The victims and their traffic or, if there is none, how near the busiest prefix came. */
    String describeVictims() {
        Comparator<Prefix> byTraffic = Comparator.comparingDouble(this::bytes);
        if (toVictims() > 0) {
            List<?> named = settings.victims().isEmpty()
                    ? victims().sorted(byTraffic.reversed()).map(Prefix::block).toList()
                    : settings.victims();
            return Words.number(settings.mbps(toVictims())) + " Mbps to "
                    + Names.list(named.stream().map(String::valueOf).toList()) + ".";
        }
        Prefix busiest = Collections.max(prefixes, byTraffic);
        return bytes(busiest) == 0
                ? "no traffic to a victim."
                : "no prefix is above the threshold; the busiest is " + busiest.block() + " with "
                        + Words.number(settings.mbps(bytes(busiest))) + " Mbps.";
    }

    private Stream<Prefix> victims() {
        return prefixes.stream().filter(this::isVictim);
    }

    private double bytes(Prefix prefix) {
        return byPrefix[prefix.index()].total();
    }
}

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The bytes to each prefix, by ingress node and vector. Its size depends on the tables, and not on the records. */
final class TrafficMatrix {
    private record AttackKey(String source, String target, AttackVector vector) {}

    private static final AttackVector[] VECTORS = AttackVector.values();

    private final List<Prefix> prefixes;
    private final MeterSettings settings;
    private final List<String> ingresses;
    private final Map<String, Integer> ingressIndex = new HashMap<>();
    private final double[] byPrefix;

    /** The key's digits are the prefix, the ingress node and the vector. */
    private final SparseSums sums = new SparseSums();

    TrafficMatrix(RouterTable routers, PrefixTable table, MeterSettings settings) {
        this.settings = settings;
        prefixes = table.all();
        ingresses = routers.all().stream().map(Router::node).distinct().toList();
        ingresses.forEach(node -> ingressIndex.put(node, ingressIndex.size()));
        byPrefix = new double[prefixes.size()];
    }

    @SuppressWarnings("EnumOrdinal") // The key never leaves this class.
    void add(String ingress, Prefix prefix, AttackVector vector, double bytes, Supplier<Place> place) {
        long route = (long) prefix.index() * ingresses.size() + Objects.requireNonNull(ingressIndex.get(ingress));
        byPrefix[prefix.index()] += bytes;
        if (bytes > 0 && sums.add(route * VECTORS.length + vector.ordinal(), bytes)) {
            InputLimit.TRAFFIC_SUMS.check(sums.size(), place);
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
        Set<Prefix> victims = victims().collect(Collectors.toSet());
        Map<AttackKey, Double> byAttack = new TreeMap<>(Comparator.comparing(AttackKey::target)
                .thenComparing(AttackKey::source)
                .thenComparing(AttackKey::vector));
        sums.forEach((key, bytes) -> {
            long route = key / VECTORS.length;
            Prefix prefix = prefixes.get((int) (route / ingresses.size()));
            if (victims.contains(prefix)) {
                String source = ingresses.get((int) (route % ingresses.size()));
                byAttack.merge(
                        new AttackKey(source, prefix.node(), VECTORS[(int) (key % VECTORS.length)]),
                        bytes,
                        Double::sum);
                InputLimit.ATTACKS.check(byAttack.size(), () -> Place.of("the flow records"));
            }
        });
        List<Attack> attacks = new ArrayList<>();
        byAttack.forEach((key, bytes) -> {
            Attack attack = Attack.of(key.source(), key.target(), settings.volume(bytes));
            attacks.add(settings.kinds() ? attack.withKind(key.vector().kind()) : attack);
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
        return byPrefix[prefix.index()];
    }
}

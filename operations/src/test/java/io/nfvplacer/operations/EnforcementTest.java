package io.nfvplacer.operations;

import static org.assertj.core.api.Assertions.assertThat;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sends the traffic of random plans over random routings, through routers that know only the rules. */
class EnforcementTest {
    private static final List<String> KINDS = List.of("dns", "syn", "");
    /** The second lies within the first. Each has an address that is in no longer prefix. */
    private static final List<String> PREFIXES =
            List.of("10.0.0.0/16", "10.0.7.0/24", "192.0.2.0/25", "2001:db8::/32", "2001:db8:1::/48", "10.9.9.9/32");

    private static final Map<String, IPAddress> BLOCKS = new HashMap<>();

    /** What a router can see of some traffic. */
    private record Packets(IPAddress destination, String kind) {}

    @Test
    void noRoutingLeaksMoreThanThePlanStates() {
        int leaky = 0;
        for (int seed = 0; seed < 80; seed++) {
            var random = new Random(seed);
            Map<String, List<String>> prefixes = new LinkedHashMap<>();
            Instance instance = draw(random, prefixes);
            Options options = Options.defaults().withGap(0.2);
            Solution solution = Placer.solve(instance, options.withBudget(1 + random.nextInt(12)));
            String table = prefixes.entrySet().stream()
                    .map(row -> row.getKey() + "," + String.join(" ", row.getValue()))
                    .collect(Collectors.joining("\n", "id,prefixes\n", "\n"));
            Rules rules = RuleWriter.of(Incident.text("attacks.csv", table)).write(instance, solution);

            assertFiltersTakeTheirRates(instance, solution, rules);
            for (int routing = 0; routing < 25; routing++) {
                assertThat(leak(instance, prefixes, rules, random))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(solution.leak() + 1e-3);
            }
            leaky += solution.leak() > 0 ? 1 : 0;
        }
        assertThat(leaky).isBetween(15, 65);
    }

    private static Instance draw(Random random, Map<String, List<String>> prefixes) {
        int nodes = 4 + random.nextInt(4);
        var builder = Instance.builder().nfvType(NfvType.of("any", 10, 1).withResource("cpu", 1));
        if (random.nextBoolean()) {
            builder.nfvType(NfvType.of("dns", 25, 1).withResource("cpu", 1).withHandles(List.of("dns")));
        }
        for (int v = 0; v < nodes; v++) {
            builder.node(Node.of("n" + v).withResource("cpu", random.nextInt(4)));
            for (int link = 0; v > 0 && link <= random.nextInt(2); link++) {
                builder.link("n" + v, "n" + random.nextInt(v));
            }
        }
        // Victim i has the prefixes i and i + 3. Two victims may be two priorities behind one node.
        int[] homes = random.ints(3, 0, nodes).toArray();
        for (int k = 3 + random.nextInt(4); k > 0; k--) {
            int victim = random.nextInt(3);
            String kind = KINDS.get(random.nextInt(KINDS.size()));
            Attack attack = Attack.of("n" + random.nextInt(nodes), "n" + homes[victim], 1 + random.nextInt(14))
                    .withId("a" + k)
                    .withPriority(victim + 1);
            builder.attack(kind.isEmpty() ? attack : attack.withKind(kind));
            prefixes.put("a" + k, List.of(PREFIXES.get(victim + 3 * random.nextInt(2))));
        }
        return builder.build();
    }

    private static void assertFiltersTakeTheirRates(Instance instance, Solution solution, Rules rules) {
        for (Node node : instance.nodes()) {
            for (NfvType type : instance.nfvTypes()) {
                double load = 0;
                for (Rule rule : rules.at(node.id()).all()) {
                    double part = instance.nfvTypes().size() == 1
                            ? rule.rate()
                            : rule.types().getOrDefault(type.id(), 0.0);
                    assertThat(part == 0
                                    || type.handles().isEmpty()
                                    || rule.kind().equals(Optional.of("dns")))
                            .isTrue();
                    load += part;
                }
                long filters = solution.placement().stream()
                        .filter(entry ->
                                entry.node().equals(node.id()) && entry.type().equals(type.id()))
                        .mapToLong(Placement::count)
                        .sum();
                assertThat(load).isLessThanOrEqualTo(filters * type.filteringCapacity() + 1e-3);
            }
        }
    }

    private static double leak(Instance instance, Map<String, List<String>> prefixes, Rules rules, Random random) {
        Map<Rule, Double> tokens = new LinkedHashMap<>();
        rules.all().forEach(rule -> tokens.put(rule, rule.rate()));
        double leak = 0;
        for (String target :
                instance.attacks().stream().map(Attack::target).distinct().toList()) {
            Map<String, Map<Packets, Double>> waiting = new HashMap<>();
            instance.nodes().forEach(node -> waiting.put(node.id(), new LinkedHashMap<>()));
            for (Attack attack : instance.attacks()) {
                if (attack.target().equals(target)) {
                    var packets = new Packets(
                            block(prefixes.get(attack.id()).get(0)).getLower().withoutPrefixLength(),
                            attack.kind().orElse("gre"));
                    waiting.get(attack.source()).merge(packets, attack.volume(), Double::sum);
                }
            }
            List<String> order = awayFrom(target, instance, random);
            for (int i = order.size() - 1; i >= 0; i--) {
                String node = order.get(i);
                List<String> hops = neighbours(instance, node)
                        .filter(order.subList(0, i)::contains)
                        .toList();
                List<Packets> arrivals = new ArrayList<>(waiting.get(node).keySet());
                Collections.shuffle(arrivals, random);
                for (Packets packets : arrivals) {
                    double left = police(node, packets, waiting.get(node).get(packets), tokens);
                    if (i == 0) {
                        leak += left;
                    } else {
                        double part = random.nextBoolean() ? left : left * random.nextDouble();
                        waiting.get(hops.get(random.nextInt(hops.size()))).merge(packets, part, Double::sum);
                        waiting.get(hops.get(random.nextInt(hops.size()))).merge(packets, left - part, Double::sum);
                    }
                }
            }
        }
        return leak;
    }

    /** What the one rule that matches lets travel on. */
    private static double police(String node, Packets packets, double volume, Map<Rule, Double> tokens) {
        List<Rule> matching = tokens.keySet().stream()
                .filter(rule -> rule.node().equals(node))
                .filter(rule -> rule.kind()
                        .map(packets.kind()::equals)
                        .orElse(!rule.exceptKinds().contains(packets.kind())))
                .filter(rule -> rule.prefixes().stream()
                        .anyMatch(prefix -> block(prefix).contains(packets.destination())))
                .toList();
        assertThat(matching).hasSizeLessThan(2);
        double conforming = matching.isEmpty() ? 0 : Math.min(volume, tokens.get(matching.get(0)));
        matching.forEach(rule -> tokens.merge(rule, -conforming, Double::sum));
        return volume - conforming;
    }

    /** A random order of the nodes in which each but the first has an earlier neighbour. */
    private static List<String> awayFrom(String target, Instance instance, Random random) {
        List<String> order = new ArrayList<>(List.of(target));
        while (order.size() < instance.nodes().size()) {
            List<String> next = order.stream()
                    .flatMap(node -> neighbours(instance, node))
                    .filter(node -> !order.contains(node))
                    .toList();
            order.add(next.get(random.nextInt(next.size())));
        }
        return order;
    }

    private static Stream<String> neighbours(Instance instance, String node) {
        return instance.links().stream()
                .filter(link -> link.from().equals(node) || link.to().equals(node))
                .map(link -> link.from().equals(node) ? link.to() : link.from());
    }

    private static IPAddress block(String prefix) {
        return BLOCKS.computeIfAbsent(prefix, text -> new IPAddressString(text).getAddress());
    }
}

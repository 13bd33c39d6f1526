package io.nfvplacer.verification.bilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Model;
import io.nfvplacer.Node;
import io.nfvplacer.Routing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The attackers of both models by enumeration, sharing no code and no formulation with the product's. It tries every
 * set of filters that the attacker might choose to overrun, and packs flow on paths for each.
 */
public final class ReferenceAttacker {
    private final Instance instance;
    private final Map<String, Map<String, Double>> bandwidth = new HashMap<>();
    private final Map<String, Double> forwarding = new HashMap<>();
    private final Map<Attack, List<List<String>>> walks = new LinkedHashMap<>();

    public ReferenceAttacker(Instance instance) {
        this.instance = instance;
        for (Node node : instance.nodes()) {
            bandwidth.put(node.id(), new TreeMap<>());
            forwarding.put(node.id(), node.forwardingCapacity().orElse(Double.POSITIVE_INFINITY));
        }
        for (Link link : instance.links()) {
            double width = link.bandwidth().orElse(Double.POSITIVE_INFINITY);
            bandwidth.get(link.from()).merge(link.to(), width, Double::sum);
            if (!instance.directed()) {
                bandwidth.get(link.to()).merge(link.from(), width, Double::sum);
            }
        }
        for (Attack attack : instance.attacks()) {
            walks.put(attack, new ArrayList<>());
            extend(attack, List.of(attack.source()));
        }
    }

    // Every simple path from the source that does not go on past the target.
    private void extend(Attack attack, List<String> path) {
        walks.get(attack).add(path);
        for (String next : bandwidth.get(end(path)).keySet()) {
            if (!path.contains(next) && !end(path).equals(attack.target())) {
                extend(attack, Stream.concat(path.stream(), Stream.of(next)).toList());
            }
        }
    }

    List<List<String>> paths(Attack attack) {
        return walks.get(attack).stream()
                .filter(path -> end(path).equals(attack.target()))
                .toList();
    }

    public double leak(Model model, List<Filtering> filtering) {
        return model == Model.ARC_PATH ? arcPath(filtering) : nodeArc(filtering);
    }

    /** Traffic ends at the victim or in an overrun filter, whose whole capacity is charged. Other filters block it. */
    public double nodeArc(List<Filtering> filtering) {
        Map<List<String>, Double> filtered = new LinkedHashMap<>();
        filtering.stream()
                .filter(entry -> entry.capacity() > 0)
                .forEach(entry -> filtered.merge(List.of(entry.attack(), entry.node()), entry.capacity(), Double::sum));
        return worst(
                filtered,
                (blocked, packing) -> walks.forEach((attack, paths) -> {
                    for (List<String> path : paths) {
                        if (path.stream().noneMatch(node -> blocked.contains(List.of(attack.id(), node)))) {
                            List<String> filter = List.of(attack.id(), end(path));
                            if (end(path).equals(attack.target())) {
                                packing.add(takes(attack, path));
                            } else if (filtered.containsKey(filter)) {
                                Map<Object, Double> takes = takes(attack, path);
                                takes.put(List.of("filter", filter), filtered.get(filter));
                                packing.add(takes);
                            }
                        }
                    }
                }));
    }

    private double arcPath(List<Filtering> filtering) {
        Map<List<?>, Double> filtered = new LinkedHashMap<>();
        filtering.forEach(
                entry -> filtered.merge(List.of(entry.attack(), entry.path()), entry.capacity(), Double::sum));
        return worst(filtered, (blocked, packing) -> {
            for (Attack attack : instance.attacks()) {
                paths(attack).stream()
                        .filter(path -> !blocked.contains(List.of(attack.id(), path)))
                        .forEach(path -> packing.add(takes(attack, path)));
            }
        });
    }

    private static <T> double worst(Map<T, Double> filtered, BiConsumer<Set<T>, PackingLp> fill) {
        List<T> filters = new ArrayList<>(filtered.keySet());
        double worst = 0;
        for (int mask = 0; mask < 1 << filters.size(); mask++) {
            Set<T> blocked = new HashSet<>();
            double charged = 0;
            for (int i = 0; i < filters.size(); i++) {
                if ((mask >> i & 1) == 0) {
                    blocked.add(filters.get(i));
                } else {
                    charged += filtered.get(filters.get(i));
                }
            }
            var packing = new PackingLp();
            fill.accept(blocked, packing);
            worst = Math.max(worst, packing.most() - charged);
        }
        return worst;
    }

    private Map<Object, Double> takes(Attack attack, List<String> path) {
        Map<Object, Double> takes = new LinkedHashMap<>(Map.of(attack, attack.volume()));
        for (int i = 0; i < path.size(); i++) {
            takes.put(path.get(i), forwarding.get(path.get(i)));
            if (i > 0) {
                takes.put(
                        path.subList(i - 1, i + 1),
                        bandwidth.get(path.get(i - 1)).get(path.get(i)));
            }
        }
        return takes;
    }

    /** Asserts that a routing keeps every limit, and in node-arc that each node passes on what its filter leaves. */
    void check(Model model, List<Filtering> filtering, List<Routing> routing) {
        Map<String, Double> entering = new HashMap<>();
        Map<List<String>, Double> carried = new HashMap<>();
        assertThat(routing)
                .extracting(Routing::attack)
                .isEqualTo(instance.attacks().stream().map(Attack::id).toList());
        for (int k = 0; k < routing.size(); k++) {
            Attack attack = instance.attacks().get(k);
            assertThat(routing.get(k).sent()).isBetween(0.0, attack.volume() + 1e-6);
            Map<String, Double> in =
                    new HashMap<>(Map.of(attack.source(), routing.get(k).sent()));
            Map<String, Double> out =
                    new HashMap<>(Map.of(attack.target(), routing.get(k).leak()));
            for (Routing.Flow flow : routing.get(k).flows()) {
                in.merge(flow.to(), flow.volume(), Double::sum);
                out.merge(flow.from(), flow.volume(), Double::sum);
                assertThat(carried.merge(List.of(flow.from(), flow.to()), flow.volume(), Double::sum))
                        .isLessThan(bandwidth.get(flow.from()).get(flow.to()) + 1e-6);
            }
            in.forEach((node, volume) ->
                    assertThat(entering.merge(node, volume, Double::sum)).isLessThan(forwarding.get(node) + 1e-6));
            filtering.stream()
                    .filter(entry -> entry.attack().equals(attack.id()))
                    .forEach(entry -> in.merge(entry.node(), -entry.capacity(), Double::sum));
            for (String node : model == Model.NODE_ARC ? forwarding.keySet() : Set.<String>of()) {
                assertThat(out.getOrDefault(node, 0.0))
                        .isCloseTo(Math.max(0, in.getOrDefault(node, 0.0)), within(1e-6));
            }
        }
    }

    private static String end(List<String> path) {
        return path.get(path.size() - 1);
    }
}

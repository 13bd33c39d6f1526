package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.WeakestPath;
import io.nfvplacer.io.report.Summary.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The tables that summaries share. Nodes and attacks come in the instance's order. */
final class Tables {
    private final Instance instance;
    private final Map<String, String> names = new HashMap<>();

    Tables(Instance instance) {
        this.instance = instance;
        for (Node node : instance.nodes()) {
            node.label()
                    .filter(label -> !label.isBlank() && !label.equals(node.id()))
                    .ifPresent(label -> names.put(node.id(), label + " (" + node.id() + ")"));
        }
    }

    /** The label for people, and the id by which files know the node. */
    String node(String id) {
        return names.getOrDefault(id, id);
    }

    Table plan(String title, Plan plan) {
        Map<String, String> start = nfvsByNode(plan.placement());
        Map<String, String> running = nfvsByNode(plan.installed());
        Map<String, Map<String, Double>> shares = sharesByNode(plan);
        List<List<String>> rows = new ArrayList<>();
        for (Node node : instance.nodes()) {
            String id = node.id();
            if (start.containsKey(id) || shares.containsKey(id)) {
                var attacks = new StringJoiner(", ").setEmptyValue("-");
                shares.getOrDefault(id, Map.of())
                        .forEach((attack, share) -> attacks.add(attack + " (" + Figures.amount(share) + ")"));
                String started = start.getOrDefault(id, "-");
                rows.add(
                        running.isEmpty()
                                ? List.of(node(id), started, attacks.toString())
                                : List.of(node(id), started, running.getOrDefault(id, "-"), attacks.toString()));
            }
        }
        return new Table(
                title,
                running.isEmpty()
                        ? List.of("Node", "NFVs to start", "Attacks filtered")
                        : List.of("Node", "NFVs to start", "Already running", "Attacks filtered"),
                rows);
    }

    Table unneeded(List<Placement> unneeded) {
        List<List<String>> rows = new ArrayList<>();
        nfvsByNode(unneeded).forEach((id, nfvs) -> rows.add(List.of(node(id), nfvs)));
        return new Table("No longer needed", List.of("Node", "NFVs to stop"), rows);
    }

    Table leaks(List<Routing> routing) {
        Map<String, Routing> byAttack = new HashMap<>();
        routing.forEach(route -> byAttack.put(route.attack(), route));
        List<List<String>> rows = new ArrayList<>();
        for (Attack attack : instance.attacks()) {
            Routing route = byAttack.get(attack.id());
            if (route != null) {
                rows.add(List.of(
                        attack.id(),
                        node(attack.source()),
                        node(attack.target()),
                        Figures.amount(attack.volume()),
                        Figures.amount(route.sent()),
                        Figures.amount(route.leak())));
            }
        }
        return new Table(
                "Leak in the worst routing", List.of("Attack", "Source", "Victim", "#Volume", "#Sent", "#Leak"), rows);
    }

    Table paths(List<WeakestPath> paths) {
        Map<String, Double> volumes = new HashMap<>();
        instance.attacks().forEach(attack -> volumes.put(attack.id(), attack.volume()));
        List<List<String>> rows = new ArrayList<>();
        for (WeakestPath path : paths) {
            rows.add(List.of(
                    path.attack(),
                    Figures.amount(volumes.getOrDefault(path.attack(), Double.NaN)),
                    Figures.amount(path.filtered()),
                    path.nodes().stream().map(this::node).collect(Collectors.joining(" → "))));
        }
        return new Table("Weakest paths", List.of("Attack", "#Volume", "#Filtered", "Path"), rows);
    }

    /** For each node, its NFVs in words, such as {@code 2 × large, 1 × small}. */
    static Map<String, String> nfvsByNode(List<Placement> placements) {
        Map<String, String> nfvs = new LinkedHashMap<>();
        for (Placement entry : placements) {
            if (entry.count() > 0) {
                nfvs.merge(entry.node(), entry.count() + " × " + entry.type(), (a, b) -> a + ", " + b);
            }
        }
        return nfvs;
    }

    /** For each node, the capacity that it dedicates to each attack, over all paths. */
    static Map<String, Map<String, Double>> sharesByNode(Plan plan) {
        Map<String, Map<String, Double>> shares = new LinkedHashMap<>();
        for (Filtering share : plan.filtering()) {
            if (share.capacity() > 0) {
                shares.computeIfAbsent(share.node(), node -> new LinkedHashMap<>())
                        .merge(share.attack(), share.capacity(), Double::sum);
            }
        }
        return shares;
    }
}

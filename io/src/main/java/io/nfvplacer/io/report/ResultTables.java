package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Filtering;
import io.nfvplacer.Instance;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.Routing;
import io.nfvplacer.WeakestPath;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that summaries share. Nodes and attacks come in the instance's order, unless a table ranks them. */
final class ResultTables {
    /** An abridged table ends after so many rows. With no more attacks than this, nothing is abridged. */
    static final int MOST_ROWS = 10;

    private final Instance instance;
    private final Map<String, String> names = new HashMap<>();
    private final double trafficNoise;

    ResultTables(Instance instance) {
        this.instance = instance;
        for (Node node : instance.nodes()) {
            node.label()
                    .filter(label -> !label.isBlank() && !label.equals(node.id()))
                    .ifPresent(label -> names.put(node.id(), label + " (" + node.id() + ")"));
        }
        instance.groups().keySet().forEach(group -> names.put(group, "group " + group));
        trafficNoise = Figures.NOISE
                * instance.attacks().stream()
                        .mapToDouble(Attack::volume)
                        .filter(volume -> volume > 0)
                        .min()
                        .orElse(0);
    }

    /** Whether there are too many attacks to show each one unasked. */
    boolean hasManyAttacks() {
        return instance.attacks().size() > MOST_ROWS;
    }

    /** The label for people, and the id by which files know the node. */
    String node(String id) {
        return names.getOrDefault(id, id);
    }

    /** An amount of traffic, or 0 if it is only rounding noise beside the smallest attack. */
    double denoised(double traffic) {
        return Math.abs(traffic) < trafficNoise ? 0 : traffic;
    }

    String traffic(double amount) {
        return Figures.amount(denoised(amount));
    }

    /** An amount of traffic with its unit, for a sentence. */
    String mbps(double amount) {
        return traffic(amount) + " Mbps";
    }

    /** The groups at which attacks start or end. */
    ReportTable groups() {
        List<String> used = instance.attacks().stream()
                .flatMap(attack -> Stream.of(attack.source(), attack.target()))
                .filter(instance.groups()::containsKey)
                .distinct()
                .toList();
        return ReportTable.of("Groups", used)
                .text("Group", Function.identity())
                .list(
                        "Nodes",
                        group -> instance.groups().getOrDefault(group, List.of()).stream()
                                .map(this::node)
                                .toList())
                .build();
    }

    /** Only what to start where. */
    ReportTable starts(String title, Plan plan) {
        return nfvs(title, "NFVs to start", plan.placement());
    }

    ReportTable stops(Plan plan) {
        return nfvs("No longer needed", "NFVs to stop", plan.unneeded());
    }

    private ReportTable nfvs(String title, String heading, List<Placement> nfvs) {
        Map<String, List<String>> byNode = PlanContents.byNode(nfvs);
        return ReportTable.of(title, List.copyOf(byNode.keySet()))
                .text("Node", this::node)
                .list(heading, byNode::get)
                .build();
    }

    /** What each node starts and keeps and, of a few attacks, filters. Those that start something come first. */
    ReportTable byNode(String title, Plan plan) {
        Map<String, List<String>> start = PlanContents.byNode(plan.placement());
        Map<String, List<String>> kept = PlanContents.byNode(PlanContents.kept(plan));
        Map<String, Map<String, Double>> shares = PlanContents.sharesByNode(plan.filtering());
        Set<String> reserves = plan.failovers().stream()
                .flatMap(failover -> failover.filtering().stream())
                .map(Filtering::node)
                .filter(id -> !shares.containsKey(id))
                .collect(Collectors.toSet());
        List<String> nodes = instance.nodes().stream()
                .map(Node::id)
                .filter(id -> start.containsKey(id) || shares.containsKey(id) || reserves.contains(id))
                .sorted(Comparator.comparing(id -> !start.containsKey(id)))
                .toList();
        return ReportTable.of(title, nodes)
                .text("Node", this::node)
                .list("NFVs to start", id -> start.getOrDefault(id, List.of()))
                .list("Keep running", id -> kept.getOrDefault(id, List.of()))
                .list(
                        ReportTable.inMbps("Attacks filtered"),
                        id -> reserves.contains(id)
                                ? List.of("in reserve")
                                : hasManyAttacks()
                                        ? List.of()
                                        : shares(shares.getOrDefault(id, Map.of()), UnaryOperator.identity()))
                .build();
    }

    /** Each attack, what it leaks if there is a routing, and where it is filtered. Those on one victim stand together. */
    ReportTable byAttack(String title, List<Attack> attacks, List<Filtering> filtering, List<Routing> routing) {
        Map<String, Map<String, Double>> shares = PlanContents.sharesByAttack(filtering);
        List<Attack> byVictim = attacks.stream()
                .collect(Collectors.groupingBy(Attack::target, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
        return attacks(title, byVictim, routing)
                .list(
                        ReportTable.inMbps("Filtered at"),
                        attack -> shares(shares.getOrDefault(attack.id(), Map.of()), this::node))
                .build();
    }

    /** The attacks that leak, the worst first. */
    ReportTable worstLeaks(String title, List<Routing> routing) {
        Map<String, Double> leaks = new HashMap<>();
        routing.forEach(route -> leaks.put(route.attack(), denoised(route.leak())));
        ToDoubleFunction<Attack> leak = attack -> leaks.getOrDefault(attack.id(), 0.0);
        List<Attack> leaking = instance.attacks().stream()
                .filter(attack -> leak.applyAsDouble(attack) > 0)
                .sorted(Comparator.comparingDouble(leak).reversed())
                .toList();
        return attacks(title, leaking, routing).build();
    }

    ReportTable paths(String title, List<WeakestPath> paths) {
        Map<String, Double> volumes = new HashMap<>();
        instance.attacks().forEach(attack -> volumes.put(attack.id(), attack.volume()));
        return ReportTable.of(title, paths)
                .text("Attack", WeakestPath::attack)
                .traffic("Volume", path -> Figures.amount(volumes.getOrDefault(path.attack(), Double.NaN)))
                .traffic("Filtered", path -> traffic(path.filtered()))
                .path("Path", path -> path.nodes().stream().map(this::node).toList())
                .build();
    }

    ReportTable violations(List<Audit.Violation> violations, Detail detail) {
        return ReportTable.firstRows("Broken constraints", violations, detail)
                .text("Node", fault -> node(fault.node()))
                .text("Fault", Audit.Violation::message)
                .build();
    }

    /** The columns that describe an attack, in every table that has a row for each. */
    private ReportTable.Builder<Attack> attacks(String title, List<Attack> attacks, List<Routing> routing) {
        return ReportTable.of(title, attacks)
                .text("Attack", Attack::id)
                .text("Scenario", attack -> attack.scenario().orElse(""))
                .text("Kind", attack -> attack.kind().orElse(""))
                .text("Source", attack -> node(attack.source()))
                .text("Victim", attack -> node(attack.target()))
                .traffic("Volume", attack -> Figures.amount(attack.volume()))
                .traffic("Sent", routed(routing, Routing::sent))
                .traffic("Leak", routed(routing, Routing::leak));
    }

    private Function<Attack, String> routed(List<Routing> routing, ToDoubleFunction<Routing> figure) {
        Map<String, String> figures = new HashMap<>();
        routing.forEach(route -> figures.put(route.attack(), traffic(figure.applyAsDouble(route))));
        return attack -> figures.getOrDefault(attack.id(), "");
    }

    private List<String> shares(Map<String, Double> shares, UnaryOperator<String> name) {
        return shares.entrySet().stream()
                .map(share -> name.apply(share.getKey()) + " (" + traffic(share.getValue()) + ")")
                .toList();
    }
}

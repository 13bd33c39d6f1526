package io.nfvplacer.internal.bilevel.strategy;

import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork.InArc;
import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork.Stage;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Turns a node-arc routing into a strategy that delivers at least as much against the same plan. Each attack keeps the
 * nodes that it visits and a share of the capacities: its own flow, and a part of what nobody uses.
 *
 * <p>Attacks that go the same ways from some node on can be merged there. They then share those capacities freely, so
 * that when the defender stops one, the others take its place. This is valid because Σ_k max(in_k − ϕ^k, 0) is at least
 * Σ_k in_k − Σ_k ϕ^k.
 */
public final class StrategyBuilder {
    private final IndexedInstance instance;
    private final Digraph graph;

    // Each visit comes after those that it leads to.
    private final List<SupportNode> visits = new ArrayList<>();
    private final Map<Course, SupportNode> byCourse = new HashMap<>();
    private final Map<Integer, List<CapacityShare>> shares = new HashMap<>();

    /** What attacks must have in common to be merged at a node. */
    private record Course(int party, int node, List<Integer> next) {}

    private StrategyBuilder(IndexedInstance instance) {
        this.instance = instance;
        graph = instance.graph();
    }

    /** A network for each victim, shrunk to its bottlenecks, and the contest for what they cannot share freely. */
    public static AttackerStrategy merged(IndexedInstance instance, AttackerRouting routing) {
        var builder = new StrategyBuilder(instance);
        routing.attackFlows().forEach(attackFlow -> builder.add(attackFlow, -1));
        List<FixedShareNetwork> networks =
                builder.networks().stream().map(NetworkContraction::of).toList();
        return new AttackerStrategy(networks, FreeShareNetworkBuilder.of(instance, builder.visits));
    }

    /** A network for each attack, node by node. */
    public static AttackerStrategy apart(IndexedInstance instance, AttackerRouting routing) {
        var builder = new StrategyBuilder(instance);
        routing.attackFlows().forEach(attackFlow -> builder.add(attackFlow, attackFlow.attack()));
        return new AttackerStrategy(builder.networks());
    }

    private void add(AttackFlow attackFlow, int party) {
        IndexedAttack attack = instance.attack(attackFlow.attack());
        Map<Integer, List<AttackFlow.ArcFlow>> flowsFrom = new LinkedHashMap<>();
        for (AttackFlow.ArcFlow arcFlow : attackFlow.arcFlows()) {
            flowsFrom
                    .computeIfAbsent(graph.tail(arcFlow.arc()), v -> new ArrayList<>())
                    .add(arcFlow);
        }
        flowsFrom.put(attack.target(), List.of());
        List<Integer> upstream = new ArrayList<>(flowsFrom.keySet());
        Collections.reverse(upstream);
        Map<Integer, SupportNode> at = new HashMap<>();
        for (int v : upstream) {
            List<AttackFlow.ArcFlow> arcFlows = flowsFrom.getOrDefault(v, List.of());
            List<SupportNode> next = arcFlows.stream()
                    .map(arcFlow -> Objects.requireNonNull(at.get(graph.head(arcFlow.arc()))))
                    .toList();
            SupportNode visit = byCourse.computeIfAbsent(
                    new Course(party, v, next.stream().map(to -> to.id).sorted().toList()), this::open);
            at.put(v, visit);
            visit.filters.add(new FilteringLoss.Filter(attackFlow.attack(), v));
            visit.volume += attack.volume();
            if (v == attack.source()) {
                visit.injected += attack.volume();
                visit.entry.use(attackFlow.sent());
            }
            for (int i = 0; i < arcFlows.size(); i++) {
                int arc = arcFlows.get(i).arc();
                next.get(i)
                        .arrivals
                        .computeIfAbsent(visit.id, id -> share(arc, graph.bandwidth(arc)))
                        .use(arcFlows.get(i).flow());
                next.get(i).entry.use(arcFlows.get(i).flow());
            }
        }
    }

    private SupportNode open(Course course) {
        int id = visits.size();
        int victim = course.next().isEmpty() ? id : visits.get(course.next().get(0)).victim;
        visits.add(new SupportNode(
                id, victim, share(graph.arcCount() + course.node(), instance.forwarding(course.node()))));
        return visits.get(id);
    }

    private CapacityShare share(int resource, double capacity) {
        List<CapacityShare> rivals = shares.computeIfAbsent(resource, r -> new ArrayList<>());
        rivals.add(new CapacityShare(capacity, rivals));
        return rivals.get(rivals.size() - 1);
    }

    private List<FixedShareNetwork> networks() {
        makeOffers();
        Map<Integer, List<Stage>> byVictim = new TreeMap<>();
        int[] position = new int[visits.size()];
        for (int id = visits.size() - 1; id >= 0; id--) {
            SupportNode visit = visits.get(id);
            List<Stage> stages = byVictim.computeIfAbsent(visit.victim, victim -> new ArrayList<>());
            List<InArc> inArcs = new ArrayList<>();
            if (visit.injected > 0) {
                inArcs.add(new InArc(FixedShareNetwork.SOURCE, visit.injected));
            }
            visit.arrivals.forEach((from, share) -> inArcs.add(new InArc(position[from], share.share())));
            double forwarded = visit.entry.share();
            double offered = inArcs.stream().mapToDouble(InArc::capacity).sum();
            FilteringLoss loss = FilteringLoss.of(instance, visit.filters);
            if (forwarded < offered) {
                // For_v limits what enters, so it acts ahead of the node's own filters.
                stages.add(new Stage(inArcs, FilteringLoss.NONE, offered));
                stages.add(new Stage(List.of(new InArc(stages.size() - 1, forwarded)), loss, forwarded));
            } else {
                stages.add(new Stage(inArcs, loss, offered));
            }
            position[id] = stages.size() - 1;
        }
        return byVictim.values().stream().map(FixedShareNetwork::new).toList();
    }

    private void makeOffers() {
        for (int id = visits.size() - 1; id >= 0; id--) {
            SupportNode visit = visits.get(id);
            double offered = visit.injected;
            for (var arrival : visit.arrivals.entrySet()) {
                arrival.getValue().offer(visits.get(arrival.getKey()).entry.wanted());
                offered += arrival.getValue().wanted();
            }
            visit.entry.offer(Math.min(offered, visit.volume));
        }
    }
}

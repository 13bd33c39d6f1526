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
 * <p>Attacks that take the same arcs from some node on can be merged there. They then share those capacities freely, so
 * that when the defender stops one, the others take its place. This is valid because Σ_k max(in_k − ϕ^k, 0) is at least
 * Σ_k in_k − Σ_k ϕ^k.
 */
public final class StrategyBuilder {
    private final IndexedInstance instance;
    private final Digraph graph;

    // Each node comes after those that it leads to.
    private final List<SupportNode> support = new ArrayList<>();
    private final Map<MergeKey, SupportNode> byKey = new HashMap<>();
    private final Map<Integer, List<CapacityShare>> shares = new HashMap<>();

    /** What attacks must have in common to be merged at a node. */
    private record MergeKey(int commodity, int node, List<Integer> next) {}

    private StrategyBuilder(IndexedInstance instance) {
        this.instance = instance;
        graph = instance.graph();
    }

    /** A network for each victim, shrunk to its bottlenecks, and one with free shares where they compete. */
    public static AttackerStrategy merged(IndexedInstance instance, AttackerRouting routing) {
        var builder = new StrategyBuilder(instance);
        routing.attackFlows().forEach(attackFlow -> builder.add(attackFlow, -1));
        List<FixedShareNetwork> networks =
                builder.networks().stream().map(NetworkContraction::of).toList();
        return new AttackerStrategy(networks, FreeShareNetworkBuilder.of(instance, builder.support));
    }

    /** A network for each attack, node by node. */
    public static AttackerStrategy apart(IndexedInstance instance, AttackerRouting routing) {
        var builder = new StrategyBuilder(instance);
        routing.attackFlows().forEach(attackFlow -> builder.add(attackFlow, attackFlow.attack()));
        return new AttackerStrategy(builder.networks());
    }

    private void add(AttackFlow attackFlow, int commodity) {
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
            SupportNode node = byKey.computeIfAbsent(
                    new MergeKey(
                            commodity,
                            v,
                            next.stream().map(to -> to.id).sorted().toList()),
                    this::open);
            at.put(v, node);
            node.filters.add(new FilteringLoss.Filter(attackFlow.attack(), v));
            node.volume += attack.volume();
            if (v == attack.source()) {
                node.injected += attack.volume();
                node.entry.use(attackFlow.sent());
            }
            for (int i = 0; i < arcFlows.size(); i++) {
                int arc = arcFlows.get(i).arc();
                next.get(i)
                        .arrivals
                        .computeIfAbsent(node.id, id -> share(arc, graph.bandwidth(arc)))
                        .use(arcFlows.get(i).flow());
                next.get(i).entry.use(arcFlows.get(i).flow());
            }
        }
    }

    private SupportNode open(MergeKey key) {
        int id = support.size();
        int victim = key.next().isEmpty() ? id : support.get(key.next().get(0)).victim;
        support.add(new SupportNode(id, victim, share(graph.arcCount() + key.node(), instance.forwarding(key.node()))));
        return support.get(id);
    }

    private CapacityShare share(int resource, double capacity) {
        List<CapacityShare> rivals = shares.computeIfAbsent(resource, r -> new ArrayList<>());
        rivals.add(new CapacityShare(capacity, rivals));
        return rivals.get(rivals.size() - 1);
    }

    private List<FixedShareNetwork> networks() {
        propagateDemands();
        Map<Integer, List<Stage>> byVictim = new TreeMap<>();
        int[] position = new int[support.size()];
        for (int id = support.size() - 1; id >= 0; id--) {
            SupportNode node = support.get(id);
            List<Stage> stages = byVictim.computeIfAbsent(node.victim, victim -> new ArrayList<>());
            List<InArc> inArcs = new ArrayList<>();
            if (node.injected > 0) {
                inArcs.add(new InArc(FixedShareNetwork.SOURCE, node.injected));
            }
            node.arrivals.forEach((from, share) -> inArcs.add(new InArc(position[from], share.share())));
            double forwarded = node.entry.share();
            double offered = inArcs.stream().mapToDouble(InArc::capacity).sum();
            FilteringLoss loss = FilteringLoss.of(instance, node.filters);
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

    private void propagateDemands() {
        for (int id = support.size() - 1; id >= 0; id--) {
            SupportNode node = support.get(id);
            double offered = node.injected;
            for (var arrival : node.arrivals.entrySet()) {
                arrival.getValue().setDemand(support.get(arrival.getKey()).entry.wanted());
                offered += arrival.getValue().wanted();
            }
            node.entry.setDemand(Math.min(offered, node.volume));
        }
    }
}

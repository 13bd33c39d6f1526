package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedAttack;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * A greedy node-arc routing: it repeatedly adds the path that delivers most, a maximum capacity path (Pollack, Oper.
 * Res. 8, 1960) with losses at the filters. An attack saturates each filter once, so what can leave a node only falls
 * along a path, and Dijkstra's algorithm is exact.
 *
 * <p>That path is also the widest up to each of its nodes, which makes a strong strategy: filters ahead of its last
 * bottleneck have the most to remove before they count. Among equals it keeps to nodes that are already in use.
 */
final class WidestPathRouting {
    private static final int MOST_PATHS_AN_ATTACK = 30;

    private final Digraph graph;
    private final ResidualCapacities residual;
    private final double[] nodeCost;
    private final double[] leaving;
    private final double[] length;
    private final int[] via;

    private record Label(int node, double leaving, double length) implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            return leaving != other.leaving
                    ? Double.compare(other.leaving, leaving)
                    : Double.compare(length, other.length);
        }
    }

    private static final class Commodity {
        final LeakingAttack leaking;
        final double[] unsaturated;
        final double[] flow;
        final double bias;
        double unsent;
        double priority = Double.POSITIVE_INFINITY;
        int paths;

        Commodity(LeakingAttack leaking, int arcs, double bias) {
            this.leaking = leaking;
            this.bias = bias;
            unsaturated = leaking.filtering().clone();
            flow = new double[arcs];
            unsent = leaking.attack().volume();
        }
    }

    private WidestPathRouting(IndexedInstance instance, double[] nodeCost) {
        graph = instance.graph();
        residual = new ResidualCapacities(instance);
        this.nodeCost = nodeCost;
        leaving = new double[graph.nodeCount()];
        length = new double[graph.nodeCount()];
        via = new int[graph.nodeCount()];
    }

    /**
     * Routes the leaking attacks.
     *
     * @param nodeLength by node, what it adds to the length that decides among equal paths
     * @param variant 0 for the pure rule; any other number favours some attacks and nodes at random, with that seed
     */
    static AttackerRouting route(
            IndexedInstance instance,
            List<LeakingAttack> leakingAttacks,
            double[] nodeLength,
            int variant,
            Monitor monitor) {
        var random = new SplittableRandom(variant);
        double[] nodeCost = nodeLength.clone();
        Arrays.setAll(nodeCost, v -> variant == 0 ? nodeLength[v] : nodeLength[v] * random.nextDouble(0.5, 1.5));
        List<Commodity> commodities = new ArrayList<>();
        for (LeakingAttack leaking : leakingAttacks) {
            commodities.add(new Commodity(
                    leaking, instance.graph().arcCount(), variant == 0 ? 1 : Math.exp(random.nextDouble(4))));
        }
        new WidestPathRouting(instance, nodeCost).serve(commodities, monitor);
        var builder = new FlowRoutingBuilder(instance);
        commodities.stream()
                .filter(commodity -> commodity.paths > 0)
                .forEach(commodity -> builder.add(
                        commodity.leaking, commodity.leaking.attack().volume() - commodity.unsent, commodity.flow));
        return builder.routing();
    }

    // What an attack can deliver only falls as others are served, so priorities are updated lazily.
    private void serve(List<Commodity> commodities, Monitor monitor) {
        var waiting = new PriorityQueue<Commodity>(Comparator.comparingDouble(commodity -> -commodity.priority));
        waiting.addAll(commodities);
        while (!waiting.isEmpty() && !monitor.shouldStop()) {
            Commodity commodity = waiting.remove();
            double arriving = search(commodity);
            if (arriving > Tolerance.NOISE * commodity.leaking.most() && commodity.paths < MOST_PATHS_AN_ATTACK) {
                commodity.priority = commodity.bias
                        * (arriving
                                - commodity
                                        .unsaturated[commodity.leaking.attack().target()]);
                if (waiting.isEmpty() || commodity.priority >= waiting.element().priority) {
                    send(commodity, arriving);
                    commodity.priority = Double.POSITIVE_INFINITY;
                }
                waiting.add(commodity);
            }
        }
    }

    // The most that one more path brings into the victim. Its filter is left out, since it may take several to pass it.
    private double search(Commodity commodity) {
        int source = commodity.leaking.attack().source();
        int target = commodity.leaking.attack().target();
        Arrays.fill(leaving, 0);
        leaving[source] = Math.min(commodity.unsent, residual.into(source))
                - (source == target ? 0 : commodity.unsaturated[source]);
        length[source] = 0;
        var labels = new PriorityQueue<Label>();
        labels.add(new Label(source, leaving[source], 0));
        while (!labels.isEmpty() && labels.element().node() != target) {
            Label label = labels.remove();
            int u = label.node();
            if (label.leaving() < leaving[u] || label.length() > length[u]) {
                continue;
            }
            for (int arc = graph.firstOut(u); arc < graph.firstOut(u + 1); arc++) {
                int v = graph.head(arc);
                double amount =
                        Math.min(leaving[u], residual.across(arc)) - (v == target ? 0 : commodity.unsaturated[v]);
                if (amount > 0
                        && (amount > leaving[v] || (amount == leaving[v] && length[u] + nodeCost[v] < length[v]))) {
                    leaving[v] = amount;
                    length[v] = length[u] + nodeCost[v];
                    via[v] = arc;
                    labels.add(new Label(v, amount, length[v]));
                }
            }
        }
        return leaving[target];
    }

    private void send(Commodity commodity, double arriving) {
        IndexedAttack attack = commodity.leaking.attack();
        double amount = arriving;
        commodity.unsaturated[attack.target()] = Math.max(0, commodity.unsaturated[attack.target()] - arriving);
        for (int v = attack.target(); v != attack.source(); ) {
            commodity.flow[via[v]] += residual.cross(via[v], amount);
            v = graph.tail(via[v]);
            amount += commodity.unsaturated[v];
            commodity.unsaturated[v] = 0;
            nodeCost[v] /= 4;
        }
        commodity.unsent -= residual.enter(attack.source(), amount);
        commodity.paths++;
    }
}

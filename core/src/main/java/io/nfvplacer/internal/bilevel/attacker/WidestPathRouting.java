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
 * Builds a node-arc routing path by path, always along the one that delivers most. An attack pays each node's filter
 * once, so what can leave a node only falls along a path, and Dijkstra's algorithm finds the best path exactly.
 *
 * <p>That path is also the widest up to each of its nodes, which makes a strong strategy: filters ahead of its last
 * bottleneck have the most to remove before they count. Among equals it keeps to nodes that are already in use.
 */
final class WidestPathRouting {
    private static final int MOST_PATHS_AN_ATTACK = 30;

    private final Digraph graph;
    private final ResidualCapacities residual;
    private final double[] detour;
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

    private static final class Sender {
        final LeakingAttack leaking;
        final double[] unpaid;
        final double[] flow;
        final double favour;
        double unsent;
        double promise = Double.POSITIVE_INFINITY;
        int paths;

        Sender(LeakingAttack leaking, int arcs, double favour) {
            this.leaking = leaking;
            this.favour = favour;
            unpaid = leaking.filtering().clone();
            flow = new double[arcs];
            unsent = leaking.attack().volume();
        }
    }

    private WidestPathRouting(IndexedInstance instance, double[] detour) {
        graph = instance.graph();
        residual = new ResidualCapacities(instance);
        this.detour = detour;
        leaving = new double[graph.nodeCount()];
        length = new double[graph.nodeCount()];
        via = new int[graph.nodeCount()];
    }

    /**
     * Routes the leaking attacks.
     *
     * @param aversion by node, how much to avoid it among equal paths
     * @param variant 0 for the pure rule; any other number favours some attacks and nodes at random, with that seed
     */
    static AttackerRouting route(
            IndexedInstance instance,
            List<LeakingAttack> leakingAttacks,
            double[] nodeLength,
            int variant,
            Monitor monitor) {
        var random = new SplittableRandom(variant);
        double[] detour = nodeLength.clone();
        Arrays.setAll(detour, v -> variant == 0 ? nodeLength[v] : nodeLength[v] * random.nextDouble(0.5, 1.5));
        List<Sender> senders = new ArrayList<>();
        for (LeakingAttack leaking : leakingAttacks) {
            senders.add(new Sender(
                    leaking, instance.graph().arcCount(), variant == 0 ? 1 : Math.exp(random.nextDouble(4))));
        }
        new WidestPathRouting(instance, detour).serve(senders, monitor);
        var replay = new FlowRoutingBuilder(instance);
        senders.stream()
                .filter(sender -> sender.paths > 0)
                .forEach(sender ->
                        replay.add(sender.leaking, sender.leaking.attack().volume() - sender.unsent, sender.flow));
        return replay.routing();
    }

    // What an attack can deliver only falls as others are served, so an old promise is checked only when its turn
    // comes.
    private void serve(List<Sender> senders, Monitor monitor) {
        var waiting = new PriorityQueue<Sender>(Comparator.comparingDouble(sender -> -sender.promise));
        waiting.addAll(senders);
        while (!waiting.isEmpty() && !monitor.shouldStop()) {
            Sender sender = waiting.remove();
            double arriving = search(sender);
            if (arriving > Tolerance.NOISE * sender.leaking.most() && sender.paths < MOST_PATHS_AN_ATTACK) {
                sender.promise = sender.favour
                        * (arriving - sender.unpaid[sender.leaking.attack().target()]);
                if (waiting.isEmpty() || sender.promise >= waiting.element().promise) {
                    send(sender, arriving);
                    sender.promise = Double.POSITIVE_INFINITY;
                }
                waiting.add(sender);
            }
        }
    }

    // The most that one more path brings into the victim. Its filter is left out, since it may take several to pass it.
    private double search(Sender sender) {
        int source = sender.leaking.attack().source();
        int target = sender.leaking.attack().target();
        Arrays.fill(leaving, 0);
        leaving[source] =
                Math.min(sender.unsent, residual.into(source)) - (source == target ? 0 : sender.unpaid[source]);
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
                double amount = Math.min(leaving[u], residual.across(arc)) - (v == target ? 0 : sender.unpaid[v]);
                if (amount > 0
                        && (amount > leaving[v] || (amount == leaving[v] && length[u] + detour[v] < length[v]))) {
                    leaving[v] = amount;
                    length[v] = length[u] + detour[v];
                    via[v] = arc;
                    labels.add(new Label(v, amount, length[v]));
                }
            }
        }
        return leaving[target];
    }

    private void send(Sender sender, double arriving) {
        IndexedAttack attack = sender.leaking.attack();
        double amount = arriving;
        sender.unpaid[attack.target()] = Math.max(0, sender.unpaid[attack.target()] - arriving);
        for (int v = attack.target(); v != attack.source(); ) {
            sender.flow[via[v]] += residual.cross(via[v], amount);
            v = graph.tail(via[v]);
            amount += sender.unpaid[v];
            sender.unpaid[v] = 0;
            detour[v] /= 4;
        }
        sender.unsent -= residual.enter(attack.source(), amount);
        sender.paths++;
    }
}

package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.bilevel.strategy.AttackFlow;
import io.nfvplacer.internal.bilevel.strategy.AttackerRouting;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.numeric.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Repairs arc flows that may hold cycles, excess, noise or a backend's errors into a feasible routing. It cancels
 * cycles, and then sends the traffic again in topological order by the model's own rules. Not thread-safe.
 */
final class FlowRoutingBuilder {
    private final Digraph graph;
    private final ResidualCapacities residual;
    private final List<AttackFlow> attackFlows = new ArrayList<>();

    FlowRoutingBuilder(IndexedInstance instance) {
        graph = instance.graph();
        residual = new ResidualCapacities(instance);
    }

    AttackerRouting routing() {
        return new AttackerRouting(attackFlows);
    }

    /**
     * Adds an attack with these flows by arc. The array is overwritten.
     *
     * @param injected counts only if the source is the target, where no arc tells how much is sent
     */
    void add(LeakingAttack leaking, double injected, double[] flow) {
        int source = leaking.attack().source();
        int target = leaking.attack().target();
        Arrays.fill(flow, graph.firstOut(target), graph.firstOut(target + 1), 0);
        List<Integer> order = upstreamOrder(target, flow);
        double wanted = source == target ? injected : dropWaste(leaking, order, flow);
        double[] entering = new double[graph.nodeCount()];
        entering[source] =
                residual.enter(source, Math.min(wanted, leaking.attack().volume()));
        for (int i = order.size() - 1; i > 0; i--) {
            int v = order.get(i);
            double left = Math.max(0, entering[v] - leaking.filtering()[v]);
            for (int arc = graph.firstOut(v); arc < graph.firstOut(v + 1); arc++) {
                flow[arc] = residual.cross(arc, Math.min(left, flow[arc]));
                left -= flow[arc];
                entering[graph.head(arc)] += flow[arc];
            }
        }
        double leak = entering[target] - leaking.filtering()[target];
        if (leak > Tolerance.NOISE * entering[target]) {
            double sent = source == target ? entering[source] : dropWaste(leaking, order, flow);
            attackFlows.add(new AttackFlow(leaking.index(), sent, leak, arcFlows(order, flow)));
        }
    }

    // The nodes from which flow gets to the target, each before those that feed it. Cycles and other flow are removed.
    private List<Integer> upstreamOrder(int target, double[] flow) {
        while (true) {
            List<Integer> order = new ArrayList<>();
            int[] cycle = walk(target, flow, order);
            if (cycle.length == 0) {
                var reached = new BitSet();
                order.forEach(reached::set);
                Arrays.setAll(flow, arc -> reached.get(graph.head(arc)) && flow[arc] > 0 ? flow[arc] : 0);
                Collections.reverse(order);
                return order;
            }
            double least =
                    Arrays.stream(cycle).mapToDouble(arc -> flow[arc]).min().orElseThrow();
            for (int arc : cycle) {
                flow[arc] -= least;
            }
        }
    }

    // Depth first against the flow. It lists the nodes as it finishes them, or returns the arcs of a cycle.
    private int[] walk(int target, double[] flow, List<Integer> finished) {
        int[] depthOf = new int[graph.nodeCount()];
        int[] tried = new int[graph.nodeCount()];
        int[] path = new int[graph.nodeCount()];
        int depth = 0;
        depthOf[target] = 1;
        while (depth >= 0) {
            int v = depth == 0 ? target : graph.tail(path[depth - 1]);
            int next = graph.firstIn(v) + tried[v]++;
            if (next == graph.firstIn(v + 1)) {
                finished.add(v);
                depthOf[v] = -1;
                depth--;
            } else if (flow[graph.inArc(next)] > 0) {
                path[depth] = graph.inArc(next);
                int u = graph.tail(path[depth]);
                if (depthOf[u] > 0) {
                    return Arrays.copyOfRange(path, depthOf[u] - 1, depth + 1);
                } else if (depthOf[u] == 0) {
                    depthOf[u] = ++depth + 1;
                }
            }
        }
        return new int[0];
    }

    // Lets no more enter a node than it filters and passes on, and returns what the source must inject.
    private double dropWaste(LeakingAttack leaking, List<Integer> order, double[] flow) {
        double injected = 0;
        for (int v : order.subList(1, order.size())) {
            double out = 0;
            for (int arc = graph.firstOut(v); arc < graph.firstOut(v + 1); arc++) {
                out += flow[arc];
            }
            double needed = out > 0 ? out + leaking.filtering()[v] : 0;
            if (v == leaking.attack().source()) {
                injected = needed;
                needed = 0;
            }
            for (int i = graph.firstIn(v); i < graph.firstIn(v + 1); i++) {
                flow[graph.inArc(i)] = Math.min(flow[graph.inArc(i)], needed);
                needed -= flow[graph.inArc(i)];
            }
        }
        return injected;
    }

    private List<AttackFlow.ArcFlow> arcFlows(List<Integer> order, double[] flow) {
        List<AttackFlow.ArcFlow> arcFlows = new ArrayList<>();
        for (int i = order.size() - 1; i > 0; i--) {
            for (int arc = graph.firstOut(order.get(i)); arc < graph.firstOut(order.get(i) + 1); arc++) {
                if (flow[arc] > 0) {
                    arcFlows.add(new AttackFlow.ArcFlow(arc, flow[arc]));
                }
            }
        }
        return arcFlows;
    }
}

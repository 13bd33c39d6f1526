package io.nfvplacer.internal.bilevel.strategy;

import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork.InArc;
import io.nfvplacer.internal.bilevel.strategy.FixedShareNetwork.Stage;
import io.nfvplacer.internal.numeric.Tolerance;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Shrinks a network to its bottlenecks. An arc that can carry all that reaches its tail is in no cut that matters. If
 * it is also the only way out of its tail, or the only way into its head, the two stages become one, which still passes
 * on whatever enters it less its loss.
 */
final class NetworkContraction {
    private final List<ContractedNode> parts = new ArrayList<>();

    private static final class ContractedNode {
        final SortedMap<Integer, Double> in = new TreeMap<>();
        final SortedMap<Integer, Double> out = new TreeMap<>();
        FilteringLoss loss = FilteringLoss.NONE;
        double reach;
    }

    private NetworkContraction(FixedShareNetwork network) {
        for (Stage stage : network.stages()) {
            int v = parts.size();
            var part = new ContractedNode();
            parts.add(part);
            part.loss = stage.loss();
            for (InArc inArc : stage.inArcs()) {
                connect(inArc.from(), v, inArc.capacity());
                part.reach = Math.min(inArc.capacity(), reach(inArc.from()));
            }
            if (stage.inArcs().size() > 1) {
                part.reach = network.network(v + 1).send(0, v + 1, Double.POSITIVE_INFINITY, Monitor.NONE);
            }
        }
    }

    static FixedShareNetwork of(FixedShareNetwork network) {
        var contraction = new NetworkContraction(network);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int v = 0; v < network.victim(); v++) {
                changed |= contraction.remove(v);
            }
        }
        return contraction.result();
    }

    private boolean remove(int v) {
        ContractedNode part = parts.get(v);
        if (part.out.size() == 1 && isWide(v, part.out.firstKey())) {
            int next = part.out.firstKey();
            ContractedNode successor = parts.get(next);
            successor.loss =
                    successor.loss.plus(part.reach < successor.reach ? part.loss.atMost(part.reach) : part.loss);
            part.in.forEach((from, capacity) -> connect(from, next, capacity));
        } else if (part.in.size() == 1 && isWide(part.in.firstKey(), v)) {
            int before = part.in.firstKey();
            parts.get(before).loss = parts.get(before).loss.plus(part.loss);
            part.out.forEach((to, capacity) -> connect(before, to, Math.min(capacity, part.reach)));
        } else if (part.loss.isNone() && part.in.size() == 1 && part.out.size() == 1) {
            int next = part.out.firstKey();
            connect(part.in.firstKey(), next, Math.min(part.reach, capacity(v, next)));
        } else {
            return false;
        }
        part.in.keySet().stream()
                .filter(from -> from != FixedShareNetwork.SOURCE)
                .forEach(from -> parts.get(from).out.remove(v));
        part.out.keySet().forEach(to -> parts.get(to).in.remove(v));
        part.in.clear();
        part.out.clear();
        return true;
    }

    private void connect(int from, int to, double capacity) {
        parts.get(to).in.merge(from, capacity, Double::sum);
        if (from != FixedShareNetwork.SOURCE) {
            parts.get(from).out.merge(to, capacity, Double::sum);
        }
    }

    private double capacity(int from, int to) {
        return parts.get(to).in.getOrDefault(from, 0.0);
    }

    private double reach(int v) {
        return v == FixedShareNetwork.SOURCE ? Double.POSITIVE_INFINITY : parts.get(v).reach;
    }

    private boolean isWide(int from, int to) {
        return from != FixedShareNetwork.SOURCE && capacity(from, to) >= reach(from) * (1 - Tolerance.CANCELLATION);
    }

    private FixedShareNetwork result() {
        List<Stage> stages = new ArrayList<>();
        int[] position = new int[parts.size()];
        for (int v = 0; v < position.length; v++) {
            position[v] = stages.size();
            List<InArc> inArcs = new ArrayList<>();
            for (int from : parts.get(v).in.keySet()) {
                inArcs.add(new InArc(
                        from == FixedShareNetwork.SOURCE ? from : position[from],
                        isWide(from, v) ? Double.POSITIVE_INFINITY : capacity(from, v)));
            }
            if (!inArcs.isEmpty()) {
                stages.add(new Stage(inArcs, parts.get(v).loss, parts.get(v).reach));
            }
        }
        return new FixedShareNetwork(stages);
    }
}

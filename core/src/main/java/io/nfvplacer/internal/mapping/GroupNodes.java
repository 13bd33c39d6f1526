package io.nfvplacer.internal.mapping;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.internal.graph.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The nodes that stand for groups. A group at which attacks start is one more node with an arc to each member, and one at
 * which they end has an arc from each. No other path can pass such a node, and it has no room.
 */
final class GroupNodes {
    private final int first;
    private final Map<String, Integer> sources = new HashMap<>();
    private final Map<String, Integer> targets = new HashMap<>();

    // By added node.
    private final List<String> names = new ArrayList<>();
    private final List<int[]> members = new ArrayList<>();

    GroupNodes(Instance instance, ToIntFunction<String> nodeNumber) {
        first = instance.nodes().size();
        for (Attack attack : instance.attacks()) {
            add(sources, attack.source(), instance, nodeNumber);
            add(targets, attack.target(), instance, nodeNumber);
        }
    }

    private void add(Map<String, Integer> numbers, String end, Instance instance, ToIntFunction<String> nodeNumber) {
        List<String> group = instance.groups().get(end);
        if (group != null && numbers.putIfAbsent(end, first + names.size()) == null) {
            names.add(end);
            members.add(group.stream().mapToInt(nodeNumber).toArray());
        }
    }

    int count() {
        return names.size();
    }

    /** Whether a node was added for a group. */
    boolean has(int v) {
        return v >= first;
    }

    String name(int v) {
        return names.get(v - first);
    }

    /** The node for a group as an attack's source or target, or −1 if the name is not a group's. */
    int number(String end, boolean isSource) {
        return (isSource ? sources : targets).getOrDefault(end, -1);
    }

    /** The nodes of the network that an attack's end stands for. */
    int[] members(int v) {
        return has(v) ? members.get(v - first) : new int[] {v};
    }

    /** A network with the added nodes and their arcs. */
    Digraph addedTo(Digraph network) {
        if (count() == 0) {
            return network;
        }
        IntStream.Builder tails = IntStream.builder();
        IntStream.Builder heads = IntStream.builder();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            tails.add(network.tail(arc));
            heads.add(network.head(arc));
        }
        for (int v = first; v < first + count(); v++) {
            boolean isSource = number(name(v), true) == v;
            for (int member : members(v)) {
                tails.add(isSource ? v : member);
                heads.add(isSource ? member : v);
            }
        }
        int[] from = tails.build().toArray();
        double[] bandwidth = new double[from.length];
        Arrays.setAll(bandwidth, arc -> arc < network.arcCount() ? network.bandwidth(arc) : Double.POSITIVE_INFINITY);
        return Digraph.of(first + count(), from, heads.build().toArray(), bandwidth, false);
    }
}

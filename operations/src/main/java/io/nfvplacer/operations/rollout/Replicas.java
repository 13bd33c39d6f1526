package io.nfvplacer.operations.rollout;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Placement;
import io.nfvplacer.Solution;
import io.nfvplacer.internal.text.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** How many filters of each type should run at each node: installed + placement − unneeded. */
public final class Replicas {
    private record Slot(String node, String type) {
        @Override
        public String toString() {
            return Words.quote(type) + " at " + Words.quote(node);
        }
    }

    private final Set<String> nodes;
    private final Set<String> types;

    private Replicas(Instance instance) {
        nodes = instance.nodes().stream().map(Node::id).collect(Collectors.toSet());
        types = instance.nfvTypes().stream().map(NfvType::id).collect(Collectors.toSet());
    }

    /**
     * A count for each node and type that has or gets a Deployment. Those that grow come first, so that applying them
     * in order never stops a filter before its successor is asked for.
     *
     * @throws InvalidInputException if the solution's counts cannot be this instance's
     */
    public static List<Placement> of(Instance instance, Solution solution) {
        var reader = new Replicas(instance);
        Map<Slot, Long> installed = reader.counts(solution.plan().installed());
        Map<Slot, Long> started = reader.counts(solution.placement());
        Map<Slot, Long> replicas = new HashMap<>(started);
        for (Node node : instance.nodes()) {
            node.installed().forEach((type, count) -> {
                var slot = new Slot(node.id(), type);
                long known = installed.getOrDefault(slot, 0L);
                if (known < count) {
                    throw Mismatch.of("it was made with " + known + " running of " + slot + ", but " + count + " run");
                }
                replicas.putIfAbsent(slot, 0L);
            });
        }
        installed.forEach((slot, count) -> replicas.merge(slot, count, Long::sum));
        reader.counts(solution.unneeded()).forEach((slot, count) -> {
            if (count > installed.getOrDefault(slot, 0L)) {
                throw Mismatch.of("it stops more of " + slot + " than run");
            }
            replicas.merge(slot, -count, Long::sum);
        });
        return replicas.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing((Slot slot) -> !started.containsKey(slot))
                        .thenComparing(Slot::node)
                        .thenComparing(Slot::type)))
                .map(entry ->
                        new Placement(entry.getKey().node(), entry.getKey().type(), entry.getValue()))
                .toList();
    }

    private Map<Slot, Long> counts(List<Placement> entries) {
        Map<Slot, Long> counts = new HashMap<>();
        for (Placement entry : entries) {
            if (!nodes.contains(entry.node())) {
                throw Mismatch.of("this one has no node " + Words.quote(entry.node()));
            }
            if (!types.contains(entry.type())) {
                throw Mismatch.of("this one has no NFV type " + Words.quote(entry.type()));
            }
            counts.merge(new Slot(entry.node(), entry.type()), entry.count(), Long::sum);
        }
        return counts;
    }
}

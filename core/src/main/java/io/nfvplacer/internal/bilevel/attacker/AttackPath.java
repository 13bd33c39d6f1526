package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.instance.IndexedLimitException;
import io.nfvplacer.internal.plan.PathConstraints;
import io.nfvplacer.spi.Monitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One simple path of an attack.
 *
 * @param width the most that it can carry of that attack
 */
record AttackPath(int attack, List<Integer> nodes, int[] arcs, double width) {
    private static final int MOST_PATHS = 10_000;
    private static final int MOST_NODES = 500_000;

    /** Every path of every attack, or nothing if the monitor says to stop first. */
    static Optional<List<AttackPath>> all(IndexedInstance instance, Monitor monitor) {
        List<AttackPath> paths = new ArrayList<>();
        var constraints = new PathConstraints(instance);
        var nodes = new AtomicLong();
        for (int k : instance.activeAttacks()) {
            boolean whole = constraints.forEachPath(k, route -> {
                paths.add(along(instance, k, route));
                if (paths.size() > MOST_PATHS || nodes.addAndGet(route.length) > MOST_NODES) {
                    throw new IndexedLimitException(
                            "the attacks have more than " + MOST_PATHS + " paths, or paths of more than "
                                    + MOST_NODES
                                    + " nodes in all, and the model arc-path gives each path filters of its own. Use the model node-arc.");
                }
                return !monitor.shouldStop();
            });
            if (!whole) {
                return Optional.empty();
            }
        }
        return Optional.of(paths);
    }

    private static AttackPath along(IndexedInstance instance, int attack, int[] path) {
        Digraph graph = instance.graph();
        int[] arcs = new int[path.length - 1];
        double width = Math.min(instance.attack(attack).volume(), instance.forwarding(path[0]));
        for (int i = 0; i < arcs.length; i++) {
            arcs[i] = graph.arc(path[i], path[i + 1]);
            width = Math.min(width, Math.min(graph.bandwidth(arcs[i]), instance.forwarding(path[i + 1])));
        }
        return new AttackPath(attack, Arrays.stream(path).boxed().toList(), arcs, width);
    }
}

package io.nfvplacer.internal.bilevel.attacker;

import io.nfvplacer.internal.network.Digraph;
import io.nfvplacer.internal.network.Problem;
import io.nfvplacer.internal.network.Refusal;
import io.nfvplacer.internal.plan.SimplePaths;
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
record Lane(int attack, List<Integer> nodes, int[] arcs, double width) {
    private static final int MOST_PATHS = 10_000;
    private static final int MOST_NODES = 500_000;

    /** Every path of every attack, or nothing if the monitor says to stop first. */
    static Optional<List<Lane>> all(Problem problem, Monitor monitor) {
        List<Lane> lanes = new ArrayList<>();
        var nodes = new AtomicLong();
        for (int k : problem.threats()) {
            boolean whole = SimplePaths.visit(problem.graph(), problem.flood(k), path -> {
                lanes.add(along(problem, k, path));
                if (lanes.size() > MOST_PATHS || nodes.addAndGet(path.length) > MOST_NODES) {
                    throw new Refusal(
                            "the attacks have more than " + MOST_PATHS + " paths, or paths of more than " + MOST_NODES
                                    + " nodes in all, and the model arc-path gives each path filters of its own. Use the model node-arc.");
                }
                return !monitor.shouldStop();
            });
            if (!whole) {
                return Optional.empty();
            }
        }
        return Optional.of(lanes);
    }

    private static Lane along(Problem problem, int attack, int[] path) {
        Digraph graph = problem.graph();
        int[] arcs = new int[path.length - 1];
        double width = Math.min(problem.flood(attack).volume(), problem.forwarding(path[0]));
        for (int i = 0; i < arcs.length; i++) {
            arcs[i] = graph.arc(path[i], path[i + 1]);
            width = Math.min(width, Math.min(graph.bandwidth(arcs[i]), problem.forwarding(path[i + 1])));
        }
        return new Lane(attack, Arrays.stream(path).boxed().toList(), arcs, width);
    }
}

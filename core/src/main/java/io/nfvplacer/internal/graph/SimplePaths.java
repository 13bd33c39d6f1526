package io.nfvplacer.internal.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * Lists all simple paths between two nodes by depth-first search. Each step first finds the nodes that can still reach the
 * target, so no branch is a dead end and the time is O(|E|) for each node of the output.
 */
public final class SimplePaths {
    private final Digraph graph;
    private final int target;
    private final boolean[] onPath;
    private final int[] seenAt;
    private final int[] queue;
    private int searches;

    private SimplePaths(Digraph graph, int target) {
        this.graph = graph;
        this.target = target;
        onPath = new boolean[graph.nodeCount()];
        seenAt = new int[graph.nodeCount()];
        queue = new int[graph.nodeCount()];
    }

    /** Hands each path to the visitor until it answers false, and tells whether all were visited. */
    public static boolean visit(Digraph graph, int source, int target, Predicate<int[]> visitor) {
        var search = new SimplePaths(graph, target);
        int[] path = new int[graph.nodeCount()];
        Deque<Deque<Integer>> choices = new ArrayDeque<>();
        choices.push(new ArrayDeque<>(List.of(source)));
        while (!choices.isEmpty()) {
            int depth = choices.size() - 1;
            Integer next = choices.element().poll();
            if (next == null) {
                choices.pop();
                if (depth > 0) {
                    search.onPath[path[depth - 1]] = false;
                }
                continue;
            }
            path[depth] = next;
            if (next != target) {
                search.onPath[next] = true;
                choices.push(search.successors(next, depth > 0));
            } else if (!visitor.test(Arrays.copyOf(path, depth + 1))) {
                return false;
            }
        }
        return true;
    }

    private Deque<Integer> successors(int u, boolean reachesTarget) {
        Deque<Integer> free = new ArrayDeque<>(4);
        for (int arc = graph.firstOut(u); arc < graph.firstOut(u + 1); arc++) {
            if (!onPath[graph.head(arc)]) {
                free.add(graph.head(arc));
            }
        }
        if (free.size() > 1 || !reachesTarget) {
            markAncestorsOfTarget();
            free.removeIf(v -> seenAt[v] != searches);
        }
        return free;
    }

    private void markAncestorsOfTarget() {
        seenAt[target] = ++searches;
        queue[0] = target;
        for (int i = 0, size = 1; i < size; i++) {
            for (int j = graph.firstIn(queue[i]); j < graph.firstIn(queue[i] + 1); j++) {
                int u = graph.tail(graph.inArc(j));
                if (!onPath[u] && seenAt[u] != searches) {
                    seenAt[u] = searches;
                    queue[size++] = u;
                }
            }
        }
    }
}

package io.nfvplacer.io.layout;

import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Breadth-first searches over the links, whatever their direction. Each costs only what it visits. */
final class Adjacency {
    private final int[][] neighbours;
    private final int[] distance;
    private final int[] queue;

    /** Nodes in the order of their distance, the starts first, and that distance for each. */
    record Reach(int[] nodes, int[] hops) {}

    private Adjacency(int[][] neighbours) {
        this.neighbours = neighbours;
        distance = new int[neighbours.length];
        queue = new int[neighbours.length];
        Arrays.fill(distance, -1);
    }

    static Adjacency of(Instance instance) {
        Map<String, Integer> index = new HashMap<>();
        List<Set<Integer>> adjacent = new ArrayList<>();
        for (Node node : instance.nodes()) {
            index.put(node.id(), index.size());
            adjacent.add(new LinkedHashSet<>());
        }
        for (Link link : instance.links()) {
            int from = Objects.requireNonNull(index.get(link.from()));
            int to = Objects.requireNonNull(index.get(link.to()));
            if (from != to) {
                adjacent.get(from).add(to);
                adjacent.get(to).add(from);
            }
        }
        return new Adjacency(adjacent.stream()
                .map(set -> set.stream().mapToInt(v -> v).toArray())
                .toArray(int[][]::new));
    }

    int[] neighbours(int v) {
        return neighbours[v];
    }

    List<int[]> components() {
        List<int[]> components = new ArrayList<>();
        var seen = new BitSet();
        for (int v = 0; v < neighbours.length; v = seen.nextClearBit(v)) {
            int[] component = nearest(Integer.MAX_VALUE, v).nodes();
            Arrays.stream(component).forEach(seen::set);
            components.add(component);
        }
        return components;
    }

    /** At most this many of the nodes nearest to the starts, which count among them. */
    Reach nearest(int most, int... starts) {
        int size = 0;
        for (int start : starts) {
            distance[start] = 0;
            queue[size++] = start;
        }
        for (int head = 0; head < size && size < most; head++) {
            int[] around = neighbours[queue[head]];
            for (int i = 0; i < around.length && size < most; i++) {
                // Each start begins elsewhere in a hub's list, so that the hub's leaves meet different siblings.
                int v = around[(i + starts[0]) % around.length];
                if (distance[v] < 0) {
                    distance[v] = distance[queue[head]] + 1;
                    queue[size++] = v;
                }
            }
        }
        var reach = new Reach(Arrays.copyOf(queue, size), new int[size]);
        for (int i = 0; i < size; i++) {
            reach.hops()[i] = distance[queue[i]];
            distance[queue[i]] = -1;
        }
        return reach;
    }
}

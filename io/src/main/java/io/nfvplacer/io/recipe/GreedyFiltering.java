package io.nfvplacer.io.recipe;

import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;

/**
 * Shows without a solver that attacks can be stopped together, by giving each in turn the capacity nearest its source.
 *
 * <p>Let d(v) be the least spare capacity on a path from the source up to v, without v. Node v gives min(spare,
 * volume − d(v)), so min(volume, d) is a potential that proves the path constraint (1.3) for every path.
 */
final class GreedyFiltering {
    private final Instance network;
    private final Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    private final Map<String, Double> capacities;
    private final Map<String, Double> spare;

    /** Starts with all of each node's capacity to spare. */
    GreedyFiltering(Instance network, Map<String, Double> capacities) {
        this.network = network;
        this.capacities = capacities;
        spare = new HashMap<>(capacities);
        network.nodes().forEach(node -> graph.addVertex(node.id()));
        for (Link link : network.links()) {
            graph.addEdge(link.from(), link.to());
            if (!network.directed()) {
                graph.addEdge(link.to(), link.from());
            }
        }
    }

    /** For each node that reaches a target, the capacity on its weakest path there, as if no other attack came. */
    Map<String, Double> weakestPaths(String target) {
        ToDoubleFunction<String> capacity =
                node -> node.equals(target) && !network.filterAtTarget() ? 0 : capacities.getOrDefault(node, 0.0);
        Map<String, Double> paths = distances(new EdgeReversedGraph<>(graph), target, capacity, Double.MAX_VALUE);
        if (network.filterAtSource()) {
            paths.replaceAll((source, before) -> before + capacity.applyAsDouble(source));
        }
        return paths;
    }

    /** Sets capacity aside to stop an attack. If too little is left, nothing changes and the answer is false. */
    boolean reserve(String source, String target, double volume) {
        ToDoubleFunction<String> usable = node ->
                (node.equals(source) && !network.filterAtSource()) || (node.equals(target) && !network.filterAtTarget())
                        ? 0
                        : spare.getOrDefault(node, 0.0);
        Map<String, Double> near = distances(graph, source, usable, volume);
        if (near.getOrDefault(target, volume) + usable.applyAsDouble(target) < volume) {
            return false;
        }
        near.forEach((node, before) ->
                spare.merge(node, -Math.min(usable.applyAsDouble(node), volume - before), Double::sum));
        return true;
    }

    /** Dijkstra's distances within a radius, where a path is as long as the weights of its nodes but the last. */
    private static Map<String, Double> distances(
            Graph<String, DefaultEdge> graph, String start, ToDoubleFunction<String> weight, double radius) {
        var weighted =
                new AsWeightedGraph<>(graph, arc -> weight.applyAsDouble(graph.getEdgeSource(arc)), false, false);
        var search = new ClosestFirstIterator<>(weighted, start, radius);
        Map<String, Double> distances = new LinkedHashMap<>();
        search.forEachRemaining(node -> distances.put(node, search.getShortestPathLength(node)));
        return distances;
    }
}

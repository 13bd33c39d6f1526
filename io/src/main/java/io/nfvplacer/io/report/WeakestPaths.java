package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Plan;
import io.nfvplacer.WeakestPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/** Finds the routes on which a plan filters least, for the map. Unlike an audit, this needs no backend. */
final class WeakestPaths {
    /** The weight of a hop, as a share of the volume: an optimal plan ties many routes, and the shortest reads best. */
    private static final double TIE_BREAK = 1e-9;

    private WeakestPaths() {}

    static List<WeakestPath> of(Instance instance, Plan plan) {
        Graph<String, DefaultEdge> network = new DefaultDirectedGraph<>(DefaultEdge.class);
        instance.nodes().forEach(node -> network.addVertex(node.id()));
        for (Link link : instance.links()) {
            network.addEdge(link.from(), link.to());
            if (!instance.directed()) {
                network.addEdge(link.to(), link.from());
            }
        }
        Map<String, Map<String, Double>> shares = PlanContents.sharesByNode(plan.filtering());
        List<WeakestPath> paths = new ArrayList<>();
        for (Attack attack : instance.attacks()) {
            ToDoubleFunction<String> filtered =
                    node -> shares.getOrDefault(node, Map.of()).getOrDefault(attack.id(), 0.0);
            var weighted = new AsWeightedGraph<>(
                    network,
                    arc -> filtered.applyAsDouble(network.getEdgeTarget(arc)) + TIE_BREAK * attack.volume(),
                    false,
                    false);
            GraphPath<String, DefaultEdge> path =
                    DijkstraShortestPath.findPathBetween(weighted, attack.source(), attack.target());
            if (path != null && attack.volume() > 0) {
                List<String> nodes = path.getVertexList();
                paths.add(new WeakestPath(
                        attack.id(), nodes, nodes.stream().mapToDouble(filtered).sum()));
            }
        }
        return paths;
    }
}

package io.nfvplacer.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.spi.Monitor;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

class MaxFlowTest {
    @Property(tries = 200, seed = "1")
    void flowAndCutEqualJgraphts(@ForAll long seed) {
        var random = new Random(seed);
        int nodes = 2 + random.nextInt(7);
        var flow = new MaxFlow(nodes, 0);
        var reference = new SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, nodes).forEach(reference::addVertex);
        for (int pair = 0; pair < nodes * nodes; pair++) {
            if (pair / nodes != pair % nodes && random.nextBoolean()) {
                int capacity = random.nextInt(9);
                flow.addArc(pair / nodes, pair % nodes, capacity);
                reference.setEdgeWeight(reference.addEdge(pair / nodes, pair % nodes), capacity);
            }
        }
        double expected = new PushRelabelMFImpl<>(reference).getMaximumFlowValue(0, 1);

        double first = flow.send(0, 1, 2, Monitor.NONE);

        assertThat(first).isEqualTo(Math.min(2, expected));
        assertThat(first + flow.send(0, 1, Double.POSITIVE_INFINITY, Monitor.NONE))
                .isEqualTo(expected);
        assertThat(reference.edgeSet().stream()
                        .filter(arc -> flow.isOnSourceSide(reference.getEdgeSource(arc))
                                && !flow.isOnSourceSide(reference.getEdgeTarget(arc)))
                        .mapToDouble(reference::getEdgeWeight)
                        .sum())
                .isEqualTo(expected);
    }
}

package io.nfvplacer.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ShortestPathTreeTest {
    @Property(tries = 200, seed = "1")
    void afterEachFallItsPathsAreThoseOfAFreshSearch(@ForAll long seed) {
        var random = new Random(seed);
        int nodes = 2 + random.nextInt(12);
        int[] from =
                IntStream.range(1, 2 * nodes - 1).map(i -> 1 + i % (nodes - 1)).toArray();
        int[] to = Arrays.stream(from).map(random::nextInt).toArray();
        Digraph graph = Digraph.of(nodes, from, to, new double[from.length], random.nextBoolean());
        double[] weight = random.ints(nodes, 0, 9).asDoubleStream().toArray();
        var tree = new ShortestPathTree(graph);
        tree.grow(0, weight.clone());
        for (int fall = 0; fall < 6; fall++) {
            int fallen = random.nextInt(nodes);
            weight[fallen] = random.nextInt((int) weight[fallen] + 1);
            tree.lower(fallen, weight[fallen]);
            tree.update();
            double[] expected = new LightestPathOracle(graph.reversed()).distances(0, weight);
            for (int v = 0; v < nodes; v++) {
                assertThat(tree.distance(v)).isEqualTo(expected[v]);
                assertThat(IntStream.iterate(v, u -> u >= 0, tree::next)
                                .mapToDouble(u -> weight[u])
                                .sum())
                        .isEqualTo(expected[v]);
            }
        }
    }
}

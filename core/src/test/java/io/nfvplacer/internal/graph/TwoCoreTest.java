package io.nfvplacer.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TwoCoreTest {
    @Property(tries = 500, seed = "1")
    void itHoldsEveryPathBetweenKeptNodesAndNoOtherLeaf(@ForAll long seed) {
        var random = new Random(seed);
        Digraph graph = DominatorsTest.sparseGraph(random);
        int[] ends = random.ints(2, 0, graph.nodeCount()).toArray();
        var kept = new BitSet();
        Indices.addTo(kept, ends);
        int[][] neighbours = graph.neighbours();
        var core = new TwoCore(neighbours, kept);

        SimplePaths.visit(graph, ends[0], ends[1], path -> {
            assertThat(IntStream.range(1, path.length).allMatch(i -> core.holds(path[i - 1], path[i])))
                    .isTrue();
            return true;
        });
        IntStream.range(0, graph.nodeCount()).forEach(v -> {
            assertThat(Arrays.stream(neighbours[v]).filter(u -> core.holds(u, v)))
                    .hasSize(core.degree(v));
            assertThat(core.degree(v) != 1 || kept.get(v)).isTrue();
        });
    }
}

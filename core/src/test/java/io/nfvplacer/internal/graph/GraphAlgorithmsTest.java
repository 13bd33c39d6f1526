package io.nfvplacer.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.AllDirectedPaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** The algorithms on primitive arrays, against JGraphT and enumeration. Paths run from node 0 to node 1. */
class GraphAlgorithmsTest {
    private record Sample(Digraph graph, double[] weight, Graph<Integer, DefaultWeightedEdge> reference) {
        static Sample of(long seed) {
            var random = new Random(seed);
            int nodes = 2 + random.nextInt(7);
            int[] from = random.ints(random.nextInt(3 * nodes), 0, nodes).toArray();
            int[] to = random.ints(from.length, 0, nodes).toArray();
            double[] weight = random.ints(nodes, -2, 8)
                    .mapToDouble(value -> Math.max(0, value) / 4.0)
                    .toArray();
            boolean symmetric = random.nextBoolean();
            var reference = new SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
            IntStream.range(0, nodes).forEach(reference::addVertex);
            for (int i = 0; i < from.length * (symmetric ? 2 : 1); i++) {
                int u = i < from.length ? from[i] : to[i - from.length];
                int v = i < from.length ? to[i] : from[i - from.length];
                if (u != v && !reference.containsEdge(u, v)) {
                    reference.setEdgeWeight(reference.addEdge(u, v), weight[v]);
                }
            }
            return new Sample(Digraph.of(nodes, from, to, new double[from.length], symmetric), weight, reference);
        }

        List<List<Integer>> paths() {
            return new AllDirectedPaths<>(reference)
                    .getAllPaths(0, 1, true, null).stream()
                            .map(path -> path.getVertexList())
                            .toList();
        }

        double lightestCut() {
            List<List<Integer>> paths = paths();
            return IntStream.range(0, 1 << weight.length)
                    .mapToObj(set -> BitSet.valueOf(new long[] {set}))
                    .filter(cut -> paths.stream().allMatch(path -> path.stream().anyMatch(cut::get)))
                    .mapToDouble(cut -> cut.stream().mapToDouble(v -> weight[v]).sum())
                    .min()
                    .orElseThrow();
        }
    }

    @Property(tries = 300, seed = "1")
    void theOracleCountsTheSourceToo(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        double expected = sample.weight()[0] + new DijkstraShortestPath<>(sample.reference()).getPathWeight(0, 1);
        var oracle = new LightestPathOracle(sample.graph());
        var route = oracle.lightest(0, 1, sample.weight());
        assertThat(route.map(WeightedPath::weight).orElse(Double.POSITIVE_INFINITY))
                .isEqualTo(expected);
        route.ifPresent(found -> assertThat(sample.paths())
                .contains(Arrays.stream(found.nodes()).boxed().toList()));
        assertThat(oracle.lighterThan(expected, 0, 1, sample.weight())).isEmpty();
    }

    @Property(tries = 300, seed = "2")
    void everySimplePathIsListedOnce(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        List<List<Integer>> listed = new ArrayList<>();
        SimplePaths.visit(
                sample.graph(),
                0,
                1,
                path -> listed.add(Arrays.stream(path).boxed().toList()));
        assertThat(listed).containsExactlyInAnyOrderElementsOf(sample.paths());
    }

    @Property(tries = 300, seed = "3")
    void theCutIsTheLightestAlsoAfterAWeightRises(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        var finder = new NodeCutFinder(sample.graph());
        finder.reset(0, 1, sample.weight());
        for (int v = 0; v < sample.weight().length; v++) {
            double expected = sample.lightestCut();
            Optional<int[]> cut = finder.lighterThan(Double.POSITIVE_INFINITY);
            assertThat(finder.flow()).isEqualTo(expected);
            assertThat(cut.isPresent()).isEqualTo(Double.isFinite(expected));
            cut.ifPresent(nodes -> {
                assertThat(Arrays.stream(nodes)
                                .mapToDouble(u -> sample.weight()[u])
                                .sum())
                        .isEqualTo(expected);
                assertThat(sample.paths()).allMatch(path -> Arrays.stream(nodes).anyMatch(path::contains));
            });
            sample.weight()[v] += v % 2 == 0 ? Double.POSITIVE_INFINITY : 1.5;
            finder.setWeight(v, sample.weight()[v]);
        }
    }

    @Property(tries = 300, seed = "4")
    void aWarmStartFromOtherWeightsStillEndsAtTheLightestCut(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        var finder = new NodeCutFinder(sample.graph());
        finder.reset(0, 1, new Random(seed).doubles(sample.weight().length).toArray());
        finder.lighterThan(Double.POSITIVE_INFINITY);
        List<int[]> earlier = finder.paths();
        finder.reset(0, 1, sample.weight());
        finder.warmStart(earlier);
        int[] cut = finder.lighterThan(Double.POSITIVE_INFINITY).orElseThrow();
        assertThat(List.of(
                        finder.flow(),
                        Arrays.stream(cut).mapToDouble(v -> sample.weight()[v]).sum()))
                .containsOnly(sample.lightestCut());
    }
}

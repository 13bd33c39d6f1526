package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.internal.graph.Digraph;
import io.nfvplacer.internal.graph.LightestPathOracle;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One call of the separation oracle on a plan's filtering, beside JGraphT's Dijkstra with the same weights. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class OracleBenchmark {
    /** See {@link Workload#of}. The first attack of the first instance is used. */
    @Param({"200x5x1x1", "10000x5x1x1"})
    public String instances = "";

    private final DirectedWeightedPseudograph<Integer, DefaultWeightedEdge> reference =
            new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    private @Nullable LightestPathOracle oracle;
    private double[] weight = {};
    private int source;
    private int target;

    @Setup
    public void prepare() {
        Instance instance = Workload.of(instances).get(0);
        Map<String, Integer> numbers = new HashMap<>();
        instance.nodes().forEach(node -> numbers.put(node.id(), numbers.size()));
        Function<String, Integer> number = id -> Objects.requireNonNull(numbers.get(id));
        Attack attack = instance.attacks().get(0);
        source = number.apply(attack.source());
        target = number.apply(attack.target());
        weight = new double[numbers.size()];
        Placer.solve(instance, Options.defaults().withGap(0.01)).filtering().stream()
                .filter(share -> share.attack().equals(attack.id()))
                .forEach(share -> weight[number.apply(share.node())] = share.capacity());
        int[] from = instance.links().stream()
                .map(Link::from)
                .mapToInt(number::apply)
                .toArray();
        int[] to =
                instance.links().stream().map(Link::to).mapToInt(number::apply).toArray();
        Digraph graph = Digraph.of(weight.length, from, to, new double[from.length], !instance.directed());
        oracle = new LightestPathOracle(graph);
        numbers.values().forEach(reference::addVertex);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            reference.setEdgeWeight(reference.addEdge(graph.tail(arc), graph.head(arc)), weight[graph.head(arc)]);
        }
    }

    @Benchmark
    public Object oracle() {
        return Objects.requireNonNull(oracle).lightest(source, target, weight);
    }

    @Benchmark
    public Object jgrapht() {
        return DijkstraShortestPath.findPathBetween(reference, source, target);
    }
}

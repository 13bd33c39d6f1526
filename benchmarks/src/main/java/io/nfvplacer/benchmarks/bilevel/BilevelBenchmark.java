package io.nfvplacer.benchmarks.bilevel;

import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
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

/**
 * One whole bilevel solve, by the default method and by the plain one. A solve that is not proven fails the benchmark
 * with its gap, so that a limit never shows as a time. {@link BilevelTable} runs it on a folder.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class BilevelBenchmark {
    private static final double WARM_UP_SECONDS = 3;
    private static final double[] BANDWIDTHS = {155, 622, 1000, 2488};
    private static final double[] FORWARDING = {1000, 2500, 10_000};

    @Param({"node-arc", "arc-path"})
    public String model = "";

    /** A file, or the seed of a generated network. */
    @Param({"1", "2", "3"})
    public String instance = "";

    @Param({"auto", "plain"})
    public String method = "";

    @Param("scip")
    public String backend = "";

    @Param("60")
    public long limit;

    private Instance network = Instance.builder().build();
    private Options options = Options.defaults();

    /** Reads the instance, and warms the JVM on another, since one solve may take a minute. */
    @Setup
    public void prepare() {
        boolean byPath = model.equals(Model.ARC_PATH.id());
        options = Options.defaults()
                .withModel(byPath ? Model.ARC_PATH : Model.NODE_ARC)
                .withPenalty(byPath ? 60 : 20)
                .withMethod(method.equals("auto") ? Method.AUTO : Method.LCG)
                .withBackend(backend)
                .withTimeLimit(Duration.ofSeconds(limit));
        network = instance.matches("\\d+")
                ? generated(byPath, Long.parseLong(instance))
                : InstanceJson.read(Path.of(instance));
        Instance other = generated(true, 0);
        for (double spent = 0; spent < WARM_UP_SECONDS; ) {
            spent += Placer.solve(other, options.withTimeLimit(Duration.ofSeconds(1)))
                    .statistics()
                    .seconds();
        }
    }

    @Benchmark
    public Solution solve() {
        Solution solution = Placer.solve(network, options);
        if (solution.status() != Status.OPTIMAL) {
            throw new Unproven(solution);
        }
        return solution;
    }

    private static Instance generated(boolean small, long seed) {
        Instance drawn = Generator.backbone(small ? 11 : 40)
                .withSeed(seed)
                .withAttacks(small ? 3 : 5)
                .generate()
                .instance();
        var random = new SplittableRandom(seed);
        Instance.Builder limited = Instance.builder().nfvTypes(drawn.nfvTypes()).attacks(drawn.attacks());
        drawn.nodes()
                .forEach(node ->
                        limited.node(node.withForwardingCapacity(FORWARDING[random.nextInt(FORWARDING.length)])));
        drawn.links().forEach(link -> limited.link(link.withBandwidth(BANDWIDTHS[random.nextInt(BANDWIDTHS.length)])));
        return limited.build();
    }

    /** A solve stopped short of a proof. */
    static final class Unproven extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unproven(Solution solution) {
            super(String.format(Locale.ROOT, "stopped with a gap of %.2f%%", 100 * solution.gap()), null, false, false);
        }
    }
}

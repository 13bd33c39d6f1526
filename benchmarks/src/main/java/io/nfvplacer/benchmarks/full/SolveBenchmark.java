package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.util.List;
import java.util.Locale;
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

/** Proving a whole workload. A solve that stops at the limit fails the benchmark, so a limit never shows as a time. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 3, time = 1)
public class SolveBenchmark {
    @Param({"exp", "lcg", "compact", "auto"})
    public String method = "";

    @Param({"scip", "ortools", "ojalgo"})
    public String backend = "";

    /** See {@link Workload#of}. */
    @Param(Workload.DEFAULT)
    public String instances = "";

    /** Seconds for each instance. */
    @Param("20")
    public double limit;

    private List<Instance> workload = List.of();
    private Options options = Options.defaults();

    @Setup
    public void prepare() {
        workload = Workload.of(instances);
        options = Contender.parse(method + "/" + backend, limit).options();
    }

    @Benchmark
    public double solve() {
        double bounds = 0;
        for (Instance instance : workload) {
            Solution solution = Placer.solve(instance, options);
            if (solution.status() == Status.FEASIBLE || solution.status() == Status.UNKNOWN) {
                throw new IllegalStateException(String.format(
                        Locale.ROOT,
                        "%s stopped at the limit of %s s with a gap of %.2f%%",
                        instance.name(),
                        limit,
                        100 * solution.gap()));
            }
            bounds += solution.bound();
        }
        return bounds;
    }
}

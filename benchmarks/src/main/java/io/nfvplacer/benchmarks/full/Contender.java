package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Instance;
import io.nfvplacer.LimitExceededException;
import io.nfvplacer.Method;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.internal.experiment.Experiment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One way to solve, written {@code METHOD/BACKEND}, then optionally {@code /THREADS}, {@code /gap=FRACTION} or
 * {@code /-TECHNIQUE}. A baseline on {@code ortools} counts with the better of {@link Answer two runs}; name the engine,
 * {@code ortools:highs} or {@code ortools:highs-presolve}, for one of them.
 *
 * @param without the parts of {@code auto} to leave out
 */
record Contender(String name, Options options, List<String> without) {
    private static final long WARM_UP_NANOS = Duration.ofSeconds(5).toNanos();

    static Contender parse(String name, double seconds) {
        String[] parts = name.split("/", -1);
        Options options = Options.defaults()
                .withMethod(Method.valueOf(parts[0].toUpperCase(Locale.ROOT)))
                .withBackend(parts.length > 1 ? parts[1] : "scip")
                .withTimeLimit(Duration.ofMillis(Math.round(1000 * seconds)));
        List<String> without = new ArrayList<>();
        for (int i = 2; i < parts.length; i++) {
            if (parts[i].startsWith("-")) {
                without.add(parts[i].substring(1));
            } else if (parts[i].startsWith("gap=")) {
                options = options.withGap(Double.parseDouble(parts[i].substring(4)));
            } else {
                options = options.withThreads(Integer.parseInt(parts[i]));
            }
        }
        return new Contender(name, options, without);
    }

    /** The solution, unless the method refuses the instance. */
    Optional<Solution> solve(Instance instance) {
        try {
            return Optional.of(
                    without.isEmpty()
                            ? Answer.betterRun(options, each -> Placer.solve(instance, each), solution -> solution)
                            : Experiment.solve(instance, options, without, Optional.empty()));
        } catch (LimitExceededException refused) {
            return Optional.empty();
        }
    }

    /** Solves other instances for a while, so that the JVM has compiled this contender's code. */
    void warmUp() {
        var brief = new Contender(name, options.withTimeLimit(Duration.ofMillis(200)), without);
        List<Instance> instances =
                Workload.of(options.method() == Method.EXP ? "20x5x1x10" : "field-90x1,carpet-60x1,60x5x1x10");
        long began = System.nanoTime();
        for (int i = 0; System.nanoTime() - began < WARM_UP_NANOS; i++) {
            brief.solve(instances.get(i % instances.size()));
        }
    }
}

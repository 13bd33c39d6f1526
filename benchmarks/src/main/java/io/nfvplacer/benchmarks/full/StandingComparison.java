package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.io.FieldFamily;
import io.nfvplacer.io.Generator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Standing defences by {@code auto} and by the plain method on HiGHS, in turn and in one warm JVM. */
public final class StandingComparison {
    private static final String SURVIVE = "-survive";
    private static final int ATTACKS = 5;

    private StandingComparison() {}

    /**
     * Takes {@code WORKLOAD[,WORKLOAD…] SECONDS [auto]}. A workload is {@code NODESxSCENARIOS} for draws, or a folder as
     * in {@link Workload}. An instance whose name ends in {@code -survive} must survive a failure.
     */
    public static void main(String[] args) {
        if (args.length < 2 || (args.length > 2 && !args[2].equals("auto"))) {
            System.err.println("usage: standing FOLDER|NODESxSCENARIOS[,...] SECONDS [auto]");
            System.exit(2);
        }
        List<Instance> instances = Arrays.stream(args[0].split(",", -1))
                .flatMap(each -> workload(each).stream())
                .toList();
        Options auto =
                Options.defaults().withTimeLimit(Duration.ofMillis(Math.round(1000 * Double.parseDouble(args[1]))));
        List<Options> contenders = args.length > 2
                ? List.of(auto)
                : List.of(auto, auto.withMethod(Method.COMPACT).withBackend("ortools"));
        for (Instance other : workload("20x3")) {
            contenders.forEach(options -> solve(other, options.withTimeLimit(Duration.ofSeconds(1))));
        }
        System.out.println(
                "| instance | method | cost | gap | first plan, s | seconds |\n|---|---|---:|---:|---:|---:|");
        double[] seconds = new double[contenders.size()];
        for (Instance instance : instances) {
            List<Solution> race = contenders.stream()
                    .map(options -> report(instance, options))
                    .toList();
            Arrays.setAll(seconds, i -> seconds[i] + race.get(i).statistics().seconds());
            if (race.stream()
                    .anyMatch(one -> race.stream().anyMatch(other -> one.cost() * (1 + 1e-6) < other.bound()))) {
                throw new IllegalStateException("The methods contradict each other on " + instance.name() + ".");
            }
        }
        for (int i = 0; i < seconds.length; i++) {
            System.out.printf(
                    Locale.ROOT,
                    "| all | %s | | | | %.3f |%n",
                    contenders.get(i).method().id(),
                    seconds[i]);
        }
        PeakMemory.mebibytes().ifPresent(peak -> System.out.println("\nPeak resident memory: " + peak + " MiB"));
    }

    private static Solution solve(Instance instance, Options options) {
        return Placer.solve(instance, options.withSurvive(instance.name().endsWith(SURVIVE) ? 1 : 0));
    }

    private record Run(Solution solution, double firstPlanSeconds) {}

    private static Run run(Instance instance, Options options) {
        DoubleStream.Builder planTimes = DoubleStream.builder();
        long began = System.nanoTime();
        Solution solution = solve(instance, options.withListener(progress -> {
            if (Double.isFinite(progress.objective())) {
                planTimes.add((System.nanoTime() - began) / 1e9);
            }
        }));
        return new Run(solution, planTimes.build().min().orElse(Double.POSITIVE_INFINITY));
    }

    private static Solution report(Instance instance, Options options) {
        Run run = Answer.betterRun(options, each -> run(instance, each), Run::solution);
        Solution solution = run.solution();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %,.2f | %.1f%% | %.3f | %s%.3f |%n",
                instance.name(),
                options.method().id(),
                solution.cost(),
                100 * solution.gap(),
                run.firstPlanSeconds(),
                Score.isProven(solution) ? "" : "> ",
                solution.statistics().seconds());
        return solution;
    }

    private static List<Instance> workload(String description) {
        if (!description.matches("\\d+x\\d+")) {
            return Workload.of(description);
        }
        String[] sizes = description.split("x", -1);
        List<Instance> instances = new ArrayList<>();
        for (FieldFamily family : List.of(FieldFamily.PLAIN, FieldFamily.MIXED)) {
            Instance drawn = draw(Integer.parseInt(sizes[0]), Integer.parseInt(sizes[1]), family);
            String name = description + "-" + family.name().toLowerCase(Locale.ROOT);
            instances.add(drawn.toBuilder().name(name).build());
            instances.add(drawn.toBuilder().name(name + SURVIVE).build());
        }
        return instances;
    }

    // Each scenario is the attack of another draw by the field recipe, if the sites can stop it despite a failure.
    private static Instance draw(int nodes, int scenarios, FieldFamily family) {
        Instance sites =
                Generator.backbone(nodes).withFieldRecipe(family).generate().instance();
        Generator generator = Generator.on(sites).withFieldRecipe(family).withAttacks(ATTACKS);
        Options survive = Options.defaults().withSurvive(1).withConflictAnalysis(false);
        List<Attack> attacks = LongStream.iterate(1, seed -> seed + 1)
                .mapToObj(seed -> generator.withSeed(seed).generate().instance().attacks().stream()
                        .map(attack -> Attack.of(attack.source(), attack.target(), attack.volume())
                                .withScenario("s" + seed))
                        .toList())
                .filter(scenario -> Placer.solve(
                                sites.toBuilder().attacks(scenario).build(), survive)
                        .hasPlan())
                .limit(scenarios)
                .flatMap(List::stream)
                .toList();
        return sites.toBuilder().attacks(attacks).build();
    }
}

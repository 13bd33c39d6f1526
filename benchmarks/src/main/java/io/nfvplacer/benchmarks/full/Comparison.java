package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Instance;
import io.nfvplacer.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves each instance once by each contender, in turn and in one warm JVM, so that a noisy machine slows all alike.
 * It prints a Markdown table by network, and each solve on standard error. Contradicting answers end the run.
 */
public final class Comparison {
    private Comparison() {}

    /** Takes {@code WORKLOAD[,WORKLOAD…] SECONDS CONTENDER…}; see {@link Workload} and {@link Contender}. */
    public static void main(String[] args) {
        if (args.length < 3) {
            System.err.println("usage: compare FOLDER|NODESxATTACKSxVICTIMSxDRAWS[,...] SECONDS METHOD/BACKEND...");
            System.exit(2);
        }
        List<Instance> instances = Workload.of(args[0]);
        List<Contender> contenders = Arrays.stream(args)
                .skip(2)
                .map(name -> Contender.parse(name, Double.parseDouble(args[1])))
                .toList();
        contenders.forEach(Contender::warmUp);
        Map<String, List<List<Optional<Solution>>>> byNetwork = new LinkedHashMap<>();
        for (Instance instance : instances) {
            byNetwork
                    .computeIfAbsent(instance.name().replaceFirst("-\\d+$", ""), network -> new ArrayList<>())
                    .add(race(instance, contenders));
        }
        if (byNetwork.size() > 1) {
            byNetwork.put(
                    "all", byNetwork.values().stream().flatMap(List::stream).toList());
        }
        System.out.println("| instances | contender " + Score.HEADER + "\n" + "|---".repeat(9) + "|");
        byNetwork.forEach((network, races) -> IntStream.range(0, contenders.size())
                .forEach(i -> System.out.println("| " + network + " | "
                        + contenders.get(i).name() + " "
                        + new Score(races.stream().map(race -> race.get(i)).toList()).cells())));
        PeakMemory.mebibytes().ifPresent(peak -> System.out.println("\nPeak resident memory: " + peak + " MiB"));
    }

    private static List<Optional<Solution>> race(Instance instance, List<Contender> contenders) {
        List<Optional<Solution>> results = new ArrayList<>();
        for (Contender contender : contenders) {
            Optional<Solution> result = contender.solve(instance);
            System.err.println(instance.name() + " " + contender.name() + " " + new Score(List.of(result)).cells());
            results.add(result);
        }
        checkAgreement(instance, results.stream().flatMap(Optional::stream).toList());
        return results;
    }

    static void checkAgreement(Instance instance, List<Solution> solutions) {
        double bound = solutions.stream().mapToDouble(Solution::bound).max().orElse(0);
        if (solutions.stream().anyMatch(solution -> solution.cost() * (1 + 1e-6) < bound)) {
            throw new IllegalStateException(
                    "The contenders contradict each other on " + instance.name() + ": " + solutions);
        }
    }
}

package io.nfvplacer.benchmarks.bilevel;

import io.nfvplacer.Model;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.BenchmarkException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link BilevelBenchmark}, and prints the plain method beside the default as a Markdown table. */
public final class BilevelTable {
    private final String model;
    private final String limit;
    private final String backend;

    /** The seconds of a proof, or NaN, and how the table shows the run. */
    private record Cell(double seconds, String text) {}

    private BilevelTable(String model, String limit, String backend) {
        this.model = model;
        this.limit = limit;
        this.backend = backend;
    }

    /** Takes {@code node-arc|arc-path [SECONDS [BACKEND [FOLDER]]]}. Without a folder, it generates six networks. */
    public static void main(String[] args) throws IOException, RunnerException {
        if (args.length == 0
                || !Set.of(Model.NODE_ARC.id(), Model.ARC_PATH.id()).contains(args[0])) {
            System.err.println("usage: BilevelTable node-arc|arc-path [SECONDS [BACKEND [FOLDER]]]");
            System.exit(2);
        }
        new BilevelTable(args[0], args.length > 1 ? args[1] : "60", args.length > 2 ? args[2] : "scip")
                .print(args.length > 3 ? files(Path.of(args[3])) : List.of("1", "2", "3", "4", "5", "6"));
    }

    private static List<String> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    private void print(List<String> instances) throws RunnerException {
        System.out.println("| instance | plain, s | auto, s |\n|---|---|---|");
        double plainTotal = 0;
        double autoTotal = 0;
        int proven = 0;
        for (String instance : instances) {
            Cell plain = measure(instance, "plain");
            Cell auto = measure(instance, "auto");
            String name = new File(instance).getName().replace(".json", "");
            System.out.println("| " + name + " | " + plain.text() + " | " + auto.text() + " |");
            if (!Double.isNaN(plain.seconds() + auto.seconds())) {
                plainTotal += plain.seconds();
                autoTotal += auto.seconds();
                proven++;
            }
        }
        System.out.printf(Locale.ROOT, "| the %d that both prove | %.3f | %.3f |%n", proven, plainTotal, autoTotal);
    }

    private Cell measure(String instance, String method) throws RunnerException {
        var run = new OptionsBuilder()
                .include(BilevelBenchmark.class.getName())
                .param("model", model)
                .param("instance", instance)
                .param("method", method)
                .param("backend", backend)
                .param("limit", limit)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            double seconds = new Runner(run).runSingle().getPrimaryResult().getScore();
            return new Cell(seconds, String.format(Locale.ROOT, "%.3f", seconds));
        } catch (RunnerException failure) {
            if (failure.getCause() instanceof BenchmarkException thrown) {
                for (Throwable cause : thrown.getSuppressed()) {
                    if (cause instanceof BilevelBenchmark.Unproven) {
                        return new Cell(Double.NaN, String.valueOf(cause.getMessage()));
                    }
                }
            }
            throw failure;
        }
    }
}

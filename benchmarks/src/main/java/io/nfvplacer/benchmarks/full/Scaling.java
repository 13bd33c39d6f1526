package io.nfvplacer.benchmarks.full;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Measures time against the size of the network, or against the number of attacks, and plots it. */
public final class Scaling {
    private static final int DRAWS = 5;
    private static final double SECONDS = 5;

    private Scaling() {}

    /** Takes {@code nodes|attacks PLOT.svg}. */
    public static void main(String[] args) throws IOException {
        if (args.length != 2 || !Set.of("nodes", "attacks").contains(args[0])) {
            System.err.println("usage: scaling nodes|attacks PLOT.svg");
            System.exit(2);
        }
        boolean byNodes = args[0].equals("nodes");
        List<Integer> sizes = byNodes ? List.of(30, 100, 300, 1000, 3000, 10_000, 100_000) : List.of(1, 2, 5, 10, 20);
        var plot = new Plot(byNodes ? "nodes, with 5 attacks" : "attacks, on 200 nodes", sizes, SECONDS);
        System.out.println("| " + args[0] + " | contender | median seconds of " + DRAWS + " draws |\n|---|---|---|");
        for (String name : List.of("auto/scip", "compact/ortools", "lcg/scip")) {
            Contender contender = Contender.parse(name, SECONDS);
            contender.warmUp();
            List<Double> medians = new ArrayList<>();
            // Past the limit, a contender is not asked for more.
            while (medians.size() < sizes.size() && !medians.contains(Double.POSITIVE_INFINITY)) {
                int size = sizes.get(medians.size());
                double median = median(
                        contender, (byNodes ? size + "x5x1x" : "200x" + size + "x" + (size + 4) / 5 + "x") + DRAWS);
                System.out.println("| " + size + " | " + name + " | "
                        + (median > SECONDS ? "limit" : String.format(Locale.ROOT, "%.4f", median)) + " |");
                medians.add(median);
            }
            plot.add(name, medians);
        }
        Files.writeString(Path.of(args[1]), plot.svg());
    }

    private static double median(Contender contender, String workload) {
        return Workload.of(workload).stream()
                .mapToDouble(instance -> contender
                        .solve(instance)
                        .filter(Score::isProven)
                        .map(solution -> solution.statistics().seconds())
                        .orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .toArray()[DRAWS / 2];
    }
}

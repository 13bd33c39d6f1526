package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** What {@code auto} alone has after 1 s, 2 s and 10 s and at the end, and how late it ends, in one warm JVM. */
public final class AnytimeProfile {
    private static final double[] MOMENTS = {1, 2, 10};

    private AnytimeProfile() {}

    /**
     * Takes {@code WORKLOAD SECONDS [survive|half]}; see {@link Workload}. With {@code half} the budget is half the cost of a
     * plan found in a fifth of the time, and the figures are leaks.
     */
    public static void main(String[] args) {
        String variant = args.length > 2 ? args[2] : "";
        if (args.length < 2 || !List.of("", "survive", "half").contains(variant)) {
            System.err.println(
                    "usage: carpet FOLDER|carpet-NODESxDRAWS|faint-NODESxDRAWS[,...] SECONDS [survive|half]");
            System.exit(2);
        }
        double limit = Double.parseDouble(args[1]);
        Contender auto = Contender.parse("auto", limit);
        Options options = auto.options().withSurvive(variant.equals("survive") ? 1 : 0);
        auto.warmUp();
        for (Instance other : variant.isEmpty() ? List.<Instance>of() : Workload.of("field-90x1")) {
            Options brief = options.withTimeLimit(Duration.ofMillis(700));
            Placer.solve(other, variant.equals("half") ? halved(other, brief, 1) : brief);
        }
        System.out.println("| instance | first plan, s | 1 s | 2 s | 10 s | at the end | bound | gap | s |\n|---|"
                + "---:|".repeat(8));
        for (Instance instance : Workload.of(args[0])) {
            System.out.println(row(instance, variant.equals("half") ? halved(instance, options, limit) : options));
        }
        PeakMemory.mebibytes().ifPresent(peak -> System.out.println("\nPeak resident memory: " + peak + " MiB"));
    }

    private static Options halved(Instance instance, Options options, double limit) {
        Solution plain = Placer.solve(
                instance, options.withBestEffort(true).withTimeLimit(Duration.ofMillis(Math.round(200 * limit))));
        return options.withBudget(Math.floor(plain.cost() / 2));
    }

    private static String row(Instance instance, Options options) {
        // Not the reports themselves, since each holds on to its plan.
        NavigableMap<Double, Double> best = new TreeMap<>();
        Solution solution = Placer.solve(instance, options.withListener(report -> {
            if (Double.isFinite(report.objective())) {
                best.put(report.seconds(), report.objective());
            }
        }));
        var row = new StringJoiner(" | ", "| ", " |").add(instance.name());
        row.add(best.isEmpty() ? "none" : String.format(Locale.ROOT, "%.2f", best.firstKey()));
        for (double moment : MOMENTS) {
            Map.Entry<Double, Double> then = best.floorEntry(moment);
            row.add(then == null ? "none" : String.format(Locale.ROOT, "%,.0f", then.getValue()));
        }
        return row.add(String.format(
                        Locale.ROOT,
                        "%,.0f | %,.0f | %.1f%% | %.2f",
                        solution.objective(),
                        solution.bound(),
                        100 * solution.gap(),
                        solution.statistics().seconds()))
                .toString();
    }
}

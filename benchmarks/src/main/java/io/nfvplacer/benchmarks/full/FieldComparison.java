package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Instance;
import io.nfvplacer.Placer;
import io.nfvplacer.Progress;
import io.nfvplacer.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** What an operator waits for: the plans of {@code auto} after 1 s and 10 s, and its proof, beside {@code compact} on HiGHS. */
public final class FieldComparison {
    private FieldComparison() {}

    /** One instance by both, with the progress of {@code auto}. */
    record Race(String name, List<Progress> progress, Solution auto, Solution highs) {
        double costAfter(double seconds) {
            return progress.stream()
                    .filter(report -> report.seconds() <= seconds)
                    .mapToDouble(Progress::objective)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }

        /** In per cent of the best plan that either has at the end. */
        double excessAfter(double seconds) {
            double best = Math.min(auto.cost(), highs.cost());
            return costAfter(seconds) <= best ? 0 : 100 * (costAfter(seconds) / best - 1);
        }

        String row() {
            return String.format(
                    Locale.ROOT,
                    "| %s | %,.0f | %,.0f | %s | %s |",
                    name,
                    costAfter(1),
                    costAfter(10),
                    cells(auto),
                    cells(highs));
        }

        private static String cells(Solution solution) {
            if (!solution.hasPlan()) {
                return " | no plan";
            }
            return Score.isProven(solution)
                    ? String.format(
                            Locale.ROOT,
                            "%,.0f | %.3f s",
                            solution.cost(),
                            solution.statistics().seconds())
                    : String.format(Locale.ROOT, "%,.0f | %.1f%% open", solution.cost(), 100 * solution.gap());
        }
    }

    /** Takes {@code WORKLOAD SECONDS}; see {@link Workload}. */
    public static void main(String[] args) {
        if (args.length != 2) {
            System.err.println("usage: field FOLDER|field-NODESxDRAWS[,...] SECONDS");
            System.exit(2);
        }
        Contender auto = Contender.parse("auto/scip", Double.parseDouble(args[1]));
        Contender highs = Contender.parse("compact/ortools", Double.parseDouble(args[1]));
        highs.warmUp();
        auto.warmUp();
        System.out.println("| instance | after 1 s | after 10 s | at the end | proof | HiGHS | its proof |");
        System.out.println("|---|" + "---:|".repeat(6));
        List<Race> races = new ArrayList<>();
        for (Instance instance : Workload.of(args[0])) {
            List<Progress> progress = new ArrayList<>();
            Solution ours = Placer.solve(instance, auto.options().withListener(progress::add));
            Solution theirs = highs.solve(instance).orElseThrow();
            Comparison.checkAgreement(instance, List.of(ours, theirs));
            var race = new Race(instance.name(), progress, ours, theirs);
            System.out.println(race.row());
            races.add(race);
        }
        System.out.print(summary(races));
    }

    static String summary(List<Race> races) {
        List<Race> proven =
                races.stream().filter(race -> Score.isProven(race.highs())).toList();
        return String.format(
                Locale.ROOT,
                "%nAbove the best plan of the run: at most %.2f%% after 1 s, and %.2f%% after 10 s.%n"
                        + "auto proves %d of %d; its worst gap is %.2f%%, and its plan is the dearer on %d.%n"
                        + "HiGHS proves %d in %.2f s; on those auto takes %.2f s.%n",
                most(races, race -> race.excessAfter(1)),
                most(races, race -> race.excessAfter(10)),
                races.stream().filter(race -> Score.isProven(race.auto())).count(),
                races.size(),
                100 * most(races, race -> race.auto().gap()),
                races.stream()
                        .filter(race -> race.auto().cost() > race.highs().cost() * (1 + 1e-6))
                        .count(),
                proven.size(),
                proven.stream()
                        .mapToDouble(race -> race.highs().statistics().seconds())
                        .sum(),
                proven.stream()
                        .mapToDouble(race -> race.auto().statistics().seconds())
                        .sum());
    }

    private static double most(List<Race> races, ToDoubleFunction<Race> figure) {
        return races.stream().mapToDouble(figure).max().orElse(0);
    }
}

package io.nfvplacer.benchmarks.full;

import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a contender made of some instances. An empty result is a refusal. */
record Score(List<Optional<Solution>> results) {
    static final String HEADER = "| proven | seconds | slowest | worst gap | mean cost | mean rows | mean nodes |";

    private Stream<Solution> solutions() {
        return results.stream().flatMap(Optional::stream);
    }

    static boolean isProven(Solution solution) {
        return solution.status() == Status.OPTIMAL || solution.status() == Status.INFEASIBLE;
    }

    /** The cells under {@link #HEADER}. A time that a limit or a gap cut short is marked as a lower bound. */
    String cells() {
        long refused = results.stream().filter(Optional::isEmpty).count();
        long proven = solutions().filter(Score::isProven).count();
        String count = proven + " of " + results.size() + (refused > 0 ? ", " + refused + " refused" : "");
        if (refused == results.size()) {
            return "| " + count + " | | | | | | |";
        }
        String atLeast = proven < results.size() ? "> " : "";
        double gap = solutions()
                .filter(solution -> !isProven(solution))
                .mapToDouble(Solution::gap)
                .max()
                .orElse(0);
        return String.format(
                Locale.ROOT,
                "| %s | %s%.3f | %s%.3f | %s | %,.0f | %,.0f | %,.0f |",
                count,
                atLeast,
                seconds().sum(),
                atLeast,
                seconds().max().orElse(0),
                Double.isFinite(gap) ? String.format(Locale.ROOT, "%.2f%%", 100 * gap) : "no plan",
                solutions()
                        .filter(Solution::hasPlan)
                        .mapToDouble(Solution::cost)
                        .average()
                        .orElse(Double.NaN),
                mean(solution -> solution.statistics().pathConstraints()
                        + solution.statistics().cuts()),
                mean(solution -> solution.statistics().searchNodes()));
    }

    private DoubleStream seconds() {
        return solutions().mapToDouble(solution -> solution.statistics().seconds());
    }

    private double mean(java.util.function.ToLongFunction<Solution> figure) {
        return solutions().mapToLong(figure).average().orElse(0);
    }
}

package io.nfvplacer.io.report;

import io.nfvplacer.Conflict;
import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.Placement;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.io.report.Summary.Figure;
import io.nfvplacer.io.report.Summary.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a solution into words. */
public final class SolutionSummary {
    private SolutionSummary() {}

    /** Status, cost and gap first; then the plan or the conflict. */
    public static Summary of(Instance instance, Solution solution) {
        var tables = new Tables(instance);
        Tone tone = switch (solution.status()) {
            case OPTIMAL -> Tone.GOOD;
            case FEASIBLE, UNKNOWN -> Tone.OPEN;
            case INFEASIBLE -> Tone.BAD;
        };
        return new Summary(
                solution.status().name(),
                tone,
                figures(solution),
                paragraphs(solution),
                solution.hasPlan()
                        ? List.of(
                                tables.plan("Plan", solution.plan()),
                                tables.unneeded(solution.unneeded()),
                                tables.leaks(solution.routing()))
                        : List.of(),
                "Model " + solution.model().id() + ", method "
                        + solution.method().id() + ", backend " + solution.backend() + ", "
                        + Figures.seconds(solution.statistics().seconds()) + ".");
    }

    private static List<Figure> figures(Solution solution) {
        List<Figure> figures = new ArrayList<>();
        if (solution.hasPlan()) {
            figures.add(new Figure("cost", Figures.amount(solution.cost())));
            if (solution.model() != Model.FULL) {
                figures.add(new Figure("leak", Figures.amount(solution.leak())));
            }
            if (solution.penalty().isPresent()) {
                figures.add(new Figure("objective", Figures.amount(solution.objective())));
            }
            figures.add(new Figure("gap", Figures.percent(solution.gap())));
        }
        if (solution.status() == Status.FEASIBLE || solution.status() == Status.UNKNOWN) {
            figures.add(new Figure("bound", Figures.amount(solution.bound())));
        }
        solution.conflict()
                .ifPresent(conflict -> figures.add(new Figure("shortfall", Figures.amount(conflict.shortfall()))));
        return figures;
    }

    private static List<String> paragraphs(Solution solution) {
        return switch (solution.status()) {
            case OPTIMAL -> List.of(purchase(solution.plan()) + " " + promise(solution));
            case FEASIBLE ->
                List.of(purchase(solution.plan())
                        + (solution.model() == Model.FULL ? " This stops every attack on every route." : "")
                        + " The solve stopped before a proof, so a better plan may exist, but none below the bound.");
            case UNKNOWN ->
                List.of("The solve stopped before it found a plan or proved that there is none."
                        + " Allow it more time with --time-limit.");
            case INFEASIBLE ->
                List.of(
                        whyNot(solution.conflict()),
                        "To stop as much as possible, use --model node-arc with --penalty or --budget.");
        };
    }

    private static String purchase(Plan plan) {
        long nfvs = plan.placement().stream().mapToLong(Placement::count).sum();
        return nfvs == 0
                ? "Start nothing."
                : "Start " + Figures.count(nfvs, "NFV") + " on "
                        + Figures.count(Tables.nfvsByNode(plan.placement()).size(), "node") + ".";
    }

    private static String promise(Solution solution) {
        if (solution.model() == Model.FULL) {
            return solution.cost() > 0
                    ? "No cheaper plan stops every attack on every route."
                    : "Every attack is stopped on every route.";
        }
        String rivals = solution.budget().isPresent()
                ? "No plan within the budget of "
                        + Figures.amount(solution.budget().getAsDouble())
                : "No plan";
        return solution.penalty().isPresent()
                ? rivals + " has a lower cost + "
                        + Figures.amount(solution.penalty().getAsDouble()) + " × leak."
                : rivals + " leaks less.";
    }

    private static String whyNot(Optional<Conflict> conflict) {
        return conflict.map(Conflict::explanation)
                .filter(words -> !words.isEmpty())
                .orElse("No plan stops every attack on every route.");
    }
}

package io.nfvplacer.io.report;

import io.nfvplacer.Conflict;
import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.Plan;
import io.nfvplacer.PriorityLeak;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.io.report.Summary.KeyFigure;
import io.nfvplacer.io.report.Summary.Paragraph;
import io.nfvplacer.io.report.Summary.Severity;
import java.util.ArrayList;
import java.util.List;

/** Puts a solution into words: what to do, and then exactly what was proven. */
public final class SolutionSummary {
    /** The relative gap at which a bilevel plan is {@link Status#OPTIMAL}. */
    private static final double BILEVEL_GAP = 1e-4;

    private final Instance instance;
    private final Solution solution;
    private final ResultTables tables;

    private SolutionSummary(Instance instance, Solution solution) {
        this.instance = instance;
        this.solution = solution;
        tables = new ResultTables(instance);
    }

    /**
     * Sums up a solution.
     *
     * @param command the command line that solves the instance again; may be empty
     */
    public static Summary of(Instance instance, Solution solution, Detail detail, String command) {
        var words = new SolutionSummary(instance, solution);
        boolean abridged = detail == Detail.BRIEF && solution.hasPlan() && words.tables.hasManyAttacks();
        Severity severity = switch (solution.status()) {
            case OPTIMAL -> solution.leaks().isEmpty() ? Severity.GOOD : Severity.OPEN;
            case FEASIBLE, UNKNOWN -> Severity.OPEN;
            case INFEASIBLE -> Severity.BAD;
        };
        var summary = new Summary(
                solution.status().name(),
                severity,
                words.figures(),
                words.paragraphs(command),
                solution.hasPlan() ? words.tables(detail) : List.of(),
                abridged,
                "Model " + solution.model().id() + ", method "
                        + solution.method().id() + ", backend " + solution.backend() + ", "
                        + Figures.seconds(solution.statistics().seconds()) + ".");
        return TopologyWarning.addTo(
                FloodWarning.addTo(summary, solution.floodedLinks(), words.tables, detail),
                solution.unreachable(),
                detail);
    }

    private List<ReportTable> tables(Detail detail) {
        Plan plan = solution.plan();
        var cases = new CaseTables(instance, plan, detail);
        var victims = new VictimTables(instance, plan, solution.unreachable(), detail);
        boolean text = detail != Detail.PAGE;
        boolean many = text && tables.hasManyAttacks();
        boolean byVictim = many || (text && !solution.leaks().isEmpty());
        List<CaseView> views = byVictim ? new CaseViews(instance, plan).of(solution, false) : List.of();
        List<CaseView> intact =
                views.stream().filter(view -> many && view.failed().isEmpty()).toList();
        String when = plan.failovers().isEmpty() ? "" : ", with nothing failed";
        List<ReportTable> shown = new ArrayList<>(List.of(
                victims.byPriority(solution.priorities(), true),
                victims.byVictim(solution.routing().isEmpty() ? "By victim" : "By victim, in the worst routing", views),
                detail == Detail.FULL || (text && !many)
                        ? tables.byNode(many ? "Plan" : "Plan" + when, plan)
                        : tables.starts("Plan", plan),
                tables.stops(plan),
                victims.bySite("By site" + when, intact),
                cases.scenarios(),
                cases.failures()));
        if (detail == Detail.FULL) {
            shown.add(tables.byAttack("By attack" + when, instance.attacks(), plan.filtering(), solution.routing()));
        } else if (text && !many) {
            shown.add(tables.worstLeaks("Leak in the worst routing", solution.routing()));
        }
        return shown;
    }

    /** Under a budget alone, the objective and its bound are traffic. Otherwise they are money. */
    private boolean minimisesLeak() {
        return solution.model() != Model.FULL && solution.penalty().isEmpty();
    }

    private double leak() {
        return tables.denoised(solution.leak());
    }

    private double gap() {
        return minimisesLeak() && leak() == 0 ? 0 : solution.gap();
    }

    private List<KeyFigure> figures() {
        List<KeyFigure> figures = new ArrayList<>();
        if (solution.hasPlan()) {
            figures.add(new KeyFigure("cost", Figures.amount(solution.cost())));
            if (PlanContents.count(solution.plan().installed()) > 0 && Double.isFinite(solution.runningCost())) {
                figures.add(new KeyFigure("running cost", Figures.amount(solution.runningCost())));
            }
            if (solution.model() != Model.FULL || solution.bestEffort()) {
                figures.add(new KeyFigure("leak", tables.mbps(leak())));
            }
            if (solution.penalty().isPresent()) {
                figures.add(new KeyFigure("objective", Figures.amount(solution.objective())));
            }
            figures.add(new KeyFigure("gap", Figures.percent(gap())));
        }
        if (solution.status() == Status.FEASIBLE || solution.status() == Status.UNKNOWN) {
            figures.add(
                    minimisesLeak()
                            ? new KeyFigure("bound on leaked traffic", tables.mbps(solution.bound()))
                            : new KeyFigure("bound", Figures.bound(solution.bound(), solution.objective())));
        }
        solution.conflict()
                .map(conflict -> Math.max(conflict.leak(), conflict.minimal() ? conflict.shortfall() : 0))
                .filter(leak -> leak > 0)
                .ifPresent(leak -> figures.add(new KeyFigure("shortfall at least", tables.mbps(leak))));
        return figures;
    }

    private List<Paragraph> paragraphs(String command) {
        return switch (solution.status()) {
            case OPTIMAL, FEASIBLE -> List.of(Paragraph.of(actions()), Paragraph.of(proof()));
            case UNKNOWN ->
                List.of(Paragraph.of("Allow more time with --time-limit. The solve stopped before it found a plan or"
                        + " proved that there is none." + keepRunning()));
            case INFEASIBLE -> List.of(bestEffort(command), explanation(), Paragraph.of(remedy() + keepRunning()));
        };
    }

    private Paragraph explanation() {
        return Paragraph.of(solution.conflict()
                .map(Conflict::explanation)
                .filter(words -> !words.isEmpty())
                .orElse("No plan stops every attack on every route" + everyCase() + "."));
    }

    private String remedy() {
        return solution.conflict().flatMap(Conflict::failed).isPresent()
                ? "Make room for filters at another node on the way, or solve without --survive."
                : "To stop everything, make room for more filters.";
    }

    private String everyCase() {
        int scenarios = instance.scenarios().size();
        return (scenarios > 1 ? ", in each of the " + scenarios + " scenarios" : "")
                + (solution.survive() > 0 ? ", even if the NFVs of any one node fail" : "");
    }

    private Paragraph bestEffort(String command) {
        return command.isEmpty()
                ? Paragraph.of("For a plan with the least leak, solve again with --best-effort.")
                : new Paragraph("For a plan with the least leak, run:", command + " --best-effort");
    }

    private String keepRunning() {
        return PlanContents.count(solution.plan().installed()) == 0
                ? ""
                : " Meanwhile, keep the " + PlanContents.extent(solution.plan().installed()) + " running.";
    }

    private String actions() {
        boolean starts = PlanContents.count(solution.placement()) > 0;
        String start = starts ? "Start " + PlanContents.extent(solution.placement()) + "." : "Start nothing.";
        return PlanContents.count(solution.unneeded()) == 0
                ? start
                : start + (starts ? " Then stop " : " Stop ") + PlanContents.extent(solution.unneeded()) + ".";
    }

    private String proof() {
        if (solution.model() != Model.FULL) {
            return bilevelProof();
        }
        return solution.leaks().isEmpty() ? fullProof() : bestEffortProof();
    }

    private String bestEffortProof() {
        String leaking = solution.leaks().size() + " of "
                + Figures.count(instance.attacks().size(), "attack")
                + (solution.leaks().size() == 1 ? " leaks. " : " leak. ");
        if (!solution.priorities().stream().allMatch(PriorityLeak::proven)) {
            return leaking + "The solve stopped before a proof, so a smaller leak may be possible.";
        }
        String noPlan = solution.budget().isPresent()
                ? "No plan within the budget of "
                        + Figures.amount(solution.budget().getAsDouble())
                : "No plan";
        boolean cases = solution.survive() > 0 || instance.scenarios().size() > 1;
        return leaking + noPlan + " leaks less" + (cases ? " over all cases" : "")
                + (solution.priorities().size() > 1 ? ", priority by priority" : "")
                + (solution.status() == Status.OPTIMAL
                        ? ", and none leaks as little for less money."
                        : ". A cheaper one may leak as little, but none below the bound.");
    }

    private String fullProof() {
        if (solution.unreachable().size() == instance.attacks().size()) {
            return instance.attacks().isEmpty() ? "The instance has no attack." : "No attack is left to filter.";
        }
        String attack = solution.unreachable().isEmpty() ? "attack" : "other attack";
        if (solution.status() == Status.FEASIBLE) {
            return "This stops every " + attack + " on every route" + everyCase()
                    + ". A cheaper plan may exist, but none below the bound.";
        }
        return solution.cost() > 0
                ? "No cheaper plan stops every " + attack + " on every route" + everyCase() + "."
                : "Every " + attack + " is stopped on every route" + everyCase() + ".";
    }

    private String bilevelProof() {
        String noPlan = solution.budget().isPresent()
                ? "No plan within the budget of "
                        + Figures.amount(solution.budget().getAsDouble())
                : "No plan";
        String margin = " by more than " + Figures.percent(BILEVEL_GAP) + ".";
        boolean optimal = solution.status() == Status.OPTIMAL;
        if (!minimisesLeak()) {
            String objective = "cost + " + Figures.amount(solution.penalty().getAsDouble()) + " × leak";
            return optimal
                    ? noPlan + " lowers " + objective + margin
                    : "The solve stopped before a proof. " + noPlan + " brings " + objective + " below the bound.";
        }
        if (gap() > BILEVEL_GAP) {
            return "A smaller leak may be possible. " + noPlan + " lets less traffic through than the bound.";
        }
        if (optimal) {
            return leak() == 0
                    ? "Nothing that the network can carry gets through. No such plan is cheaper" + margin
                    : noPlan + " lowers the leak, or the cost at this leak," + margin;
        }
        return "The leak is proven the least, but the cost is not: a cheaper plan may leak as little.";
    }
}

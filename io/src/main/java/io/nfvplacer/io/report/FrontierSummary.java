package io.nfvplacer.io.report;

import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Placement;
import io.nfvplacer.io.report.Summary.KeyFigure;
import io.nfvplacer.io.report.Summary.Paragraph;
import io.nfvplacer.io.report.Summary.Severity;
import java.util.ArrayList;
import java.util.List;

/** Puts a frontier into words: the far end of the curve first, and then what to start for each point. */
public final class FrontierSummary {
    /** About sixty lines. Beyond that the table has each type's total, and the nodes are details. */
    private static final int MOST_CHARACTERS = 4500;

    private final Instance instance;
    private final Frontier frontier;
    private final ResultTables tables;

    private FrontierSummary(Instance instance, Frontier frontier) {
        this.instance = instance;
        this.frontier = frontier;
        tables = new ResultTables(instance);
    }

    /** Sums up a frontier; in detail, each point has its plan by node and by attack. */
    public static Summary of(Instance instance, Frontier frontier, Detail detail) {
        boolean detailed = detail == Detail.FULL;
        var words = new FrontierSummary(instance, frontier);
        List<Frontier.Point> points = frontier.points();
        Frontier.Point last = points.get(points.size() - 1);
        var summary = new Summary(
                frontier.complete() ? "FRONTIER" : "PARTIAL FRONTIER",
                frontier.complete() ? Severity.GOOD : Severity.OPEN,
                List.of(
                        new KeyFigure("points", Integer.toString(points.size())),
                        new KeyFigure("least leak", words.tables.mbps(last.leak())),
                        new KeyFigure("its cost", Figures.amount(last.cost()))),
                words.paragraphs(last),
                words.tables(detailed),
                !detailed,
                "Model " + frontier.model().id() + ", backend " + frontier.backend() + ", "
                        + Figures.seconds(frontier.statistics().seconds()) + ".");
        return TopologyWarning.addTo(summary, frontier.unreachable(), detail);
    }

    private static String title(Frontier.Point point) {
        return "Plan for " + Figures.amount(point.cost());
    }

    private List<Paragraph> paragraphs(Frontier.Point last) {
        List<Frontier.Point> points = frontier.points();
        List<Paragraph> paragraphs = new ArrayList<>();
        paragraphs.add(
                Paragraph.of("At no cost, up to " + tables.mbps(points.get(0).leak()) + " can reach the victims."
                        + (points.size() == 1
                                ? ""
                                : " Spending " + Figures.amount(last.cost()) + " brings that down to "
                                        + tables.mbps(last.leak()) + ".")));
        if (!points.stream().allMatch(Frontier.Point::proven)) {
            paragraphs.add(Paragraph.of("A point that is not proven keeps its promise, but a better plan may exist."));
        } else if (!frontier.complete()) {
            paragraphs.add(Paragraph.of("More money may buy a smaller leak."));
        }
        return paragraphs;
    }

    private List<ReportTable> tables(boolean detailed) {
        int characters = frontier.points().stream()
                .mapToInt(point ->
                        String.join(", ", nfvs(point.plan().placement(), false)).length())
                .sum();
        boolean totals = detailed || characters > MOST_CHARACTERS;
        List<ReportTable> shown = new ArrayList<>();
        shown.add(ReportTable.of("Points", frontier.points())
                .number("Cost", point -> Figures.amount(point.cost()))
                .traffic("Leak", point -> tables.traffic(point.leak()))
                .text("Proven", point -> point.proven() ? "yes" : "no")
                .list("NFVs to start", point -> nfvs(point.plan().placement(), totals))
                .note(totals && !detailed ? "These are totals. --details and the report's map name the nodes." : "")
                .build());
        if (detailed) {
            for (Frontier.Point point : frontier.points()) {
                shown.add(tables.byNode(title(point), point.plan()));
                shown.add(tables.byAttack(
                        title(point) + ", by attack",
                        instance.attacks(),
                        point.plan().filtering(),
                        point.routing()));
            }
        }
        return shown;
    }

    private List<String> nfvs(List<Placement> placement, boolean totals) {
        return totals
                ? PlanContents.byType(placement)
                : placement.stream()
                        .map(entry ->
                                PlanContents.words(entry.type(), entry.count()) + " at " + tables.node(entry.node()))
                        .toList();
    }
}

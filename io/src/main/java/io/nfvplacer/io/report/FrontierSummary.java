package io.nfvplacer.io.report;

import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.io.report.Summary.Figure;
import io.nfvplacer.io.report.Summary.Table;
import io.nfvplacer.io.report.Summary.Tone;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Puts a frontier into words. */
public final class FrontierSummary {
    private FrontierSummary() {}

    /** The far end of the curve first; then a row for each point. */
    public static Summary of(Instance instance, Frontier frontier) {
        var tables = new Tables(instance);
        List<Frontier.Point> points = frontier.points();
        Frontier.Point last = points.get(points.size() - 1);
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("At no cost, up to " + Figures.amount(points.get(0).leak()) + " can reach the victims."
                + (points.size() == 1
                        ? ""
                        : " Spending " + Figures.amount(last.cost()) + " brings that down to "
                                + Figures.amount(last.leak()) + "."));
        if (!points.stream().allMatch(Frontier.Point::proven)) {
            paragraphs.add("A point that is not proven keeps its promise, but a better plan may exist.");
        } else if (!frontier.complete()) {
            paragraphs.add("More money may buy a smaller leak.");
        }
        return new Summary(
                frontier.complete() ? "FRONTIER" : "PARTIAL FRONTIER",
                frontier.complete() ? Tone.GOOD : Tone.OPEN,
                List.of(
                        new Figure("points", Integer.toString(points.size())),
                        new Figure("least leak", Figures.amount(last.leak())),
                        new Figure("its cost", Figures.amount(last.cost()))),
                paragraphs,
                List.of(new Table(
                        "Points",
                        List.of("#Cost", "#Leak", "Proven", "NFVs to start"),
                        points.stream().map(point -> row(point, tables)).toList())),
                "Model " + frontier.model().id() + ", backend " + frontier.backend() + ", "
                        + Figures.seconds(frontier.statistics().seconds()) + ".");
    }

    private static List<String> row(Frontier.Point point, Tables tables) {
        Map<String, Long> counts = new LinkedHashMap<>();
        point.plan().placement().forEach(entry -> counts.merge(entry.node(), entry.count(), Long::sum));
        var nfvs = new StringJoiner(", ").setEmptyValue("-");
        counts.forEach((node, count) -> nfvs.add(count + " at " + tables.node(node)));
        return List.of(
                Figures.amount(point.cost()),
                Figures.amount(point.leak()),
                point.proven() ? "yes" : "no",
                nfvs.toString());
    }
}

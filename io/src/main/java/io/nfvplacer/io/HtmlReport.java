package io.nfvplacer.io;

import io.nfvplacer.Audit;
import io.nfvplacer.Capacity;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Solution;
import io.nfvplacer.io.report.AuditSummary;
import io.nfvplacer.io.report.CapacitySummary;
import io.nfvplacer.io.report.Detail;
import io.nfvplacer.io.report.FrontierSummary;
import io.nfvplacer.io.report.HtmlPage;
import io.nfvplacer.io.report.PlanView;
import io.nfvplacer.io.report.RuleTable;
import io.nfvplacer.io.report.SolutionSummary;
import io.nfvplacer.io.report.Summary;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Text;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Results as one self-contained page with a map, which works offline. The page holds the whole instance. It is meant
 * for people, and may change between releases. Thread-safe.
 *
 * <pre>{@code
 * OutputFile.write(Path.of("plan.html"), HtmlReport.of(instance, solution));
 * }</pre>
 *
 * <p>Each method throws {@link InvalidInputException} if the result names a node that the instance lacks.
 */
public final class HtmlReport {
    private HtmlReport() {}

    /** The page for a solution of the instance: its plan or its conflict. */
    public static String of(Instance instance, Solution solution) {
        return HtmlPage.render(
                instance,
                SolutionSummary.of(instance, solution, Detail.PAGE, ""),
                List.of(PlanView.of(instance, solution)));
    }

    /**
     * The page for a solution, with the rules that enforce it.
     *
     * @param rules the JSON that {@code placer rules} prints
     */
    public static String of(Instance instance, Solution solution, String rules) {
        var stream = new ByteArrayInputStream(rules.getBytes(StandardCharsets.UTF_8));
        Summary summary = RuleTable.addTo(
                SolutionSummary.of(instance, solution, Detail.PAGE, ""),
                instance,
                Text.unicode(Content.read(stream, "rules")));
        return HtmlPage.render(instance, summary, List.of(PlanView.of(instance, solution)));
    }

    /** The page for an audit of a plan for the instance. */
    public static String of(Instance instance, Audit audit) {
        return HtmlPage.render(
                instance, AuditSummary.of(instance, audit, Detail.PAGE, ""), List.of(PlanView.of(instance, audit)));
    }

    /** The page for a frontier of the instance: the curve, and each point's plan. */
    public static String of(Instance instance, Frontier frontier) {
        List<PlanView> views = frontier.points().stream()
                .map(point -> PlanView.of(instance, frontier, point))
                .toList();
        return HtmlPage.render(instance, FrontierSummary.of(instance, frontier, Detail.PAGE), views);
    }

    /** The page for the capacity of the instance, with its bottlenecks on the map. */
    public static String of(Instance instance, Capacity capacity) {
        return HtmlPage.render(
                instance,
                CapacitySummary.of(instance, capacity, Detail.PAGE),
                List.of(PlanView.of(instance, capacity)));
    }
}

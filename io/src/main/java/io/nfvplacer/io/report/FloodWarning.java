package io.nfvplacer.io.report;

import io.nfvplacer.FloodedLink;
import io.nfvplacer.io.report.Summary.KeyFigure;
import io.nfvplacer.io.report.Summary.Paragraph;
import io.nfvplacer.io.report.Summary.Severity;
import java.util.ArrayList;
import java.util.List;

/** What a result says if attacks can flood links before they are filtered, since its leak leaves that harm out. */
public final class FloodWarning {
    private FloodWarning() {}

    /** The worst link with its remedy, and how many more there are. Empty if there is none. */
    public static List<String> sentences(List<FloodedLink> links) {
        return links.stream()
                .limit(1)
                .map(worst -> worst.explanation()
                        + (links.size() > 1
                                ? " " + Figures.count(links.size() - 1L, "other link") + " can be flooded too."
                                : ""))
                .toList();
    }

    static Summary addTo(Summary summary, List<FloodedLink> links, ResultTables names, Detail detail) {
        if (links.isEmpty()) {
            return summary;
        }
        List<KeyFigure> figures = new ArrayList<>(summary.figures());
        figures.add(new KeyFigure("flooded links", Integer.toString(links.size())));
        List<Paragraph> paragraphs = new ArrayList<>(summary.paragraphs());
        sentences(links).forEach(text -> paragraphs.add(Paragraph.of("Warning: " + text)));
        List<ReportTable> tables = new ArrayList<>(summary.tables());
        tables.add(ReportTable.firstRows(
                        "Links that can be flooded, with nothing failed",
                        links.size() == 1 ? List.<FloodedLink>of() : links,
                        detail)
                .path("Link", link -> List.of(names.node(link.from()), names.node(link.to())))
                .traffic("Bandwidth", link -> Figures.amount(link.bandwidth()))
                .traffic("Unfiltered", link -> Figures.amount(link.volume()))
                .build());
        return new Summary(
                summary.verdict(),
                summary.severity() == Severity.GOOD ? Severity.OPEN : summary.severity(),
                figures,
                paragraphs,
                tables,
                summary.abridged(),
                summary.footer());
    }
}

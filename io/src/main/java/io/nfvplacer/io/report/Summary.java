package io.nfvplacer.io.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * A result in words and tables, which the text and the HTML report both show. Its strings are raw: each renderer
 * escapes them.
 *
 * @param verdict a word or two, such as {@code OPTIMAL}
 * @param figures the few numbers that matter most
 * @param paragraphs what to do, and then what the verdict means
 * @param abridged whether the detailed summary has more
 * @param footer how the result was reached
 */
public record Summary(
        String verdict,
        Severity severity,
        List<KeyFigure> figures,
        List<Paragraph> paragraphs,
        List<ReportTable> tables,
        boolean abridged,
        String footer) {
    /** Leaves out the tables that have no rows. */
    public Summary {
        tables = tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    }

    Summary withTable(ReportTable last) {
        List<ReportTable> all = Stream.concat(tables.stream(), Stream.of(last)).toList();
        return new Summary(verdict, severity, figures, paragraphs, all, abridged, footer);
    }

    /** Whether the verdict is good news. */
    public enum Severity {
        GOOD,
        OPEN,
        BAD
    }

    /** A named number. */
    public record KeyFigure(String name, String value) {}

    /** Sentences, which may end in a command to copy. A command is never broken across lines. */
    public record Paragraph(String text, String command) {
        static Paragraph of(String text) {
            return new Paragraph(text, "");
        }
    }
}

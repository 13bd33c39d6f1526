package io.nfvplacer.io.report;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.report.Summary.Paragraph;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Renders a summary for a terminal of 120 columns. No control character of a name gets through. */
public final class TextPage {
    private static final int WIDTH = 120;

    private final List<String> lines = new ArrayList<>();

    private TextPage() {}

    /** The text, ending in a line break. */
    public static String render(Summary summary) {
        var page = new TextPage();
        var headline = new StringJoiner(", ", summary.verdict() + ": ", "").setEmptyValue(summary.verdict());
        summary.figures().forEach(figure -> headline.add(figure.name() + " " + figure.value()));
        page.prose(headline.toString());
        summary.paragraphs().forEach(page::paragraph);
        summary.tables().forEach(page::table);
        page.lines.add("");
        if (summary.abridged()) {
            page.prose("Add --details to see each attack, and where it is filtered.");
        }
        page.prose(summary.footer());
        return String.join("\n", page.lines) + "\n";
    }

    private void prose(String text) {
        lines.addAll(LineWrapping.wrap(List.of(Words.printable(text)), WIDTH));
    }

    private void paragraph(Paragraph paragraph) {
        String command = Words.printable(paragraph.command());
        String whole = (Words.printable(paragraph.text()) + " " + command).strip();
        if (command.isEmpty() || LineWrapping.width(whole) <= WIDTH) {
            prose(whole);
        } else {
            prose(paragraph.text());
            lines.add("  " + command);
        }
    }

    private void table(ReportTable table) {
        lines.add("");
        prose(table.title());
        lines.addAll(TextTable.lines(table, WIDTH));
        if (!table.note().isEmpty()) {
            LineWrapping.wrap(List.of(table.note()), WIDTH - 2).forEach(line -> lines.add("  " + line));
        }
    }
}

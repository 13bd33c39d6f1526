package io.nfvplacer.io.report;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.report.Summary.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Renders a summary for a terminal. No control character of a name gets through. */
public final class TextPage {
    /** A longer cell shifts the rest of its own row, rather than widening every row. */
    private static final int WIDEST_COLUMN = 48;

    private TextPage() {}

    /** The text, ending in a line break. */
    public static String render(Summary summary) {
        var headline = new StringJoiner(", ", summary.verdict() + ": ", "").setEmptyValue(summary.verdict());
        summary.figures().forEach(figure -> headline.add(figure.name() + " " + figure.value()));
        var text = new StringBuilder(headline.toString()).append('\n');
        summary.paragraphs().forEach(line -> text.append(Words.printable(line)).append('\n'));
        summary.tables().forEach(table -> table(text, table));
        return text.append('\n')
                .append(Words.printable(summary.footer()))
                .append('\n')
                .toString();
    }

    private static void table(StringBuilder text, Table table) {
        int[] widths = new int[table.headings().size()];
        List<List<String>> rows = new ArrayList<>();
        rows.add(IntStream.range(0, widths.length).mapToObj(table::heading).toList());
        table.rows().forEach(row -> rows.add(row.stream().map(Words::printable).toList()));
        for (List<String> row : rows) {
            for (int c = 0; c < widths.length; c++) {
                widths[c] = Math.max(widths[c], Math.min(WIDEST_COLUMN, width(row.get(c))));
            }
        }
        text.append('\n').append(table.title()).append('\n');
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(Math.max(0, widths[c] - width(row.get(c))));
                line.append("  ").append(table.numeric(c) ? padding + row.get(c) : row.get(c) + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
    }

    /** Terminal cells: none for a combining accent, two for a character of Chinese, Japanese or Korean. */
    private static int width(String cell) {
        int width = 0;
        for (int point : cell.codePoints().toArray()) {
            boolean wide = (point >= 0x2e80 && point <= 0xa4cf) || (point >= 0xac00 && point <= 0xd7a3);
            if (Character.getType(point) != Character.NON_SPACING_MARK) {
                width += wide ? 2 : 1;
            }
        }
        return width;
    }
}

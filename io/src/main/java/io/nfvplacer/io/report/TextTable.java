package io.nfvplacer.io.report;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.report.ReportTable.ColumnHeading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fits a table into a width. Cells of a wide table wrap; a long, narrow one continues alongside, as ls(1) does. */
final class TextTable {
    private static final String GAP = "  ";
    private static final String BLOCK_GAP = "  │";
    private static final int SHORT_TABLE = 20;

    private final List<ColumnHeading> headings;
    /** The pieces of each cell of each row. The first row holds the headings. */
    private final List<List<List<String>>> rows = new ArrayList<>();

    private final int[] widths;

    private TextTable(ReportTable table, int firstRow, int endRow) {
        headings = table.headings();
        rows.add(headings.stream().map(heading -> List.of(heading.name())).toList());
        for (var row : table.rows().subList(firstRow, endRow)) {
            rows.add(row.stream()
                    .map(cell -> cell.pieces().stream().map(Words::printable).toList())
                    .toList());
        }
        widths = new int[headings.size()];
        for (List<List<String>> row : rows) {
            Arrays.setAll(widths, c -> Math.max(widths[c], LineWrapping.width(String.join(" ", row.get(c)))));
        }
    }

    /** The headings and the rows, indented. */
    static List<String> lines(ReportTable table, int width) {
        int rows = table.rows().size();
        var whole = new TextTable(table, 0, rows);
        // One block may be much narrower than the whole, so one more than surely fits is worth a try.
        for (int count = Math.min(width / whole.width() + 1, 1 + (rows - 1) / SHORT_TABLE); count > 1; count--) {
            List<TextTable> blocks = blocks(table, (rows + count - 1) / count);
            if (blocks.stream().mapToInt(TextTable::width).sum() + (blocks.size() - 1) * BLOCK_GAP.length() <= width) {
                return sideBySide(blocks);
            }
        }
        whole.narrow(width);
        return whole.lines().stream().map(String::stripTrailing).toList();
    }

    private static List<TextTable> blocks(ReportTable table, int height) {
        int rows = table.rows().size();
        return IntStream.iterate(0, first -> first < rows, first -> first + height)
                .mapToObj(first -> new TextTable(table, first, Math.min(rows, first + height)))
                .toList();
    }

    private static List<String> sideBySide(List<TextTable> blocks) {
        List<String> lines = blocks.get(0).lines();
        for (TextTable block : blocks.subList(1, blocks.size())) {
            List<String> more = block.lines();
            for (int i = 0; i < more.size(); i++) {
                lines.set(i, lines.get(i) + BLOCK_GAP + more.get(i));
            }
        }
        return lines.stream().map(String::stripTrailing).toList();
    }

    private int width() {
        return Arrays.stream(widths).sum() + widths.length * GAP.length();
    }

    /** Takes from the widest columns. */
    private void narrow(int width) {
        Arrays.setAll(widths, c -> Math.min(widths[c], width));
        while (width() > width) {
            int widest = 0;
            for (int c = 1; c < widths.length; c++) {
                widest = widths[c] > widths[widest] ? c : widest;
            }
            widths[widest]--;
        }
    }

    /** Each is padded to the table's width. */
    private List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (List<List<String>> row : rows) {
            List<List<String>> cells = IntStream.range(0, widths.length)
                    .mapToObj(c -> LineWrapping.wrap(row.get(c), widths[c]))
                    .toList();
            int height = cells.stream().mapToInt(List::size).max().orElse(0);
            for (int i = 0; i < height; i++) {
                var line = new StringBuilder();
                for (int c = 0; c < widths.length; c++) {
                    String text = i < cells.get(c).size() ? cells.get(c).get(i) : "";
                    String padding = " ".repeat(Math.max(0, widths[c] - LineWrapping.width(text)));
                    line.append(GAP).append(headings.get(c).numeric() ? padding + text : text + padding);
                }
                lines.add(line.toString());
            }
        }
        return lines;
    }
}

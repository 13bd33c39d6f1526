package io.nfvplacer.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A table of a summary.
 *
 * @param note what was left out below the last row; may be empty
 */
public record ReportTable(String title, List<ColumnHeading> headings, List<List<TableCell>> rows, String note) {
    /** The name of a column, and whether it holds numbers. */
    public record ColumnHeading(String name, boolean numeric) {}

    /** The words of a cell, in pieces that are best kept on one line, such as {@code a1 (340),}. */
    public record TableCell(List<String> pieces) {
        static final TableCell EMPTY = new TableCell(List.of("-"));

        static TableCell of(String text) {
            return text.isEmpty() ? EMPTY : new TableCell(List.of(text));
        }

        static TableCell joining(List<String> items, String separator) {
            List<String> pieces = new ArrayList<>();
            for (String item : items) {
                pieces.add(pieces.size() + 1 < items.size() ? item + separator : item);
            }
            return items.isEmpty() ? EMPTY : new TableCell(pieces);
        }
    }

    /** Starts a table with a row for each item. */
    static <T> Builder<T> of(String title, List<T> items) {
        return new Builder<>(title, items);
    }

    /** The same, but a brief table ends after its first rows and says how many more there are. */
    static <T> Builder<T> firstRows(String title, List<T> items, Detail detail) {
        int shown = detail.hasEveryRow() ? items.size() : Math.min(ResultTables.MOST_ROWS, items.size());
        return of(title, items.subList(0, shown))
                .note(shown == items.size() ? "" : "… and " + (items.size() - shown) + " more, which --details lists.");
    }

    /** The heading of a column whose figures are traffic. */
    static String inMbps(String heading) {
        return heading + " (Mbps)";
    }

    /** Adds columns from left to right. One with nothing in it is left out, so features cost no room until used. */
    static final class Builder<T> {
        private final String title;
        private final List<T> items;
        private final List<ColumnHeading> headings = new ArrayList<>();
        private final List<List<TableCell>> rows = new ArrayList<>();
        private String note = "";

        private Builder(String title, List<T> items) {
            this.title = title;
            this.items = items;
            items.forEach(item -> rows.add(new ArrayList<>()));
        }

        Builder<T> text(String heading, Function<T, String> text) {
            return column(new ColumnHeading(heading, false), text.andThen(TableCell::of));
        }

        Builder<T> number(String heading, Function<T, String> figure) {
            return column(new ColumnHeading(heading, true), figure.andThen(TableCell::of));
        }

        Builder<T> traffic(String heading, Function<T, String> figure) {
            return number(inMbps(heading), figure);
        }

        Builder<T> list(String heading, Function<T, List<String>> entries) {
            return column(new ColumnHeading(heading, false), item -> TableCell.joining(entries.apply(item), ","));
        }

        Builder<T> path(String heading, Function<T, List<String>> nodes) {
            return column(new ColumnHeading(heading, false), item -> TableCell.joining(nodes.apply(item), " →"));
        }

        Builder<T> note(String text) {
            note = text;
            return this;
        }

        ReportTable build() {
            return new ReportTable(title, headings, rows, note);
        }

        private Builder<T> column(ColumnHeading heading, Function<T, TableCell> cellOf) {
            List<TableCell> cells = items.stream().map(cellOf).toList();
            if (headings.isEmpty() || !cells.stream().allMatch(TableCell.EMPTY::equals)) {
                headings.add(heading);
                for (int r = 0; r < cells.size(); r++) {
                    rows.get(r).add(cells.get(r));
                }
            }
            return this;
        }
    }
}

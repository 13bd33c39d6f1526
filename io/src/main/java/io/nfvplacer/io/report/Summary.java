package io.nfvplacer.io.report;

import java.util.List;

/**
 * A result in words and tables, which the text and the HTML report both show. Its strings are raw: each renderer
 * escapes them.
 *
 * @param verdict a word or two, such as {@code OPTIMAL}
 * @param figures the few numbers that matter most
 * @param paragraphs what the verdict means, and what to do next
 * @param footer how the result was reached
 */
public record Summary(
        String verdict, Tone tone, List<Figure> figures, List<String> paragraphs, List<Table> tables, String footer) {
    /** Leaves out the tables that have no rows. */
    public Summary {
        tables = tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    }

    /** Whether the verdict is good news. */
    public enum Tone {
        GOOD,
        OPEN,
        BAD
    }

    /** A named number. */
    public record Figure(String name, String value) {}

    /** A table. A heading that begins with {@code #} marks a column of numbers. */
    public record Table(String title, List<String> headings, List<List<String>> rows) {
        boolean numeric(int column) {
            return headings.get(column).startsWith("#");
        }

        String heading(int column) {
            return headings.get(column).substring(numeric(column) ? 1 : 0);
        }
    }
}

package io.nfvplacer.io.table;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.LimitExceededException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a table is laid out: the separator and the row, among the first, that best fit a schema.
 *
 * @param separator what stands between cells
 * @param line the header's line; 0 if the table has no header
 * @param headings the header's cells
 * @param columns the column of each field that is present
 */
record TableHeader(char separator, int line, List<Heading> headings, Map<Field, Integer> columns) {
    static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.?)\"?");

    private static final String SEPARATORS = ",;\t| ";
    private static final int ROWS_SEARCHED = 100;
    private static final int RANK_OF_PATTERN = 100;

    static TableHeader find(Text text, Schema schema) {
        Matcher hint = EXCEL_HINT.matcher(text.head(8));
        boolean hinted = hint.lookingAt() && hint.group(1).matches("[^\"\\p{L}\\d]");
        Map<Character, List<Records.RawRow>> heads = new LinkedHashMap<>();
        List<InvalidInputException> faults = new ArrayList<>();
        for (char separator : (hinted ? hint.group(1) : SEPARATORS).toCharArray()) {
            heads.put(separator, head(text, separator, faults));
        }
        Optional<TableHeader> best = heads.entrySet().stream()
                .flatMap(head -> candidates(head.getKey(), head.getValue(), schema))
                .max(Comparator.comparingLong(
                                (TableHeader header) -> -header.missing(schema).size())
                        // Words of a title must not outweigh a true header.
                        .thenComparing(header -> header.separator != ' ' && header.headings.size() > 1)
                        .thenComparing(header -> header.headings.stream()
                                .noneMatch(
                                        heading -> Figure.parse(heading.text()).isPresent()))
                        .thenComparingInt(header -> header.columns.size())
                        .thenComparingInt(header -> header.headings.size())
                        .thenComparingInt(header -> -header.rank()));
        if (best.isPresent() && best.get().missing(schema).isEmpty()) {
            return best.get();
        }
        if (faults.size() > heads.size() / 2 && best.isEmpty()) {
            throw faults.get(0);
        }
        if (best.isPresent()
                && best.get().separator != ' '
                && best.get().missing(schema).size() < schema.required().size()) {
            throw best.get().incomplete(text, schema);
        }
        return heads.entrySet().stream()
                .flatMap(head -> headless(head.getKey(), head.getValue(), schema).stream())
                .findFirst()
                .orElseThrow(() -> unknown(text, heads, schema));
    }

    private static Stream<TableHeader> candidates(char separator, List<Records.RawRow> rows, Schema schema) {
        List<TableHeader> candidates = new ArrayList<>();
        boolean found = false;
        for (int i = 0; i < rows.size(); i++) {
            TableHeader header = of(separator, rows.get(i).number(), rows.get(i).cells(), schema);
            // Names of nodes can fit a pattern too, so it counts only in a row that starts a table.
            boolean byPattern = !schema.matchNames(header.headings).keySet().equals(header.columns.keySet());
            if (header.columns.isEmpty()
                    || (byPattern && (found || !startsTable(rows, i, separator)))
                    || header.isComment(rows, i)
                    || header.isData(rows, i, schema, byPattern)) {
                continue;
            }
            candidates.add(header);
            found |= header.missing(schema).isEmpty();
        }
        return candidates.stream();
    }

    private static boolean startsTable(List<Records.RawRow> rows, int index, char separator) {
        int width = rows.get(index).cells().size();
        boolean belowTitle = index == 0
                || isComment(rows.get(index - 1))
                || rows.get(index - 1).filled().size() < width;
        return belowTitle
                && (separator != ' '
                        || (index + 1 < rows.size()
                                && rows.get(index + 1).cells().size() == width));
    }

    /** Whether this is a remark such as "# links from west to east", above rows that spaces separate. */
    private boolean isComment(List<Records.RawRow> rows, int index) {
        return separator == ' '
                && isComment(rows.get(index))
                && index + 1 < rows.size()
                && (isComment(rows.get(index + 1))
                        || rows.get(index + 1).cells().size() != headings.size());
    }

    private static boolean isComment(Records.RawRow row) {
        return row.cell(0).startsWith("#") || row.cell(0).startsWith("%");
    }

    /** Whether this is a link between nodes whose names look like headings, such as "Switch 1" and "Switch 2". */
    private boolean isData(List<Records.RawRow> rows, int index, Schema schema, boolean byPattern) {
        List<String> cells = rows.get(index).cells();
        boolean numberedPair = cells.size() == 2
                && cells.stream().allMatch(cell -> unnumbered(cell).endsWith("0"));
        if (schema.headless().isEmpty() || columns.size() != 2 || !(byPattern || numberedPair)) {
            return false;
        }
        Set<String> names = columns.values().stream()
                .map(column -> unnumbered(cells.get(column)))
                .collect(Collectors.toSet());
        return rows.stream()
                .filter(row -> !String.join(",", row.cells()).equalsIgnoreCase(String.join(",", cells)))
                .flatMap(row -> columns.values().stream().map(row::cell))
                .anyMatch(cell -> names.contains(unnumbered(cell)));
    }

    /** The name with 0 for the number at its end, if it has one. */
    private static String unnumbered(String name) {
        int end = name.length();
        while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return end < name.length() ? name.substring(0, end) + "0" : name;
    }

    /** The refusal of a file in which no header fits. It shows the row that looks most like one. */
    private static InvalidInputException unknown(Text text, Map<Character, List<Records.RawRow>> heads, Schema schema) {
        String remedy = ". Start a table with a header such as " + schema.example() + "." + schema.advice();
        return heads.entrySet().stream()
                .sorted(Comparator.comparing(head -> head.getKey() == ' '))
                .flatMap(head ->
                        head.getValue().stream().filter(row -> !isComment(row)).limit(5))
                .filter(row -> row.cells().size() > 1)
                .findFirst()
                .or(() -> heads.values().stream().flatMap(List::stream).findFirst())
                .map(row -> text.line(row.number())
                        .fault("this is not " + schema.what() + ": its header has " + listed(row.cells().stream())
                                + remedy))
                .orElseGet(() -> Place.of(text.name()).fault("it is empty, so it is not " + schema.what() + remedy));
    }

    private static String listed(Stream<String> cells) {
        return cells.limit(12).map(Words::quote).collect(Collectors.joining(", "));
    }

    private static List<Records.RawRow> head(Text text, char separator, List<InvalidInputException> faults) {
        List<Records.RawRow> rows = new ArrayList<>();
        var records = new Records(text, separator);
        try {
            int characters = 0;
            for (Records.RawRow row = records.next(); row != null; row = records.next()) {
                rows.add(row);
                characters += row.cells().stream().mapToInt(String::length).sum();
                if (rows.size() == ROWS_SEARCHED || characters > InputLimit.CHARACTERS.most()) {
                    break;
                }
            }
        } catch (InvalidInputException underThisSeparator) {
            if (rows.isEmpty() && separator == ',' && underThisSeparator instanceof LimitExceededException) {
                throw underThisSeparator;
            }
            faults.add(underThisSeparator);
        }
        return rows;
    }

    private static TableHeader of(char separator, int line, List<String> cells, Schema schema) {
        List<Heading> headings = cells.stream().map(Heading::of).toList();
        return new TableHeader(separator, line, headings, schema.match(headings));
    }

    /** A first row is no header if it ends in a number, or if one of its two names, or its like, occurs again. */
    private static Optional<TableHeader> headless(char separator, List<Records.RawRow> all, Schema schema) {
        List<Records.RawRow> rows = all.stream().filter(row -> !isComment(row)).toList();
        List<String> first = rows.isEmpty() ? List.of() : rows.get(0).cells();
        boolean data = first.size() == 3
                ? Figure.parse(first.get(2)).isPresent()
                : first.size() == 2
                        && rows.stream().allMatch(row -> row.cells().size() == 2)
                        && rows.stream()
                                .skip(1)
                                .flatMap(row -> row.cells().stream())
                                .map(TableHeader::unnumbered)
                                .anyMatch(first.stream()
                                        .map(TableHeader::unnumbered)
                                        .toList()::contains);
        if (!data
                || schema.headless().isEmpty()
                || first.size() < schema.required().size()) {
            return Optional.empty();
        }
        List<String> names =
                schema.headless().stream().limit(first.size()).map(Field::name).toList();
        return Optional.of(of(separator, 0, names, schema));
    }

    private int rank() {
        return columns.entrySet().stream()
                .mapToInt(entry -> entry.getKey().rank(headings.get(entry.getValue())))
                .map(rank -> rank < 0 ? RANK_OF_PATTERN : rank)
                .sum();
    }

    private List<Field> missing(Schema schema) {
        return schema.required().stream()
                .filter(field -> !columns.containsKey(field))
                .toList();
    }

    private InvalidInputException incomplete(Text text, Schema schema) {
        return text.line(line)
                .fault("no column is called "
                        + Words.quote(missing(schema).get(0).name()) + "; the header has "
                        + listed(headings.stream().map(Heading::text))
                        + ". Add or rename one: the table needs " + schema.example() + "." + schema.advice());
    }
}

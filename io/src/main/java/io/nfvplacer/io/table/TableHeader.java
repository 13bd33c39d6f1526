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
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

    static TableHeader find(Text text, Schema schema) {
        Matcher hint = EXCEL_HINT.matcher(text.head(8));
        boolean hinted = hint.lookingAt() && hint.group(1).matches("[^\"\\p{L}\\d]");
        Map<Character, List<Records.Line>> heads = new LinkedHashMap<>();
        List<InvalidInputException> faults = new ArrayList<>();
        for (char separator : (hinted ? hint.group(1) : SEPARATORS).toCharArray()) {
            heads.put(separator, head(text, separator, faults));
        }
        Optional<TableHeader> best = heads.entrySet().stream()
                .flatMap(head ->
                        head.getValue().stream().map(row -> of(head.getKey(), row.number(), row.cells(), schema)))
                .filter(header -> !header.columns.isEmpty())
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
                .orElseThrow(() -> Place.of(text.name())
                        .fault((text.head(1000).isBlank() ? "it is empty, so it" : "this") + " is not " + schema.what()
                                + ". Start a table with a header such as " + schema.example() + "."));
    }

    private static List<Records.Line> head(Text text, char separator, List<InvalidInputException> faults) {
        List<Records.Line> rows = new ArrayList<>();
        var records = new Records(text, separator);
        try {
            int characters = 0;
            for (Records.Line row = records.next(); row != null; row = records.next()) {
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

    /** A first row is no header if it ends in a number, or if one of its two names occurs again. */
    private static Optional<TableHeader> headless(char separator, List<Records.Line> all, Schema schema) {
        List<Records.Line> rows =
                all.stream().filter(row -> !row.cell(0).startsWith("#")).toList();
        List<String> first = rows.isEmpty() ? List.of() : rows.get(0).cells();
        boolean data = first.size() == 3
                ? Figure.parse(first.get(2)).isPresent()
                : first.size() == 2
                        && rows.stream().allMatch(row -> row.cells().size() == 2)
                        && rows.stream().skip(1).anyMatch(row -> !Collections.disjoint(row.cells(), first));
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
                        + headings.stream()
                                .limit(12)
                                .map(heading -> Words.quote(heading.text()))
                                .collect(Collectors.joining(", "))
                        + ". Add or rename one: the table needs " + schema.example() + ".");
    }
}

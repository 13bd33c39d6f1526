package io.nfvplacer.io.table;

import io.nfvplacer.io.number.Heading;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of one kind of table.
 *
 * @param what the kind, with its article
 * @param required the columns that it must have
 * @param optional the other columns that it knows
 * @param headless the columns of a table without a header: two names and a number; empty if a header is needed
 * @param pattern finds columns whose headings no list of names could hold
 * @param advice what else to do about a header that does not fit; empty, or a sentence after a space
 */
public record Schema(
        String what,
        List<Field> required,
        List<Field> optional,
        List<Field> headless,
        HeadingPattern pattern,
        String advice) {
    /** Recognises columns by the form of their headings. */
    @FunctionalInterface
    public interface HeadingPattern {
        /** The columns that it adds to those found by name, or puts in their place. */
        Map<Field, Integer> find(List<Heading> headings, Map<Field, Integer> byName);
    }

    /** A schema whose columns are found by name alone. */
    public Schema(String what, List<Field> required, List<Field> optional, List<Field> headless) {
        this(what, required, optional, headless, (headings, byName) -> Map.of(), "");
    }

    List<Field> fields() {
        return Stream.of(required, optional, List.of(Field.UNIT))
                .flatMap(List::stream)
                .toList();
    }

    /** The column of each field that the headings have. A column serves one field. */
    Map<Field, Integer> match(List<Heading> headings) {
        Map<Field, Integer> columns = matchNames(headings);
        Map<Field, Integer> found = pattern.find(headings, columns);
        columns.values().removeAll(found.values());
        columns.putAll(found);
        return columns;
    }

    Map<Field, Integer> matchNames(List<Heading> headings) {
        Map<Field, Integer> columns = new HashMap<>();
        for (Field field : fields()) {
            IntStream.range(0, headings.size())
                    .boxed()
                    .filter(column -> field.rank(headings.get(column)) >= 0 && !columns.containsValue(column))
                    .min(Comparator.comparingInt(column -> field.rank(headings.get(column))))
                    .ifPresent(column -> columns.put(field, column));
        }
        return columns;
    }

    /** A header to show in messages. */
    String example() {
        return required.stream().map(Field::name).collect(Collectors.joining(","));
    }
}

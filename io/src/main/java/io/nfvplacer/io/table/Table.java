package io.nfvplacer.io.table;

import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.DecimalMark;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.number.TrafficUnits;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table under a schema. It is read twice and never held: once to learn how it writes numbers, once for its rows. */
public final class Table {
    private static final Pattern RULE = Pattern.compile("[-=:+]{3,}|```\\w*");
    private static final Pattern COMMENT = Pattern.compile("[#%](?: |$)|%%");
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum(me)?:?|gesamt:?");
    private static final Pattern SPLIT_NUMBER = Pattern.compile("\\d+,\\d+(\\.\\d+)?");
    private static final int SHORTEST_MISSPELLING = 7;

    private final Text text;
    private final Dialect dialect;
    private final TableHeader header;
    private final List<TableColumn> columns = new ArrayList<>();
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    /** The lines below the header that hold no data. */
    private final BitSet skipped = new BitSet();

    private final TrafficUnits units = new TrafficUnits();
    private int headerWidth = Integer.MAX_VALUE;

    /** Finds the header, and checks the table's shape and size. */
    public Table(Text text, Schema schema, InputLimit rows, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
        header = TableHeader.find(text, schema);
        header.headings().forEach(heading -> columns.add(new TableColumn(columns.size(), heading)));
        checkHeader(schema);
        survey(rows);
        for (Field field : schema.fields()) {
            column(field).filter(column -> field.type() != Field.CellType.TEXT).ifPresent(this::trust);
        }
    }

    /** The filled columns that the schema does not know. */
    public List<TableColumn> otherColumns() {
        return columns.stream()
                .filter(column -> !column.isEmpty() && !header.columns().containsValue(column.index()))
                .toList();
    }

    /** Whether the table has a column for a field. */
    public boolean has(Field field) {
        return column(field).isPresent();
    }

    /** Whether the file has a header, or else was read by the order of its columns. */
    public boolean hasHeader() {
        return header.line() > 0;
    }

    /** The heading of a required field. */
    public Heading heading(Field field) {
        return column(field).orElseThrow().heading();
    }

    /** How the traffic figures that were read so far are written. */
    public TrafficUnits units() {
        return units;
    }

    /** Lets the numbers of another column help to settle ambiguous ones. */
    public void trust(TableColumn column) {
        marks.addAll(column.marks());
    }

    /** Warns that a column is not used. */
    public void ignore(TableColumn column) {
        warnings().add(place(header.line()), column.title() + " is not used.");
    }

    /** Where the table stands. */
    public Place place() {
        return Place.of(text.name());
    }

    /** Where a column's heading stands. */
    public Place placeOf(TableColumn column) {
        return place(header.line(), column);
    }

    /** Hands over each row of data. */
    public void forEachRow(Consumer<TableRow> action) {
        var records = new Records(text, header.separator());
        for (Records.RawRow line = records.next(); line != null; line = records.next()) {
            if (line.number() > header.line() && !skipped.get(line.number())) {
                action.accept(new TableRow(this, line));
            }
        }
    }

    Optional<TableColumn> column(Field field) {
        return Optional.ofNullable(header.columns().get(field)).map(columns::get);
    }

    Warnings warnings() {
        return dialect.warnings();
    }

    Place place(int line) {
        return text.line(line);
    }

    Place place(int line, TableColumn column) {
        return place(line).at(column.title());
    }

    /** The value of a figure such as 1,200: by the caller's word, or else by its column, or else by its table. */
    BigDecimal settle(Figure figure, String cell, TableColumn column, Place place) {
        Set<DecimalMark> seen = column.marks().isEmpty() ? marks : column.marks();
        Optional<DecimalMark> mark =
                dialect.decimalMark().or(() -> seen.size() == 1 ? seen.stream().findAny() : Optional.empty());
        if (mark.isPresent()) {
            return figure.value(mark.get()).orElseThrow();
        }
        // A point is a decimal point, unless semicolons or other cells speak for a decimal comma.
        if (cell.contains(".") && seen.isEmpty() && header.separator() != ';') {
            if (header.separator() != ','
                    || figure.ungrouped().stripTrailingZeros().scale() < 3) {
                warnings()
                        .add(
                                place,
                                "the point was read as a decimal point. If it groups thousands, give --decimal-mark ','.");
            }
            return figure.ungrouped();
        }
        String small = figure.ungrouped().stripTrailingZeros().toPlainString();
        String large = figure.ungrouped().movePointRight(3).toPlainString();
        throw place.fault(Words.quote(cell) + " is ambiguous: it may be " + large + " or " + small + ". Write " + large
                + " or " + figure.ungrouped().toPlainString() + "0, or name the decimal mark with --decimal-mark.");
    }

    /** Whether a cell and the next look like one number, such as 1,200, that was typed without quotes. */
    boolean maySplit(Records.RawRow line, TableColumn column) {
        int next = column.index() + 1;
        return header.separator() == ','
                && next < line.cells().size()
                && (line.width() > headerWidth || columns.get(next).hasWords())
                && SPLIT_NUMBER
                        .matcher(line.cell(column.index()) + "," + line.cell(next))
                        .matches();
    }

    private void checkHeader(Schema schema) {
        if (header.line() == 0) {
            String names = header.headings().stream().map(Heading::text).collect(Collectors.joining(","));
            warnings().add(place(0), "it has no header, and was read as " + names + ". Add a header if that is wrong.");
        }
        Set<String> keys = new HashSet<>();
        List<String> absent = schema.optional().stream()
                .filter(field -> column(field).isEmpty() && field.name().length() >= SHORTEST_MISSPELLING)
                // Coordinates do not change a plan, and "altitude" is no misspelling.
                .filter(field -> field.type() != Field.CellType.NUMBER)
                .map(Field::name)
                .toList();
        for (TableColumn column : columns) {
            String key = column.heading().key();
            boolean known =
                    schema.fields().stream().anyMatch(field -> field.keys().contains(key));
            if (!keys.add(key) && known) {
                throw placeOf(column).fault("two columns have this name. Remove or rename one.");
            }
            String guess = known ? "" : Suggestion.orElse(key, absent, "");
            if (!guess.isEmpty()) {
                throw placeOf(column).fault("no such column is known. " + guess + " If not, rename it.");
            }
        }
    }

    private void survey(InputLimit limit) {
        var records = new Records(text, header.separator());
        int count = 0;
        long cells = 0;
        Records.RawRow next;
        for (Records.RawRow line = records.next(); line != null; line = next) {
            next = records.next();
            int number = line.number();
            cells += line.width();
            InputLimit.CELLS.check(cells, () -> place(number));
            if (line.number() == header.line()) {
                headerWidth = line.width();
            }
            if (line.number() == header.line() || skips(line, count == 0, count > 0 && next == null)) {
                skipped.set(line.number());
                continue;
            }
            limit.check(++count, () -> place(number));
            checkWidth(line);
            for (int i = 0; i < line.cells().size(); i++) {
                columns.get(i).observe(line.cell(i));
            }
        }
        if (count == 0) {
            warnings().add(place(header.line()), "no row follows the header.");
        }
    }

    /** Whether a line is no row of data. Unless it carries nothing at all, that is said in a warning. */
    private boolean skips(Records.RawRow line, boolean first, boolean last) {
        List<String> filled = line.filled();
        String start = filled.get(0);
        boolean repeatsHeader = header.line() > 0
                && line.cells().size() == columns.size()
                && columns.stream()
                        .allMatch(column -> column.heading().text().equalsIgnoreCase(line.cell(column.index())));
        if (repeatsHeader
                || filled.stream().allMatch(cell -> RULE.matcher(cell).matches())
                || (line.number() == 1 && TableHeader.EXCEL_HINT.matcher(start).matches())) {
            return true;
        }
        String why;
        if (line.number() < header.line()) {
            why = "this line stands above the header";
        } else if (COMMENT.matcher(start).lookingAt() || (start.startsWith("#") && filled.size() == 1)) {
            why = "this line is a comment";
        } else if (last
                && TOTAL.matcher(start).matches()
                && filled.stream().skip(1).allMatch(Table::isFigure)) {
            why = "this line is a total";
        } else {
            return first && takeUnits(line);
        }
        warnings().add(place(line.number()), why + ", and was skipped: " + Words.quote(String.join(" ", filled)));
        return true;
    }

    /** Takes a row of nothing but units, just below the header, as part of it. */
    private boolean takeUnits(Records.RawRow line) {
        boolean namesNothing = header.columns().entrySet().stream()
                .filter(entry -> entry.getKey().type() == Field.CellType.TEXT)
                .map(entry -> line.cell(entry.getValue()))
                .allMatch(cell -> cell.isEmpty() || cell.equals("-") || cell.matches("[(\\[].*[)\\]]"));
        if (!namesNothing
                || line.cells().size() > columns.size()
                || line.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))) {
            return false;
        }
        for (TableColumn column : columns) {
            String unit = line.cell(column.index()).replaceAll("^[(\\[-]|[)\\]]$", "");
            if (!unit.isEmpty()) {
                column.takeUnit(unit);
            }
        }
        warnings().add(place(line.number()), "this line was read as the units of the columns.");
        return true;
    }

    private void checkWidth(Records.RawRow line) {
        int width = line.cells().size();
        if (header.separator() == ' ' && width != columns.size()) {
            throw place(line.number())
                    .fault("the row has " + width + " words, but the table has " + columns.size()
                            + " columns. Separate the cells by commas.");
        }
        if (width > columns.size()) {
            throw place(line.number())
                    .fault("the row has " + width + " cells, but the table has " + columns.size()
                            + " columns. Put a cell that holds the separator in quotes, or add the missing heading.");
        }
    }

    private static boolean isFigure(String cell) {
        return Figure.parse(cell).isPresent();
    }
}

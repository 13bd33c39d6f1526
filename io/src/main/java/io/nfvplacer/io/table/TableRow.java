package io.nfvplacer.io.table;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Degrees;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.LineRate;
import io.nfvplacer.io.number.Measure;
import io.nfvplacer.io.number.Placeholder;
import io.nfvplacer.io.number.Unit;
import io.nfvplacer.io.text.Place;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** A row of data. Each method reads a cell, or refuses it with its line and column. */
public final class TableRow {
    private final Table table;
    private final Records.RawRow line;

    TableRow(Table table, Records.RawRow line) {
        this.table = table;
        this.line = line;
    }

    /** The row's place. */
    public Place place() {
        return table.place(line.number());
    }

    /** A cell's place. */
    public Place place(Field field) {
        return table.column(field).map(this::place).orElseGet(this::place);
    }

    private Place place(TableColumn column) {
        return table.place(line.number(), column);
    }

    /** A cell's text; empty also if the table lacks the column. */
    public String text(Field field) {
        return table.column(field).map(column -> line.cell(column.index())).orElse("");
    }

    /** The text of a cell that must be filled. */
    public String name(Field field) {
        if (text(field).isEmpty()) {
            throw empty(field);
        }
        return text(field);
    }

    /** The number in a cell that must be filled. */
    public double amount(Field field, Measure measure) {
        String cell = name(field);
        return number(table.column(field).orElseThrow(), measure, field.type() == Field.CellType.TRAFFIC, cell);
    }

    /** A limit on traffic; empty if there is none. */
    public OptionalDouble limit(Field field) {
        Optional<TableColumn> column = table.column(field);
        if (column.isEmpty() || Placeholder.isUnlimited(text(field)) || isBlank(column.get(), "no limit")) {
            return OptionalDouble.empty();
        }
        return LineRate.isName(text(field))
                ? LineRate.limit(text(field), place(field), table.warnings())
                : OptionalDouble.of(amount(field, Measure.TRAFFIC));
    }

    /** A limit on a number of things; empty if there is none. */
    public OptionalLong limitOnCount(Field field) {
        Optional<TableColumn> column = table.column(field);
        if (column.isEmpty() || Placeholder.isUnlimited(text(field)) || isBlank(column.get(), "no limit")) {
            return OptionalLong.empty();
        }
        double most = amount(field, Measure.RESOURCE);
        if (most != Math.rint(most) || text(field).chars().anyMatch(Character::isLetter)) {
            throw place(field)
                    .fault(Words.quote(text(field)) + " is not a count. Give a whole number, or leave it empty.");
        }
        return OptionalLong.of((long) most);
    }

    /** The number in a column that the schema does not know; empty if the cell is. */
    public OptionalDouble amount(TableColumn column, Measure measure) {
        return isBlank(column, "empty")
                ? OptionalDouble.empty()
                : OptionalDouble.of(number(column, measure, false, line.cell(column.index())));
    }

    /** A latitude or longitude; empty if the cell is. */
    public OptionalDouble degrees(Field field) {
        return table.column(field).filter(column -> !isBlank(column, "empty")).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Degrees.read(text(field), place(field)));
    }

    private InvalidInputException empty(Field field) {
        return place(field).fault("the cell is empty. Fill it in, or remove the row.");
    }

    private boolean isBlank(TableColumn column, String meaning) {
        String cell = line.cell(column.index());
        if (Placeholder.isUnknown(cell)) {
            table.warnings().add(place(column), Words.quote(cell) + " was read as " + meaning + ".");
            return true;
        }
        return cell.isEmpty();
    }

    private double number(TableColumn column, Measure measure, boolean usesUnitColumn, String cell) {
        Place place = place(column);
        Figure figure = Figure.parse(cell)
                .orElseThrow(() -> place.fault(Words.quote(cell) + " is not a number. Write one such as 1200.5."));
        if (table.maySplit(line, column)) {
            table.warnings()
                    .add(place, "this cell and the next were read apart. If they are one number, put it in quotes.");
        }
        BigDecimal value = figure.isAmbiguous() ? table.settle(figure, cell, column, place) : figure.ungrouped();
        String unit = figure.unit().isEmpty() && usesUnitColumn ? text(Field.UNIT) : figure.unit();
        if (measure == Measure.MONEY && !unit.isEmpty() && column.unitsDiffer()) {
            table.warnings().add(place, "the currencies of this column differ, and were not converted. Use one.");
        }
        if (unit.isEmpty()) {
            unit = headingUnit(column, measure, place);
        }
        if (measure == Measure.TRAFFIC) {
            table.units().note(unit, place);
        }
        return measure.convert(value, unit, place, table.warnings());
    }

    private String headingUnit(TableColumn column, Measure measure, Place place) {
        String unit = column.heading().unit();
        if (measure == Measure.TRAFFIC && unit.isEmpty() && column.unitsDiffer()) {
            table.warnings().add(place, "this cell has no unit, unlike others in its column, and was read as Mbps.");
        }
        boolean converts = measure == Measure.TRAFFIC
                || (measure == Measure.RESOURCE && Unit.resource(unit).isPresent());
        return converts ? unit : "";
    }
}

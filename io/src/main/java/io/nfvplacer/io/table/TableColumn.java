package io.nfvplacer.io.table;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.DecimalMark;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.number.Placeholder;
import io.nfvplacer.io.number.Unit;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A column of a table, with what its cells show about how numbers are written. */
public final class TableColumn {
    private final int index;
    private final String title;
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    private Heading heading;
    private int numbers;
    private int words;
    private @Nullable String unit;
    private boolean unitsDiffer;
    private boolean strange;

    TableColumn(int index, Heading heading) {
        this.index = index;
        this.heading = heading;
        title = "column " + (heading.text().isEmpty() ? String.valueOf(index + 1) : Words.quote(heading.text()));
    }

    /** The heading. */
    public Heading heading() {
        return heading;
    }

    /** Whether every filled cell could be an amount of a resource: a number, 0 or more, with no strange unit. */
    public boolean holdsAmounts() {
        return numbers > 0 && words == 0 && !strange;
    }

    /** Whether at least half of its filled cells are numbers. */
    public boolean isMostlyNumeric() {
        return numbers > 0 && numbers >= words;
    }

    /** The column as messages name it. */
    String title() {
        return title;
    }

    int index() {
        return index;
    }

    boolean hasWords() {
        return words > 0;
    }

    boolean hasNumbers() {
        return numbers > 0;
    }

    boolean isEmpty() {
        return numbers + words == 0;
    }

    Set<DecimalMark> marks() {
        return marks;
    }

    /** Whether its numbers do not all carry the same unit. */
    boolean unitsDiffer() {
        return unitsDiffer;
    }

    void takeUnit(String given) {
        heading = heading.withUnit(given);
    }

    void observe(String cell) {
        Optional<Figure> figure = Figure.parse(cell);
        if (figure.isPresent()) {
            numbers++;
            figure.get().evidence().ifPresent(marks::add);
            unitsDiffer |= unit != null && !unit.equals(figure.get().unit());
            unit = figure.get().unit();
            strange |= figure.get().ungrouped().signum() < 0
                    || (!unit.isEmpty() && Unit.resource(unit).isEmpty());
        } else if (!cell.isEmpty() && !Placeholder.isUnknown(cell)) {
            words++;
        }
    }
}

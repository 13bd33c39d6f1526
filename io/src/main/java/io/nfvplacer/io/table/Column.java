package io.nfvplacer.io.table;

import io.nfvplacer.io.number.DecimalMark;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.number.Placeholder;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A column of a table, with what its cells show about how numbers are written. */
public final class Column {
    private final int index;
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    private Heading heading;
    private int numbers;
    private int words;
    private @Nullable String unit;
    private boolean unitsDiffer;

    Column(int index, Heading heading) {
        this.index = index;
        this.heading = heading;
    }

    /** The heading. */
    public Heading heading() {
        return heading;
    }

    /** Whether it has numbers and nothing else, apart from blanks. */
    public boolean isNumeric() {
        return numbers > 0 && words == 0;
    }

    /** Whether at least half of its filled cells are numbers. */
    public boolean isMostlyNumeric() {
        return numbers > 0 && numbers >= words;
    }

    int index() {
        return index;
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
        } else if (!cell.isEmpty() && !Placeholder.isUnknown(cell)) {
            words++;
        }
    }
}

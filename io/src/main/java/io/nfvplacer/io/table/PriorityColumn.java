package io.nfvplacer.io.table;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Placeholder;
import java.util.Optional;
import java.util.OptionalInt;

/** The column {@code priority} of a table of attacks or prefixes. */
public final class PriorityColumn {
    /** The field, for a table's schema. */
    public static final Field FIELD = Field.of("priority", Field.CellType.NUMBER, "prio");

    private static final String REMEDY = "Give 1 for the most important, then 2, and so on.";

    private final Table table;
    private final boolean used;

    /** Looks for the column. One that holds only words, such as "high", is the operator's own and is skipped. */
    public PriorityColumn(Table table) {
        this.table = table;
        Optional<TableColumn> column = table.column(FIELD);
        Optional<TableColumn> words = column.filter(found -> found.hasWords() && !found.hasNumbers());
        words.ifPresent(
                found -> table.warnings().add(table.placeOf(found), "it holds no number, and is not used. " + REMEDY));
        used = column.isPresent() && words.isEmpty();
    }

    /** Whether the table has priorities, if only in its header. */
    public boolean isUsed() {
        return used;
    }

    /** A row's priority; empty if its cell is. */
    public OptionalInt read(TableRow row) {
        String cell = used ? row.text(FIELD) : "";
        if (cell.isEmpty()) {
            return OptionalInt.empty();
        }
        if (Placeholder.isUnknown(cell)) {
            table.warnings().add(row.place(FIELD), Words.quote(cell) + " was read as no priority.");
            return OptionalInt.empty();
        }
        double rank = Figure.parse(cell)
                .filter(figure -> figure.unit().isEmpty() && !figure.isAmbiguous())
                .map(figure -> figure.ungrouped().doubleValue())
                .orElse(0.0);
        if (rank < 1 || rank != (int) rank) {
            throw row.place(FIELD).fault(Words.quote(cell) + " is not a priority. " + REMEDY);
        }
        return OptionalInt.of((int) rank);
    }
}

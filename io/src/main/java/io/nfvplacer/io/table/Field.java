package io.nfvplacer.io.table;

import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.number.Unit;
import io.nfvplacer.io.text.Spelling;
import java.util.List;

/**
 * A column that a table may have.
 *
 * @param name its name in the docs
 * @param type what its cells hold
 * @param keys the headings that mean it, as {@link Spelling#key} reduces them, best first
 */
public record Field(String name, CellType type, List<String> keys) {
    /** What cells hold. */
    public enum CellType {
        TEXT,
        NUMBER,
        /** The table's one traffic figure: a heading that is only a unit means it, and so does a unit column. */
        TRAFFIC
    }

    /** The column that gives the unit of the traffic figure, row by row. */
    static final Field UNIT = of("unit", CellType.TEXT, "units volumeunit bandwidthunit capacityunit linkspeedunits");

    /** A field with other headings, separated by spaces. */
    public static Field of(String name, CellType type, String synonyms) {
        return new Field(
                name,
                type,
                List.of((Spelling.key(name) + " " + synonyms).strip().split(" ")));
    }

    /** The field with this very heading, as a user names it. */
    public static Field called(String heading, CellType type) {
        return new Field(heading, type, List.of(Heading.of(heading).key()));
    }

    /** How well a heading fits: 0 is best, and -1 is not at all. */
    int rank(Heading heading) {
        boolean onlyUnit =
                heading.key().isEmpty() && Unit.traffic(heading.unit()).isPresent();
        return onlyUnit && type == CellType.TRAFFIC ? keys.size() : keys.indexOf(heading.key());
    }
}

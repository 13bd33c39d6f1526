package io.nfvplacer.io.inventory;

import io.nfvplacer.Attack;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Measure;
import io.nfvplacer.io.number.TrafficUnits;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.table.Field;
import io.nfvplacer.io.table.FormulaEscape;
import io.nfvplacer.io.table.PriorityColumn;
import io.nfvplacer.io.table.Schema;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.table.TableRow;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The table of attacks. */
final class AttackTable {
    private static final Field SOURCE = Field.of(
            "source",
            Field.CellType.TEXT,
            "sourcenode src srcnode from fromnode ingress ingressnode entry origin attacker sourceid");
    private static final Field TARGET = Field.of(
            "target",
            Field.CellType.TEXT,
            "targetnode victim victimnode dst dstnode dest destination destinationnode to tonode targetid");
    private static final Field VOLUME = Field.of(
            "volume",
            Field.CellType.TRAFFIC,
            "attackvolume trafficvolume peakvolume traffic rate peakrate bitrate bandwidth peak size");
    private static final Field ID = Field.of("id", Field.CellType.TEXT, "attackid");
    /** Unlike an id, a name may stand on each row of one incident. */
    private static final Field NAME = Field.of("name", Field.CellType.TEXT, "attack attackname");

    private static final Field KIND = Field.of("kind", Field.CellType.TEXT, "attackkind attacktype type vector");
    private static final Field SCENARIO =
            Field.of("scenario", Field.CellType.TEXT, "scenarios scenarioid scenarioname attackscenario");
    /** Written by {@code placer attacks}. A plan knows no addresses, so the column is passed over. */
    private static final Field PREFIXES = Field.of("prefixes", Field.CellType.TEXT, "prefix");

    private static final List<Field> REQUIRED = List.of(SOURCE, TARGET, VOLUME);
    private static final Schema SCHEMA = new Schema(
            "a table of attacks",
            REQUIRED,
            List.of(ID, NAME, KIND, SCENARIO, PREFIXES, PriorityColumn.FIELD),
            REQUIRED);

    private AttackTable() {}

    static List<Attack> read(
            Text text, Dialect dialect, NodeDirectory directory, Vocabulary kinds, TrafficUnits units) {
        var table = new Table(text, SCHEMA, InputLimit.ATTACKS, dialect);
        table.otherColumns().forEach(table::ignore);
        List<Attack> attacks = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>();
        var scenarios = new ScenarioColumn();
        var priorities = new PriorityColumn(table);
        table.forEachRow(row -> {
            String source = node(row, SOURCE, directory);
            String target = node(row, TARGET, directory);
            String name = row.text(NAME);
            String id = !row.text(ID).isEmpty()
                    ? row.text(ID)
                    : lines.containsKey(name) ? name + " (line " + row.place().line() + ")" : name;
            Integer earlier =
                    id.isEmpty() ? null : lines.putIfAbsent(id, row.place().line());
            if (earlier != null) {
                throw row.place(ID)
                        .fault("line " + earlier + " also has " + Words.quote(id)
                                + ". Give each row its own id, or remove the column.");
            }
            Attack attack = Attack.of(source, target, row.amount(VOLUME, Measure.TRAFFIC))
                    .withId(id);
            attack = scenarios
                    .read(row.text(SCENARIO), row.place(SCENARIO))
                    .map(attack::withScenario)
                    .orElse(attack);
            OptionalInt priority = priorities.read(row);
            attack = priority.isPresent() ? attack.withPriority(priority.getAsInt()) : attack;
            attacks.add(row.text(KIND).isEmpty() ? attack : attack.withKind(kinds.of(row.text(KIND))));
        });
        units.include(table.units());
        return attacks;
    }

    /** A table that we did not write may name a node whose id itself begins with an apostrophe. */
    private static String node(TableRow row, Field field, NodeDirectory directory) {
        String cell = row.name(field);
        String name = FormulaEscape.unescape(cell);
        boolean literal = !name.equals(cell) && !directory.knows(name) && directory.knows(cell);
        return directory.resolve(literal ? cell : name, row.place(field));
    }
}

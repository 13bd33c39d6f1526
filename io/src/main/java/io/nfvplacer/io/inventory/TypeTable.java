package io.nfvplacer.io.inventory;

import io.nfvplacer.NfvType;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Measure;
import io.nfvplacer.io.number.TrafficUnits;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.table.Field;
import io.nfvplacer.io.table.Schema;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.table.TableColumn;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table of NFV types. */
final class TypeTable {
    private static final Field ID =
            Field.of("id", Field.CellType.TEXT, "typeid type nfvtype vnftype name nfv vnf model");
    private static final Field CAPACITY =
            Field.of("filteringCapacity", Field.CellType.TRAFFIC, "filtercapacity capacity throughput filtering");
    private static final Field COST = Field.of("cost", Field.CellType.NUMBER, "price unitcost");
    private static final Field HANDLES = Field.of("handles", Field.CellType.TEXT, "kinds attackkinds attacktypes");
    private static final Field LIMIT = Field.of("limit", Field.CellType.NUMBER, "");
    private static final Schema SCHEMA =
            new Schema("a table of NFV types", List.of(ID, CAPACITY, COST), List.of(HANDLES, LIMIT), List.of());
    private static final Pattern LOCAL_COST = Pattern.compile("(?i)cost[ _]?(?:at(?-i:[ _.:]+|(?=\\p{Lu}))|@ ?)(.+)");

    private final Table table;
    private final ResourceColumns needs;
    private final ResourceColumns localCosts;
    private final Map<TableColumn, String> sites = new LinkedHashMap<>();

    TypeTable(Text text, Dialect dialect, Vocabulary resources) {
        table = new Table(text, SCHEMA, InputLimit.TYPES, dialect);
        needs = new ResourceColumns(table);
        localCosts = new ResourceColumns(table);
        for (TableColumn column : table.otherColumns()) {
            Matcher local = LOCAL_COST.matcher(column.heading().name());
            if (local.matches()) {
                sites.put(column, local.group(1));
                table.trust(column);
            } else if (column.isMostlyNumeric() && !column.heading().text().isEmpty()) {
                needs.add(resources.of(column.heading()), column);
                table.trust(column);
            } else {
                table.ignore(column);
            }
        }
    }

    /** The types, without their local costs, which need the final list of nodes. */
    List<NfvType> types(Vocabulary kinds) {
        Map<String, NfvType> types = new LinkedHashMap<>();
        table.forEachRow(row -> {
            NfvType type = NfvType.of(
                            row.name(ID), row.amount(CAPACITY, Measure.TRAFFIC), row.amount(COST, Measure.MONEY))
                    .withResources(needs.read(row, Measure.RESOURCE));
            if (!row.text(HANDLES).matches("(?i)|\\*|all|any")) {
                List<String> handled = Stream.of(row.text(HANDLES).split("[,;|]"))
                        .filter(kind -> !kind.isBlank())
                        .map(kinds::of)
                        .toList();
                InputLimit.COLUMNS.check(handled.size(), () -> row.place(HANDLES));
                type = type.withHandles(handled);
            }
            OptionalLong limit = row.limitOnCount(LIMIT);
            type = limit.isPresent() ? type.withLimit(limit.getAsLong()) : type;
            if (types.putIfAbsent(type.id(), type) != null) {
                throw row.place(ID).fault(Words.quote(type.id()) + " is listed twice. Rename or remove one.");
            }
        });
        return List.copyOf(types.values());
    }

    /** How the filtering capacities are written. */
    TrafficUnits units() {
        return table.units();
    }

    /** The same types with their local costs. */
    List<NfvType> withLocalCosts(List<NfvType> types, NodeDirectory directory) {
        sites.forEach((column, site) -> localCosts.add(directory.resolve(site, table.placeOf(column)), column));
        List<NfvType> priced = new ArrayList<>();
        table.forEachRow(row -> priced.add(types.get(priced.size()).withCostsAt(localCosts.read(row, Measure.MONEY))));
        return priced;
    }
}

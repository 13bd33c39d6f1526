package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.table.Field;
import io.nfvplacer.io.table.TableRow;
import io.nfvplacer.io.table.Schema;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** A table with a row for each link. Its nodes are the names that the rows mention, in any letter case. */
final class LinkTable implements TopologyFormat {
    private static final Field FROM = Field.of(
            "from",
            Field.Kind.TEXT,
            "source src fromnode sourcenode srcnode fromid sourceid node1 nodea site1 sitea aend enda endpoint1"
                    + " endpointa routera router1 origin start u");
    private static final Field TO = Field.of(
            "to",
            Field.Kind.TEXT,
            "target dst dest destination tonode targetnode dstnode destinationnode toid targetid node2 nodeb nodez"
                    + " site2 siteb sitez bend zend endb endpoint2 endpointb routerb router2 end v");
    private static final Field BANDWIDTH =
            Field.of("bandwidth", Field.Kind.TRAFFIC, "capacity bw linkspeed speed linkcapacity linkbandwidth rate");
    private static final Field DIRECTED = Field.of("directed", Field.Kind.TEXT, "oneway");
    /** Gephi states the direction here; others, the kind of cable. */
    private static final Field TYPE = Field.of("type", Field.Kind.TEXT, "");

    private static final Schema SCHEMA = new Schema(
            "GML, GraphML, node-link JSON, SNDlib native or a table of links",
            List.of(FROM, TO),
            List.of(BANDWIDTH, DIRECTED, TYPE),
            List.of(FROM, TO, BANDWIDTH));

    @Override
    public boolean recognises(String head) {
        return true;
    }

    @Override
    public void read(Text text, Dialect dialect, TopologyBuilder builder) {
        var table = new Table(text, SCHEMA, InputLimit.LINKS, dialect);
        table.otherColumns().forEach(table::ignore);
        Map<String, String> ids = ids(table, dialect.warnings());
        ids.values().stream().distinct().forEach(id -> builder.node(id, builder.attributes(table.place())));
        table.forEachRow(row -> builder.link(
                ids.getOrDefault(row.name(FROM), ""),
                ids.getOrDefault(row.name(TO), ""),
                row.limit(BANDWIDTH),
                direction(row),
                row.place()));
    }

    /** The id for each name in the table: the commonest of its spellings. */
    private static Map<String, String> ids(Table table, Warnings warnings) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        table.forEachRow(row -> {
            for (Field end : List.of(FROM, TO)) {
                String name = row.name(end);
                if (name.startsWith("#") && !name.matches("#\\d+")) {
                    throw row.place(end).fault("is this row a comment? Delete it, or remove the # from the name.");
                }
                counts.merge(name, 1, Integer::sum);
                InputLimit.NODES.check(counts.size(), row::place);
            }
        });
        BinaryOperator<String> commoner = BinaryOperator.maxBy(Comparator.comparing(counts::get));
        Map<String, String> commonest = new HashMap<>();
        counts.keySet().forEach(name -> commonest.merge(Spelling.fold(name), name, commoner));
        Map<String, String> ids = new LinkedHashMap<>();
        Map<String, String> lookalikes = new HashMap<>();
        for (String name : counts.keySet()) {
            String id = commonest.getOrDefault(Spelling.fold(name), name);
            ids.put(name, id);
            String twin = lookalikes.computeIfAbsent(Spelling.outline(id), outline -> id);
            if (!id.equals(name)) {
                warnings.add(table.place(), Words.quote(name) + " was taken for " + Words.quote(id) + ".");
            } else if (!twin.equals(id)) {
                warnings.add(
                        table.place(),
                        Words.quote(id) + " and " + Words.quote(twin)
                                + " were read as two nodes. If they are one, spell them alike.");
            }
        }
        return ids;
    }

    private static Optional<Boolean> direction(TableRow row) {
        if (!row.text(DIRECTED).isEmpty()) {
            return Optional.of(Attributes.flag(row.text(DIRECTED), row.place(DIRECTED)));
        }
        return Optional.of(row.text(TYPE).equalsIgnoreCase("directed"));
    }
}

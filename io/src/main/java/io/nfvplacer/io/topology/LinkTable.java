package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.table.Field;
import io.nfvplacer.io.table.Row;
import io.nfvplacer.io.table.Schema;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.text.Limit;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** A table with a row for each link. Its nodes are the names that the rows mention, in any letter case. */
final class LinkTable implements TopologyFormat {
    private static final Field FROM = Field.of(
            "from",
            Field.Kind.TEXT,
            "source src fromnode sourcenode srcnode fromid sourceid node1 nodea site1 sitea aend enda endpoint1"
                    + " endpointa routera router1 origin start a u");
    private static final Field TO = Field.of(
            "to",
            Field.Kind.TEXT,
            "target dst dest destination tonode targetnode dstnode destinationnode toid targetid node2 nodeb nodez"
                    + " site2 siteb sitez bend zend endb endpoint2 endpointb routerb router2 end b z v");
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
    public void read(Text text, Dialect dialect, Sketch sketch) {
        var table = new Table(text, SCHEMA, Limit.LINKS, dialect);
        table.otherColumns().forEach(table::ignore);
        Map<String, String> spellings = new HashMap<>();
        BiFunction<Row, Field, String> end = (row, field) -> {
            String name = row.name(field);
            if (sketch.has(name)) {
                return name;
            }
            if (name.startsWith("#") && !name.matches("#\\d+")) {
                throw row.place(field).fault("is this row a comment? Delete it, or remove the # from the name.");
            }
            String first = spellings.putIfAbsent(Spelling.fold(name), name);
            if (first == null) {
                sketch.node(name, sketch.attributes(row.place()));
                return name;
            }
            dialect.warnings().add(row.place(field), Words.quote(name) + " was taken for " + Words.quote(first) + ".");
            return first;
        };
        table.forEachRow(row -> sketch.link(
                end.apply(row, FROM), end.apply(row, TO), row.limit(BANDWIDTH), direction(row), row.place()));
    }

    private static Optional<Boolean> direction(Row row) {
        if (!row.text(DIRECTED).isEmpty()) {
            return Optional.of(Attributes.flag(row.text(DIRECTED), row.place(DIRECTED)));
        }
        return Optional.of(row.text(TYPE).equalsIgnoreCase("directed"));
    }
}

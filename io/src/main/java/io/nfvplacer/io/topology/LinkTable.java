package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.number.Placeholder;
import io.nfvplacer.io.table.Field;
import io.nfvplacer.io.table.Schema;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.table.TableColumn;
import io.nfvplacer.io.table.TableRow;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;

/** A table with a row for each link. Its nodes are the names that the rows mention, in any letter case. */
final class LinkTable implements TopologyFormat {
    private static final Field FROM = Field.of(
            "from",
            Field.CellType.TEXT,
            "source src fromnode sourcenode srcnode fromid sourceid node1 nodea site1 sitea aend enda endpoint1"
                    + " endpointa routera router1 origin start u");
    private static final Field TO = Field.of(
            "to",
            Field.CellType.TEXT,
            "target dst dest destination tonode targetnode dstnode destinationnode toid targetid node2 nodeb nodez"
                    + " site2 siteb sitez bend zend endb endpoint2 endpointb routerb router2 end v");
    private static final Field BANDWIDTH = Field.of(
            "bandwidth", Field.CellType.TRAFFIC, "capacity bw linkspeed speed linkcapacity linkbandwidth rate");
    private static final Field DIRECTED = Field.of("directed", Field.CellType.TEXT, "oneway");
    /** Gephi states the direction here; others, the kind of cable. */
    private static final Field TYPE = Field.of("type", Field.CellType.TEXT, "");

    /** Headings of ends that are taken as they are, even beside a pair of columns that name devices. */
    private static final Pattern NAMES_NODES = Pattern.compile(".*(node|router|site|id).*");

    @Override
    public boolean recognises(String head, Text text) {
        return true;
    }

    @Override
    public boolean listsNodes() {
        return false;
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        List<String> named = builder.options().endColumns();
        Field from = named.isEmpty() ? FROM : Field.called(named.get(0), Field.CellType.TEXT);
        Field to = named.isEmpty() ? TO : Field.called(named.get(1), Field.CellType.TEXT);
        Field bandwidth = builder.options()
                .bandwidthColumn()
                .map(name -> Field.called(name, Field.CellType.TRAFFIC))
                .orElse(BANDWIDTH);
        Warnings warnings = builder.warnings();
        var table = new Table(
                named.isEmpty() ? CountsLine.skip(text, warnings) : text,
                schema(from, to, bandwidth),
                InputLimit.LINKS,
                builder.dialect());
        explain(table, from, to, bandwidth, warnings);
        table.otherColumns().forEach(table::ignore);
        Map<String, String> ids = ids(table, List.of(from, to), warnings);
        ids.values().stream().distinct().forEach(id -> builder.node(id, new Attributes(table.place())));
        table.forEachRow(row -> builder.link(
                ids.getOrDefault(row.name(from), ""),
                ids.getOrDefault(row.name(to), ""),
                row.limit(bandwidth),
                direction(row),
                row.place()));
        builder.units().include(table.units());
    }

    /** A column that the caller names must be there. */
    private static Schema schema(Field from, Field to, Field bandwidth) {
        boolean usualEnds = from.equals(FROM);
        boolean usualBandwidth = bandwidth.equals(BANDWIDTH);
        return new Schema(
                "GML, GraphML, DOT, JSON, SNDlib, REPETITA, containerlab, TGF or a table of links",
                usualBandwidth ? List.of(from, to) : List.of(from, to, bandwidth),
                usualBandwidth ? List.of(BANDWIDTH, DIRECTED, TYPE) : List.of(DIRECTED, TYPE),
                usualEnds && usualBandwidth ? List.of(FROM, TO, BANDWIDTH) : List.of(),
                (headings, columns) -> usualEnds ? byPattern(headings, columns) : Map.of(),
                usualEnds ? " Or name the ends with --from-column and --to-column." : "");
    }

    /** The ends, where the usual headings are missing, or where devices stand beside what may be ports. */
    private static Map<Field, Integer> byPattern(List<Heading> headings, Map<Field, Integer> usual) {
        Integer from = usual.containsKey(TO) ? usual.get(FROM) : null;
        if (from != null && NAMES_NODES.matcher(headings.get(from).key()).matches()) {
            return Map.of();
        }
        return EndColumns.find(headings)
                .filter(ends -> from == null || ends.noun() == EndColumns.Noun.DEVICE)
                .map(ends -> Map.of(FROM, ends.from(), TO, ends.to()))
                .orElse(Map.of());
    }

    /** Says what was guessed. */
    private static void explain(Table table, Field from, Field to, Field bandwidth, Warnings warnings) {
        if (!table.hasHeader() && table.has(bandwidth)) {
            warnings.add(
                    table.place(),
                    "the third column was read as a bandwidth. If it is a weight or a cost, add the header"
                            + " from,to,weight, with the separator of the rows.");
        }
        List<Heading> ends = List.of(table.heading(from), table.heading(to));
        List<Heading> unused =
                table.otherColumns().stream().map(TableColumn::heading).toList();
        EndColumns.find(unused)
                .filter(pair -> from.equals(FROM) && pair.noun() == EndColumns.Noun.DEVICE)
                .filter(pair -> ends.get(0).key().contains("site"))
                .ifPresent(pair -> warnings.add(
                        table.place(),
                        "the nodes are the sites. For a node for each device, give --from-column "
                                + Words.quote(unused.get(pair.from()).text()) + " --to-column "
                                + Words.quote(unused.get(pair.to()).text()) + "."));
        boolean guessed = !from.keys().contains(ends.get(0).key())
                && EndColumns.find(ends)
                        .filter(pair -> pair.noun() == EndColumns.Noun.OTHER)
                        .isPresent();
        if (guessed) {
            warnings.add(
                    table.place(),
                    Words.quote(ends.get(0).text()) + " and "
                            + Words.quote(ends.get(1).text())
                            + " were read as the headings of a link's ends. If they are not, add a header, or name"
                            + " the columns with --from-column and --to-column.");
        }
    }

    /** The id for each name in the table: the commonest of its spellings. */
    private static Map<String, String> ids(Table table, List<Field> ends, Warnings warnings) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        table.forEachRow(row -> {
            for (Field end : ends) {
                String name = row.name(end);
                if (name.startsWith("#") && !name.matches("#\\d+")) {
                    throw row.place(end).fault("is this row a comment? Delete it, or remove the # from the name.");
                }
                if (Placeholder.isUnknown(name)) {
                    warnings.add(
                            row.place(end),
                            Words.quote(name) + " was read as a node. If the link has no end there, remove the row.");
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

    private static Direction direction(TableRow row) {
        if (!row.text(DIRECTED).isEmpty()) {
            return Direction.of(row.text(DIRECTED), row.place(DIRECTED));
        }
        return row.text(TYPE).equalsIgnoreCase("directed") ? Direction.ONE_WAY : Direction.TWO_WAY;
    }
}

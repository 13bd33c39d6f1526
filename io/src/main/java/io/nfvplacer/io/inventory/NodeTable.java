package io.nfvplacer.io.inventory;

import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Measure;
import io.nfvplacer.io.number.TrafficUnits;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.table.Field;
import io.nfvplacer.io.table.Schema;
import io.nfvplacer.io.table.Table;
import io.nfvplacer.io.table.TableColumn;
import io.nfvplacer.io.table.TableRow;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.io.topology.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The table of nodes. What a row gives is laid over what the topology says; the row {@code *} serves all others. */
final class NodeTable {
    private static final Field ID =
            Field.of("id", Field.CellType.TEXT, "nodeid node name nodename site router hostname pop label city");
    private static final Field LABEL = Field.of("label", Field.CellType.TEXT, "name nodename");
    private static final Field FORWARDING = Field.of("forwardingCapacity", Field.CellType.TRAFFIC, "forwarding");
    private static final Field LATITUDE = Field.of("latitude", Field.CellType.NUMBER, "lat y");
    private static final Field LONGITUDE = Field.of("longitude", Field.CellType.NUMBER, "lon lng long x");
    private static final Field GROUPS = Field.of("groups", Field.CellType.TEXT, "");
    private static final Schema SCHEMA = new Schema(
            "a table of nodes", List.of(ID), List.of(LABEL, FORWARDING, LATITUDE, LONGITUDE, GROUPS), List.of());
    private static final Pattern INSTALLED = Pattern.compile("(?i)installed(?:[ _.:]*[(\\[]?(.*?)[)\\]]?)");
    private static final String EVERY_OTHER = "*";

    private final Table table;
    private final Warnings warnings;
    private final ResourceColumns resources;
    private final ResourceColumns installed;
    private final GroupColumn groups = new GroupColumn();

    NodeTable(Text text, Dialect dialect, Vocabulary names, List<NfvType> types) {
        table = new Table(text, SCHEMA, InputLimit.NODES, dialect);
        warnings = dialect.warnings();
        resources = new ResourceColumns(table);
        installed = new ResourceColumns(table);
        Set<String> needed = types.stream()
                .flatMap(type -> type.resources().keySet().stream())
                .collect(Collectors.toSet());
        for (TableColumn column : table.otherColumns()) {
            Matcher running = INSTALLED.matcher(column.heading().text());
            String resource = names.of(column.heading());
            if (running.matches() && column.isMostlyNumeric()) {
                installed.add(type(running.group(1), types, table.placeOf(column)), column);
            } else if (needed.contains(resource)) {
                resources.add(resource, column);
                table.trust(column);
            } else if (column.holdsAmounts() && !resource.isEmpty()) {
                resources.add(resource, column);
                warnings.add(
                        table.placeOf(column),
                        Words.quote(resource) + " was read as a resource, but no NFV type needs it.");
            } else {
                table.ignore(column);
            }
        }
    }

    private static String type(String name, List<NfvType> types, Place place) {
        List<String> ids = types.stream().map(NfvType::id).toList();
        List<String> fits = ids.stream()
                .filter(id -> name.isEmpty() || Spelling.key(id).equals(Spelling.key(name)))
                .toList();
        if (ids.contains(name) || fits.size() == 1) {
            return ids.contains(name) ? name : fits.get(0);
        }
        throw place.fault("it names no single NFV type. "
                + Suggestion.orElse(
                        name, ids, "Call the column \"installed\" and a type's id, such as \"installed filter\"."));
    }

    /** How the forwarding capacities are written. */
    TrafficUnits units() {
        return table.units();
    }

    /** A network made from a table of links, with each end that is one of this table's labels changed to its id. */
    Instance withIds(Instance network) {
        if (!table.has(LABEL)) {
            return network;
        }
        Map<String, List<String>> byLabel = new HashMap<>();
        Set<String> ids = new HashSet<>();
        table.forEachRow(row -> {
            ids.add(Spelling.fold(row.name(ID)));
            if (!row.text(LABEL).isEmpty() && !row.name(ID).equals(EVERY_OTHER)) {
                byLabel.computeIfAbsent(Spelling.fold(row.text(LABEL)), label -> new ArrayList<>(1))
                        .add(row.name(ID));
            }
        });
        byLabel.keySet().removeAll(ids);
        Map<String, String> renamed = new LinkedHashMap<>();
        for (Node node : network.nodes()) {
            List<String> fits = byLabel.getOrDefault(Spelling.fold(node.id()), List.of(node.id()));
            renamed.put(node.id(), NodeDirectory.only(node.id(), fits, table.place()));
        }
        List<Link> links = new ArrayList<>();
        for (Link link : network.links()) {
            String from = renamed.getOrDefault(link.from(), "");
            String to = renamed.getOrDefault(link.to(), "");
            links.add(
                    from.equals(link.from()) && to.equals(link.to())
                            ? link
                            : Topology.link(from, to, link.bandwidth()));
        }
        return network.toBuilder()
                .nodes(renamed.values().stream().distinct().map(Node::of).toList())
                .links(links)
                .build();
    }

    /** The topology's nodes with the table laid over them. Only a table of links may lack a node that is listed. */
    List<Node> apply(List<Node> before, boolean mayAdd) {
        var directory = new NodeDirectory(before, warnings);
        Map<String, Node> nodes = new LinkedHashMap<>();
        before.forEach(node -> nodes.put(node.id(), node));
        List<TableRow> everyOther = new ArrayList<>();
        Map<String, Integer> listed = new HashMap<>();
        Map<String, Place> added = new LinkedHashMap<>();
        table.forEachRow(row -> {
            String name = row.name(ID);
            boolean isNew = mayAdd && !name.equals(EVERY_OTHER) && !directory.knows(name);
            String id = isNew || name.equals(EVERY_OTHER) ? name : directory.resolve(name, row.place(ID));
            Integer earlier = listed.putIfAbsent(id, row.place().line());
            if (earlier != null) {
                throw row.place(ID)
                        .fault("line " + earlier + " also lists " + Words.quote(name) + ". Merge the two rows.");
            }
            if (name.equals(EVERY_OTHER)) {
                everyOther.add(row);
            } else {
                nodes.put(id, described(row, equipment(row).apply(nodes.getOrDefault(id, Node.of(id)))));
                groups.add(row.text(GROUPS), List.of(id), row.place(GROUPS));
            }
            if (isNew) {
                added.put(id, row.place(ID));
            }
        });
        List<String> unlisted = before.stream()
                .map(Node::id)
                .filter(id -> !listed.containsKey(id))
                .toList();
        checkAdded(added, unlisted);
        if (!everyOther.isEmpty()) {
            UnaryOperator<Node> equip = equipment(everyOther.get(0));
            Node sample = equip.apply(Node.of(EVERY_OTHER));
            InputLimit.ENTRIES.check(
                    (long) unlisted.size()
                            * (sample.resources().size() + sample.installed().size()),
                    everyOther.get(0)::place);
            unlisted.forEach(id -> nodes.computeIfPresent(id, (key, node) -> equip.apply(node)));
            groups.add(
                    everyOther.get(0).text(GROUPS), unlisted, everyOther.get(0).place(GROUPS));
        } else if (!unlisted.isEmpty()) {
            warnings.add(
                    table.place(),
                    unlisted.size() + " of the " + before.size() + " nodes, such as " + Words.quote(unlisted.get(0))
                            + ", are not listed and get no resources from it. A row with the id * would serve them.");
        }
        InputLimit.NODES.check(nodes.size(), table::place);
        groups.checkNames(nodes.values());
        return List.copyOf(nodes.values());
    }

    /** The groups that the rows name, once the table is applied. */
    Map<String, List<String>> groups() {
        return groups.members();
    }

    /** A node without links is a spare site, unless it looks like a misspelling of one that the table lacks. */
    private void checkAdded(Map<String, Place> added, List<String> unlisted) {
        added.entrySet().stream().limit(10).forEach(entry -> {
            String guess = Suggestion.orElse(entry.getKey(), unlisted, "");
            if (!guess.isEmpty()) {
                throw entry.getValue()
                        .fault("no link mentions " + Words.quote(entry.getKey()) + ". " + guess
                                + " If not, remove the row.");
            }
        });
        added.forEach(
                (id, place) -> warnings.add(place, "no link mentions " + Words.quote(id) + ", so it stands alone."));
    }

    private UnaryOperator<Node> equipment(TableRow row) {
        Map<String, Double> amounts = resources.read(row, Measure.RESOURCE);
        Map<String, Double> counts = installed.read(row, Measure.RESOURCE);
        OptionalDouble forwarding = row.limit(FORWARDING);
        if (counts.values().stream().anyMatch(count -> count != Math.rint(count))) {
            throw row.place().fault("a count of installed NFVs is not whole. Give a whole number.");
        }
        return bare -> {
            Map<String, Double> merged = new LinkedHashMap<>(bare.resources());
            merged.putAll(amounts);
            Node node = bare.withResources(merged);
            if (!counts.isEmpty()) {
                Map<String, Long> running = new LinkedHashMap<>(bare.installed());
                counts.forEach((type, count) -> running.put(type, count.longValue()));
                node = node.withInstalled(running);
            }
            return forwarding.isPresent() ? node.withForwardingCapacity(forwarding.getAsDouble()) : node;
        };
    }

    private Node described(TableRow row, Node node) {
        Node labelled = row.text(LABEL).isEmpty() ? node : node.withLabel(row.text(LABEL));
        OptionalDouble latitude = row.degrees(LATITUDE);
        OptionalDouble longitude = row.degrees(LONGITUDE);
        if (latitude.isPresent() && longitude.isPresent()) {
            return labelled.withCoordinates(latitude.getAsDouble(), longitude.getAsDouble());
        }
        if (latitude.isPresent() || longitude.isPresent()) {
            warnings.add(row.place(), "the row has only one of latitude and longitude, which is not used.");
        }
        return labelled;
    }
}

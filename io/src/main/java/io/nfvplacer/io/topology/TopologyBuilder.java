package io.nfvplacer.io.topology;

import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Measure;
import io.nfvplacer.io.number.TrafficUnits;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Numerals;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.io.topology.AttributeReader.Bandwidth;
import io.nfvplacer.io.topology.Attributes.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A network while it is read: nodes and links in any order, checked against each other at the end. */
final class TopologyBuilder {
    private static final Pattern POSITION = Pattern.compile("\\d{1,6}");

    /** What a format says about two links that join the same nodes from opposite ends. */
    enum Listing {
        /** Nothing: they may be one link, or two. */
        UNSTATED,
        /** They are two links. */
        EACH_CABLE,
        /** They are the two directions of one link. */
        EACH_DIRECTION
    }

    private final Text text;
    private final Dialect dialect;
    private final TopologyOptions options;
    private final AttributeReader reader;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    /** Positions in a drawing, which count if no node has a latitude. */
    private final Map<String, Position> drawn = new HashMap<>();

    private final Set<String> groups = new LinkedHashSet<>();
    private final Map<String, String> ends = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final IntStream.Builder linkLines = IntStream.builder();
    private final BitSet statedOneWay = new BitSet();
    private final BitSet statedTwoWay = new BitSet();
    private final BitSet drawnBackwards = new BitSet();
    private final BitSet unitlessLinks = new BitSet();
    private final Map<String, Place> unitlessNodes = new LinkedHashMap<>();
    private final TrafficUnits units = new TrafficUnits();
    private Attributes graph;
    private long repeatedValues;
    private long repeatedCharacters;
    private boolean oneWayByDefault;
    private Listing listing = Listing.UNSTATED;

    TopologyBuilder(Text text, Dialect dialect, TopologyOptions options) {
        this.text = text;
        this.dialect = dialect;
        this.options = options;
        reader = new AttributeReader(dialect, options.bandwidthColumn());
        graph = new Attributes(file());
    }

    Dialect dialect() {
        return dialect;
    }

    Warnings warnings() {
        return dialect.warnings();
    }

    TopologyOptions options() {
        return options;
    }

    /** How the file's bandwidths are written. */
    TrafficUnits units() {
        return units;
    }

    /** Sets the attributes of the graph itself: its name, and the unit of its bandwidths. */
    void describe(Attributes attributes) {
        graph = attributes;
    }

    /** Sets the direction of the links that state none. */
    void direct(Direction direction) {
        oneWayByDefault = direction == Direction.ONE_WAY;
    }

    void list(Listing way) {
        listing = way;
    }

    /** Counts what a file writes once and applies many times, since the file's size does not bound that. */
    void repeat(long values, long characters, Place place) {
        repeatedValues += values;
        repeatedCharacters += characters;
        InputLimit.REPEATED_VALUES.check(repeatedValues, () -> place);
        InputLimit.REPEATED_CHARACTERS.check(repeatedCharacters, () -> place);
    }

    boolean has(String id) {
        return nodes.containsKey(id);
    }

    int size() {
        return nodes.size();
    }

    void node(String id, Attributes attributes) {
        Place place = attributes.place();
        if (id.isEmpty()) {
            throw place.fault("the node has no id. Give it one.");
        }
        Node node = reader.node(id, attributes);
        Bandwidth forwarding = reader.forwardingCapacity(attributes);
        if (forwarding.value().isPresent()) {
            node = node.withForwardingCapacity(forwarding.value().getAsDouble());
        }
        if (forwarding.unitless()) {
            unitlessNodes.put(id, place);
        }
        if (nodes.putIfAbsent(id, node) != null) {
            throw place.fault("two nodes have the id " + Words.quote(id) + ". Rename or remove one.");
        }
        InputLimit.NODES.check(nodes.size(), () -> place);
        attributes.position().ifPresent(position -> drawn.put(id, position));
    }

    /** Marks a node, which may come later, as a box around others. */
    void group(String id) {
        groups.add(id);
        InputLimit.NODES.check(groups.size(), this::file);
    }

    void link(String from, String to, Attributes attributes) {
        link(from, to, attributes, Direction.of(attributes.text("directed"), attributes.place()), Optional.empty());
    }

    void link(String from, String to, Attributes attributes, Direction stated, Optional<Arrowheads> arrowheads) {
        Bandwidth bandwidth = reader.bandwidth(attributes);
        unitlessLinks.set(links.size(), bandwidth.unitless());
        drawnBackwards.set(
                links.size(), arrowheads.filter(Arrowheads::pointsBack).isPresent());
        Direction direction = arrowheads.map(heads -> heads.direction(stated)).orElse(stated);
        link(from, to, bandwidth.value(), direction, attributes.place());
    }

    void link(String from, String to, OptionalDouble bandwidth, Direction direction, Place place) {
        if (from.isEmpty() || to.isEmpty()) {
            throw place.fault("the link has no " + (from.isEmpty() ? "source" : "target") + ". Give both ends.");
        }
        InputLimit.LINKS.check(links.size() + 1L, () -> place);
        statedOneWay.set(links.size(), direction == Direction.ONE_WAY);
        statedTwoWay.set(links.size(), direction == Direction.TWO_WAY);
        links.add(Topology.link(shared(from, place), shared(to, place), bandwidth));
        linkLines.add(place.line());
    }

    /** Reads the ends of links as positions in the list of nodes, if they make sense only so. */
    void resolvePositions() {
        List<String> listed = List.copyOf(nodes.keySet());
        if (listed.stream().noneMatch(POSITION.asMatchPredicate())
                && ends.keySet().stream()
                        .allMatch(end -> POSITION.matcher(end).matches() && Integer.parseInt(end) < listed.size())) {
            links.replaceAll(link -> Topology.link(
                    listed.get(Integer.parseInt(link.from())),
                    listed.get(Integer.parseInt(link.to())),
                    link.bandwidth()));
        }
    }

    Instance finish() {
        int[] lines = linkLines.build().toArray();
        for (int i = 0; i < lines.length; i++) {
            checkEnd(links.get(i).from(), lines[i]);
            checkEnd(links.get(i).to(), lines[i]);
        }
        repeat(
                0,
                links.stream()
                        .mapToLong(
                                link -> (long) link.from().length() + link.to().length())
                        .sum(),
                file());
        dropGroups();
        if (nodes.isEmpty()) {
            throw file().fault("it has no nodes. Check that this is the topology file.");
        }
        reader.report(file());
        DomainNames.report(nodes.keySet(), file(), warnings());
        applyGraphUnit(lines);
        if (nodes.values().stream().allMatch(node -> node.latitude().isEmpty())) {
            drawn.forEach((id, at) -> nodes.computeIfPresent(id, (key, node) -> node.withCoordinates(at.y(), at.x())));
        }
        drawnBackwards.stream()
                .filter(i -> options.directed().orElse(isOneWay(i)))
                .forEach(i -> links.set(i, Topology.reversed(links.get(i))));
        Optional<List<Link>> paired =
                listing == Listing.EACH_DIRECTION && !options.directed().orElse(false)
                        ? MirroredLinks.paired(links)
                        : Optional.empty();
        boolean directed = paired.isEmpty() && options.directed().orElseGet(this::settleDirection);
        boolean asListed = directed || listing == Listing.EACH_CABLE;
        return Instance.builder()
                .name(graph.text("label", "name"))
                .directed(directed)
                .nodes(nodes.values())
                .links(paired.orElseGet(() -> asListed ? links : MirroredLinks.merge(links, file(), warnings())))
                .build();
    }

    /** A box is no site, unless the file treats it as one by giving it a link or resources. */
    private void dropGroups() {
        for (String id : groups) {
            Node box = nodes.get(id);
            if (box == null) {
                continue;
            }
            if (ends.containsKey(id) || !box.resources().isEmpty()) {
                warnings()
                        .add(
                                file(),
                                "the group " + Words.quote(box.label().orElse(id))
                                        + " has links or resources of its own, so it was kept as a node. It is not"
                                        + " joined to its members: add those links if traffic passes there.");
            } else {
                nodes.remove(id);
                warnings().add(file(), "a box that only groups other nodes was skipped.");
            }
        }
    }

    private void applyGraphUnit(int[] lines) {
        String unit = AttributeReader.unit(graph);
        unitlessLinks.stream().forEach(i -> {
            Link link = links.get(i);
            links.set(i, link.withBandwidth(inMbps(link.bandwidth().orElseThrow(), unit, text.line(lines[i]))));
        });
        unitlessNodes.forEach((id, place) -> nodes.computeIfPresent(
                id,
                (key, node) -> node.withForwardingCapacity(
                        inMbps(node.forwardingCapacity().orElseThrow(), unit, place))));
    }

    private double inMbps(double figure, String unit, Place place) {
        units.note(unit, place);
        return unit.isEmpty()
                ? figure
                : Measure.TRAFFIC.convert(new BigDecimal(Numerals.of(figure)), unit, graph.place(), warnings());
    }

    private boolean isOneWay(int link) {
        return oneWayByDefault ? !statedTwoWay.get(link) : statedOneWay.get(link);
    }

    /** Whether any link is one-way. If so, each two-way link gets its reverse. */
    private boolean settleDirection() {
        int count = links.size();
        if (IntStream.range(0, count).noneMatch(this::isOneWay)) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if (!isOneWay(i)) {
                links.add(Topology.reversed(links.get(i)));
            }
        }
        InputLimit.LINKS.check(links.size(), this::file);
        warnings()
                .add(
                        file(),
                        "the file says that links are one-way, so attacks follow the arrows only. If they carry"
                                + " traffic both ways, give --undirected.");
        return true;
    }

    private Place file() {
        return Place.of(text.name());
    }

    private void checkEnd(String id, int line) {
        if (!has(id)) {
            throw text.line(line)
                    .fault("the link names " + Words.quote(id) + ", which is no node's id. "
                            + Suggestion.orElse(id, nodes.keySet(), "Add the node, or correct the link."));
        }
    }

    /** One string for all mentions of an id, also where links come before their nodes. */
    private String shared(String id, Place place) {
        String first = ends.computeIfAbsent(id, Function.identity());
        InputLimit.NODES.check(ends.size(), () -> place);
        return first;
    }
}

package io.nfvplacer.io.topology;

import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A network while it is read: nodes and links in any order, checked against each other at the end. */
final class TopologyBuilder {
    private static final Pattern POSITION = Pattern.compile("\\d{1,6}");

    private final Text text;
    private final Warnings warnings;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    /** The nodes whose only position is an x and a y, which count if no node has a latitude. */
    private final Map<String, double[]> drawn = new HashMap<>();

    private final Map<String, String> ends = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final IntStream.Builder linkLines = IntStream.builder();
    private final BitSet statedOneWay = new BitSet();
    private final BitSet statedTwoWay = new BitSet();
    private String name = "";
    private boolean oneWayByDefault;

    TopologyBuilder(Text text, Warnings warnings) {
        this.text = text;
        this.warnings = warnings;
    }

    /** Starts the attributes of a node or link. */
    Attributes attributes(Place place) {
        return new Attributes(place, warnings);
    }

    void name(String value) {
        name = Spelling.tidy(value);
    }

    void directed(boolean oneWay) {
        oneWayByDefault = oneWay;
    }

    private boolean has(String id) {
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
        if (nodes.putIfAbsent(id, attributes.node(id)) != null) {
            throw place.fault("two nodes have the id " + Words.quote(id) + ". Rename or remove one.");
        }
        InputLimit.NODES.check(nodes.size(), () -> place);
        attributes.drawingPosition().ifPresent(position -> drawn.put(id, position));
    }

    void link(String from, String to, Attributes attributes) {
        link(from, to, attributes.bandwidth(), attributes.directed(), attributes.place());
    }

    void link(String from, String to, OptionalDouble bandwidth, Optional<Boolean> directed, Place place) {
        if (from.isEmpty() || to.isEmpty()) {
            throw place.fault("the link has no " + (from.isEmpty() ? "source" : "target") + ". Give both ends.");
        }
        InputLimit.LINKS.check(links.size() + 1L, () -> place);
        directed.ifPresent(oneWay -> (oneWay ? statedOneWay : statedTwoWay).set(links.size()));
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

    Instance finish(Optional<Boolean> overruled) {
        if (nodes.isEmpty()) {
            throw Place.of(text.name()).fault("it has no nodes. Check that this is the topology file.");
        }
        int[] lines = linkLines.build().toArray();
        for (int i = 0; i < lines.length; i++) {
            checkEnd(links.get(i).from(), lines[i]);
            checkEnd(links.get(i).to(), lines[i]);
        }
        if (nodes.values().stream().allMatch(node -> node.latitude().isEmpty())) {
            drawn.forEach((id, xy) -> nodes.computeIfPresent(id, (key, node) -> node.withCoordinates(xy[1], xy[0])));
        }
        return Instance.builder()
                .name(name)
                .directed(overruled.orElseGet(this::settleDirection))
                .nodes(nodes.values())
                .links(links)
                .build();
    }

    /** Whether any link is one-way. If so, each two-way link gets its reverse. */
    private boolean settleDirection() {
        IntPredicate oneWay = i -> oneWayByDefault ? !statedTwoWay.get(i) : statedOneWay.get(i);
        int count = links.size();
        if (IntStream.range(0, count).noneMatch(oneWay)) {
            return false;
        }
        IntStream.range(0, count)
                .filter(oneWay.negate())
                .mapToObj(links::get)
                .toList()
                .forEach(link -> links.add(Topology.link(link.to(), link.from(), link.bandwidth())));
        InputLimit.LINKS.check(links.size(), () -> Place.of(text.name()));
        warnings.add(
                Place.of(text.name()),
                "the file says that links are one-way, so attacks follow the arrows only. If they carry traffic both"
                        + " ways, give --undirected.");
        return true;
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

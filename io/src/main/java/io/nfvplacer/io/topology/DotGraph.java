package io.nfvplacer.io.topology;

import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * What the statements of a DOT file add up to. A later statement may add attributes to any node, and to an edge of a
 * strict graph or one with a {@code key}, so those are held until the end.
 */
final class DotGraph {
    /** Graphviz's own attributes that hold a figure or much text, and only shape the drawing. */
    private static final Set<String> DECORATION = Set.of(
            ("arrowsize color fillcolor fontcolor fontname fontsize head_lp height labelangle labeldistance labelfontsize"
                            + " len lp margin minlen orientation penwidth peripheries rects shape sides tail_lp tooltip width xlp"
                            + " _draw_ _hdraw_ _ldraw_ _tdraw_")
                    .split(" "));

    private static final Pattern LINE_BREAK = Pattern.compile("\\\\[nlr]|\\R");

    private record Element(Map<String, String> attributes, int line) {}

    private record EdgeKey(String from, String to, String key) {}

    private final TopologyBuilder builder;
    private final boolean strict;
    private final boolean directed;
    private final Function<String, Heading> headings = Attributes.headings();
    private final Map<String, String> ids = new HashMap<>();
    private final Map<String, Element> nodes = new LinkedHashMap<>();
    private final Map<EdgeKey, Element> heldEdges = new LinkedHashMap<>();
    private long entries;
    private long edges;

    DotGraph(TopologyBuilder builder, boolean strict, boolean directed) {
        this.builder = builder;
        this.strict = strict;
        this.directed = directed;
    }

    static boolean isDecoration(String attribute) {
        return DECORATION.contains(attribute);
    }

    /** Counts what stays in memory until the file ends. */
    void hold(int more, Place place) {
        entries += more;
        InputLimit.ENTRIES.check(entries, () -> place);
    }

    /** Notes a mention of a node and returns its id. The defaults apply only to the first mention. */
    String node(String name, Supplier<Map<String, String>> defaults, Place place) {
        String id = ids.computeIfAbsent(Spelling.tidy(name), Function.identity());
        if (!nodes.containsKey(id)) {
            InputLimit.NODES.check(ids.size(), () -> place);
            nodes.put(id, merged(new Element(Map.of(), place.line()), defaults.get(), place));
        }
        return id;
    }

    void describe(String id, Map<String, String> attributes, Place place) {
        nodes.computeIfPresent(id, (key, node) -> merged(node, attributes, place));
    }

    void edge(String from, String to, Map<String, String> defaults, Map<String, String> own, Place place) {
        InputLimit.LINKS.check(++edges, () -> place);
        Map<String, String> all = new LinkedHashMap<>(defaults);
        all.putAll(own);
        if (!strict && !own.containsKey("key")) {
            repeat(all, place);
            link(from, to, all, place);
            return;
        }
        var key = new EdgeKey(from, to, strict ? "" : own.getOrDefault("key", ""));
        var mirror = new EdgeKey(to, from, key.key);
        key = !directed && heldEdges.containsKey(mirror) ? mirror : key;
        Element earlier = heldEdges.get(key);
        hold(earlier == null ? 1 : 0, place);
        builder.repeat(earlier == null ? 0 : all.size(), 0, place);
        heldEdges.put(
                key,
                earlier == null
                        ? merged(new Element(Map.of(), place.line()), all, place)
                        : merged(earlier, own, place));
    }

    private void repeat(Map<String, String> attributes, Place place) {
        builder.repeat(
                attributes.size(),
                attributes.values().stream().mapToLong(String::length).sum(),
                place);
    }

    private Element merged(Element element, Map<String, String> more, Place place) {
        if (more.isEmpty()) {
            return element;
        }
        Map<String, String> all = new HashMap<>(element.attributes);
        more.forEach((name, value) -> all.put(headings.apply(name).text(), value));
        InputLimit.COLUMNS.check(all.size(), () -> place);
        repeat(all, place);
        hold(all.size() - element.attributes.size(), place);
        return new Element(Map.copyOf(all), element.line);
    }

    /** Hands all that was held to the builder. */
    void finish(String name, Map<String, String> settings, Place file) {
        nodes.forEach((id, node) -> {
            Map<String, String> values = new TreeMap<>(node.attributes);
            // \N stands for the node's name, and is the label of every node in what Graphviz writes.
            values.computeIfPresent(
                    "label",
                    (key, label) -> label.equals("\\N")
                            ? ""
                            : LINE_BREAK.matcher(label).replaceAll(" ").replace("\\N", id));
            builder.node(id, attributes(values, new Place(file.file(), node.line, "")));
        });
        heldEdges.forEach((ends, edge) ->
                link(ends.from, ends.to, new TreeMap<>(edge.attributes), new Place(file.file(), edge.line, "")));
        Attributes graph = attributes(settings, file);
        graph.putDefault(headings.apply("name"), name);
        builder.describe(graph);
        builder.direct(directed ? Direction.ONE_WAY : Direction.TWO_WAY);
    }

    private void link(String from, String to, Map<String, String> values, Place place) {
        if (values.getOrDefault("style", "").contains("invis")) {
            builder.warnings().add(place, "an invisible edge only arranges the drawing, and was skipped.");
            return;
        }
        values.remove("pos");
        Attributes link = attributes(values, place);
        builder.link(
                from,
                to,
                link,
                Direction.of(link.text("directed"), place),
                directed ? Optional.of(arrowheads(values)) : Optional.empty());
    }

    private static Arrowheads arrowheads(Map<String, String> edge) {
        String dir = edge.getOrDefault("dir", "");
        return new Arrowheads(
                (dir.equals("back") || dir.equals("both")) && !"none".equals(edge.get("arrowtail")),
                !dir.equals("back") && !dir.equals("none") && !"none".equals(edge.get("arrowhead")));
    }

    private Attributes attributes(Map<String, String> values, Place place) {
        var attributes = new Attributes(place);
        values.forEach((name, value) -> attributes.put(headings.apply(name), value));
        return attributes;
    }
}

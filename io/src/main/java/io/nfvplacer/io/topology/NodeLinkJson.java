package io.nfvplacer.io.topology;

import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.topology.Attributes.Position;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The node-link JSON of NetworkX and D3, and Cytoscape's, which wraps the same in {@code elements} and {@code data}. */
final class NodeLinkJson implements TopologyFormat {
    private static final Pattern COMMENT = Pattern.compile("(?:(?://|#|```).*+|(?s:/\\*.*?\\*/))\\s*+");
    private static final Pattern START = Pattern.compile("\\{|\\[\\s*+[\\[{\\]/]");
    private static final Pattern WHOLE = Pattern.compile("(-?\\d+)\\.0+");
    private static final Set<String> WRAPPERS = Set.of("data", "resources", "properties", "attributes");

    @Override
    public boolean recognises(String head, Text text) {
        Matcher comment = COMMENT.matcher(head);
        while (comment.lookingAt()) {
            comment.region(comment.end(), head.length());
        }
        return START.matcher(head).region(comment.regionStart(), head.length()).lookingAt();
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        if (!JsonInput.read(text, in -> new JsonDocument(in, builder).read())) {
            throw Place.of(text.name())
                    .fault("node-link JSON needs the lists \"nodes\" and \"links\" or \"edges\". In NetworkX, write it"
                            + " with node_link_data.");
        }
        // NetworkX 1 and D3 refer to nodes by position.
        builder.resolvePositions();
    }

    private static final class JsonDocument {
        private final JsonInput in;
        private final TopologyBuilder builder;
        private final Function<String, Heading> headings = Attributes.headings();
        private final Attributes graph;
        private boolean hasNodes;
        private boolean hasLinks;
        /** Whether the element that was read last is wrapped as Cytoscape does it. */
        private boolean cytoscape;

        JsonDocument(JsonInput in, TopologyBuilder builder) {
            this.in = in;
            this.builder = builder;
            graph = new Attributes(in.line());
        }

        /** Whether the document had both nodes and links. */
        boolean read() {
            elements();
            builder.describe(graph);
            return hasNodes && hasLinks;
        }

        private void elements() {
            if (!in.isList()) {
                in.members(this::member);
                return;
            }
            in.elements(() -> {
                Attributes element = attributes();
                if (!cytoscape) {
                    return;
                }
                hasLinks = true;
                if (element.text("source").isEmpty() || element.text("target").isEmpty()) {
                    node(element);
                } else {
                    link(element);
                }
            });
        }

        private void member(String key) {
            switch (key) {
                case "nodes" -> {
                    hasNodes = true;
                    in.elements(() -> node(attributes()));
                }
                case "links", "edges" -> {
                    hasLinks = true;
                    in.elements(() -> link(attributes()));
                }
                case "elements" -> elements();
                case "directed" -> builder.direct(Direction.of(value(), in.place()));
                case "graph", "data" -> {
                    if (in.isObject()) {
                        in.members(inner -> attribute(inner, graph));
                    } else {
                        in.skip();
                    }
                }
                case "name", "label" -> in.skip();
                default -> attribute(key, graph);
            }
        }

        private void node(Attributes node) {
            hasNodes = true;
            builder.node(node.id("id", "name", "label"), node);
            if (cytoscape && !node.text("parent").isEmpty()) {
                builder.group(node.text("parent"));
            }
        }

        private void link(Attributes link) {
            builder.link(link.id("source", "from"), link.id("target", "to"), link);
        }

        private Attributes attributes() {
            var attributes = new Attributes(in.place());
            var wrapped = new Attributes(in.place());
            in.members(key -> {
                if (WRAPPERS.contains(key) && in.isObject()) {
                    in.members(inner -> attribute(inner, wrapped));
                } else if (key.equals("position") && in.isObject()) {
                    var position = new Attributes(in.place());
                    in.members(axis -> attribute(axis, position));
                    attributes.drawAt(position.position().map(Position::flipped));
                } else {
                    attribute(key, attributes);
                }
            });
            cytoscape = attributes.text("id", "source").isEmpty()
                    && !wrapped.text("id", "source").isEmpty();
            wrapped.all().forEach(inner -> attributes.putDefault(inner.heading(), inner.value()));
            return attributes;
        }

        private void attribute(String key, Attributes owner) {
            Heading heading = headings.apply(key);
            if (in.isObject() && (key.equals("source") || key.equals("target"))) {
                // D3 replaces the ends of links by the nodes themselves.
                owner.put(heading, attributes().text("id", "name", "label"));
            } else if (in.isList() && !AttributeReader.reads(heading)) {
                in.skip();
            } else {
                owner.put(heading, value());
            }
        }

        /** A scalar as text, and a list as Python prints a tuple. An object says nothing. */
        private String value() {
            if (in.isList()) {
                var tuple = new StringJoiner(", ", "(", ")");
                in.elements(() -> InputLimit.CHARACTERS.check(tuple.add(value()).length(), in::place));
                return tuple.toString();
            }
            if (in.isObject() || in.isNull()) {
                in.skip();
                return "";
            }
            // pandas turns the id 3 into 3.0.
            Matcher whole = WHOLE.matcher(in.literal());
            return in.isNumber() && whole.matches() ? whole.group(1) : in.literal();
        }
    }
}

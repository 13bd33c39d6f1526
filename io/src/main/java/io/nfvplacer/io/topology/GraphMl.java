package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** GraphML, with yEd's labels. Nested graphs are flattened, and a hyperedge becomes a node that joins its ends. */
final class GraphMl implements TopologyFormat {
    @Override
    public boolean recognises(String head) {
        return head.startsWith("<");
    }

    @Override
    public void read(Text text, Dialect dialect, TopologyBuilder builder) {
        var xml = new XmlInput(text);
        if (!xml.name().equalsIgnoreCase("graphml")) {
            throw xml.place()
                    .fault("this XML starts with " + Words.quote(xml.name()) + ", not graphml. Export the network as"
                            + " GraphML or GML; from SNDlib, take the native format.");
        }
        new Document(xml, builder, dialect.warnings()).read();
        xml.finish();
    }

    private record Default(String domain, Heading heading, String value) {}

    private static final class Document {
        private static final Heading DRAWN_LABEL = Heading.of("NodeLabel");

        private final XmlInput xml;
        private final TopologyBuilder builder;
        private final Warnings warnings;
        private final Function<String, Heading> headings = Attributes.headings();
        private final Map<String, Heading> keys = new HashMap<>();
        private final List<Default> defaults = new ArrayList<>();

        Document(XmlInput xml, TopologyBuilder builder, Warnings warnings) {
            this.xml = xml;
            this.builder = builder;
            this.warnings = warnings;
        }

        void read() {
            xml.children(() -> {
                if (xml.name().equals("key")) {
                    key();
                } else if (xml.name().equals("graph")) {
                    if (builder.size() > 0) {
                        throw xml.place().fault("a second graph starts here. Keep one graph in a file.");
                    }
                    builder.name(graph().text("label", "name"));
                }
            });
        }

        private void key() {
            String id = xml.attribute("id");
            String domain = xml.attribute("for");
            Heading heading = headings.apply(xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name"));
            keys.put(id, heading);
            InputLimit.COLUMNS.check(Math.max(keys.size(), defaults.size()), xml::place);
            xml.children(() -> {
                if (xml.name().equals("default") && Attributes.wants(heading)) {
                    defaults.add(new Default(domain, heading, xml.text(() -> {})));
                }
            });
        }

        private Attributes graph() {
            String edgeDefault = xml.attribute("edgedefault");
            boolean directed = !edgeDefault.isEmpty() && Attributes.flag(edgeDefault, xml.place());
            Attributes graph = builder.attributes(xml.place());
            xml.children(() -> {
                switch (xml.name()) {
                    case "node" -> node();
                    case "edge" -> edge(directed);
                    case "hyperedge" -> hyperedge();
                    default -> content(graph);
                }
            });
            return graph;
        }

        private void node() {
            String id = xml.attribute("id");
            builder.node(id, attributes("node"));
        }

        private void edge(boolean byDefault) {
            String from = xml.attribute("source");
            String to = xml.attribute("target");
            String stated = xml.attribute("directed");
            boolean directed = stated.isEmpty() ? byDefault : Attributes.flag(stated, xml.place());
            Attributes edge = attributes("edge");
            builder.link(from, to, edge.bandwidth(), Optional.of(directed), edge.place());
        }

        private void hyperedge() {
            Place place = xml.place();
            String id = "hyperedge " + (xml.attribute("id").isEmpty() ? builder.size() : xml.attribute("id"));
            builder.node(id, builder.attributes(place));
            warnings.add(place, "a hyperedge became a node with a two-way, unlimited link to each of its ends.");
            xml.children(() -> {
                if (xml.name().equals("endpoint")) {
                    builder.link(id, xml.attribute("node"), OptionalDouble.empty(), Optional.of(false), xml.place());
                }
            });
        }

        private Attributes attributes(String domain) {
            Attributes attributes = builder.attributes(xml.place());
            xml.children(() -> content(attributes));
            for (Default fallback : defaults) {
                if (fallback.domain.equals(domain) || fallback.domain.equals("all") || fallback.domain.isEmpty()) {
                    attributes.putDefault(fallback.heading, fallback.value);
                }
            }
            return attributes;
        }

        private void content(Attributes owner) {
            if (xml.name().equals("graph")) {
                graph();
            } else if (xml.name().equals("data")) {
                String key = xml.attribute("key");
                Heading heading = keys.containsKey(key) ? keys.get(key) : headings.apply(key);
                String value = xml.text(() -> {
                    if (xml.name().equals("NodeLabel")) {
                        owner.putDefault(DRAWN_LABEL, xml.text(() -> {}));
                    }
                });
                owner.put(heading, value);
            }
        }
    }
}

package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.topology.Attributes.Position;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * GraphML, with yEd's labels, positions, arrowheads and groups. Nested graphs are flattened, and a hyperedge becomes a
 * node that joins its ends.
 */
final class GraphMl implements TopologyFormat {
    @Override
    public boolean recognises(String head, Text text) {
        return head.startsWith("<");
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        var xml = new XmlInput(text);
        if (!xml.name().equalsIgnoreCase("graphml")) {
            throw xml.place()
                    .fault("this XML starts with " + Words.quote(xml.name())
                            + ", not graphml or SNDlib's network. Export the network as GraphML or GML.");
        }
        new GraphMlDocument(xml, new GraphMlKeys(text), builder).read();
        xml.finish();
    }

    private static final class GraphMlDocument {
        private static final Heading NODE_LABEL = Heading.of("NodeLabel");
        private static final Heading LABEL = Heading.of("label");

        private final XmlInput xml;
        private final GraphMlKeys keys;
        private final TopologyBuilder builder;
        /** Of the edge that is being read. */
        private Optional<Arrowheads> arrowheads = Optional.empty();

        GraphMlDocument(XmlInput xml, GraphMlKeys keys, TopologyBuilder builder) {
            this.xml = xml;
            this.keys = keys;
            this.builder = builder;
        }

        void read() {
            xml.children(() -> {
                if (xml.name().equals("key")) {
                    keys.declare(xml);
                } else if (xml.name().equals("graph")) {
                    if (builder.size() > 0) {
                        throw xml.place().fault("a second graph starts here. Keep one graph in a file.");
                    }
                    builder.describe(graph());
                }
            });
        }

        private Attributes graph() {
            Direction byDefault = Direction.of(xml.attribute("edgedefault"), xml.place());
            var graph = new Attributes(xml.place());
            xml.children(() -> {
                switch (xml.name()) {
                    case "key" -> keys.declare(xml);
                    case "node" -> node();
                    case "edge" -> edge(byDefault);
                    case "hyperedge" -> hyperedge();
                    default -> content("graph", graph);
                }
            });
            keys.putDefaults("graph", graph, builder);
            return graph;
        }

        private void node() {
            String id = xml.attribute("id");
            boolean folder = !xml.attribute("yfiles.foldertype").isEmpty();
            int before = builder.size();
            Attributes node = attributes("node");
            if (folder || builder.size() > before) {
                builder.group(id);
            }
            builder.node(id, node);
        }

        private void edge(Direction byDefault) {
            String from = xml.attribute("source");
            String to = xml.attribute("target");
            Direction stated = Direction.of(xml.attribute("directed"), xml.place());
            arrowheads = Optional.empty();
            Attributes edge = attributes("edge");
            builder.link(from, to, edge, stated == Direction.UNSTATED ? byDefault : stated, arrowheads);
        }

        private void hyperedge() {
            String id = "hyperedge " + (xml.attribute("id").isEmpty() ? builder.size() : xml.attribute("id"));
            builder.node(id, new Attributes(xml.place()));
            builder.warnings()
                    .add(xml.place(), "a hyperedge became a node with a two-way, unlimited link to each of its ends.");
            xml.children(() -> {
                if (xml.name().equals("endpoint")) {
                    builder.link(id, xml.attribute("node"), OptionalDouble.empty(), Direction.TWO_WAY, xml.place());
                }
            });
        }

        private Attributes attributes(String domain) {
            var attributes = new Attributes(xml.place());
            xml.children(() -> content(domain, attributes));
            keys.putDefaults(domain, attributes, builder);
            return attributes;
        }

        private void content(String domain, Attributes owner) {
            if (xml.name().equals("graph")) {
                graph();
            } else if (xml.name().equals("data")) {
                Heading heading = keys.heading(domain, xml.attribute("key"));
                owner.put(heading, xml.text(() -> drawing(owner)));
            }
        }

        /** Reads one element of yEd's graphics, of the desktop editor or of yEd Live. */
        private void drawing(Attributes owner) {
            switch (xml.name()) {
                case "NodeLabel", "Label.Text" -> owner.putDefault(NODE_LABEL, xml.text(() -> {}));
                case "Label" -> owner.putDefault(NODE_LABEL, xml.attribute("Text"));
                case "EdgeLabel" -> owner.putDefault(LABEL, xml.text(() -> {}));
                case "Geometry" -> owner.drawAt(centre("x", "y", "width", "height"));
                case "RectD" -> owner.drawAt(centre("X", "Y", "Width", "Height"));
                case "PolyLineEdge", "GenericEdge", "ArcEdge", "BezierEdge", "QuadCurveEdge", "SplineEdge" ->
                    arrowheads = Optional.of(Arrowheads.NONE);
                case "Arrows" ->
                    arrowheads = Optional.of(Arrowheads.of(xml.attribute("source"), xml.attribute("target")));
                default -> {}
            }
        }

        private Optional<Position> centre(String left, String top, String width, String height) {
            Position size =
                    Position.of(xml.attribute(width), xml.attribute(height)).orElse(new Position(0, 0));
            return Position.of(xml.attribute(left), xml.attribute(top))
                    .map(corner -> new Position(corner.x() + size.x() / 2, corner.y() + size.y() / 2).flipped());
        }
    }
}

package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The Graph Modelling Language, as the Topology Zoo, TopoHub, NetworkX, igraph, yEd, Cytoscape and Gephi write it.
 * JGraphT's importer is not used because it refuses nearly half of the Zoo.
 */
final class Gml implements TopologyFormat {
    private static final Pattern START = Pattern.compile("(?im)(?:^|[\\s\"])graph\\s*+\\[");

    @Override
    public boolean recognises(String head, Text text) {
        return START.matcher(head).find();
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        new GmlDocument(new Tokens(text, '[', ']'), builder).read();
    }

    private static final class GmlDocument {
        private static final Heading DRAWN_LABEL = Heading.of("NodeLabel");

        private final Tokens tokens;
        private final TopologyBuilder builder;
        private final Function<String, Heading> headings = Attributes.headings();
        private String creator = "";

        GmlDocument(Tokens tokens, TopologyBuilder builder) {
            this.tokens = tokens;
            this.builder = builder;
        }

        void read() {
            pairs(key -> {
                if (key.equalsIgnoreCase("graph") && opens()) {
                    if (builder.size() > 0) {
                        throw tokens.place().fault("a second graph starts here. Keep one graph in a file.");
                    }
                    graph();
                } else if (key.equalsIgnoreCase("node") || key.equalsIgnoreCase("edge")) {
                    throw tokens.place()
                            .fault("this " + key + " stands outside the graph. Remove the extra ] before it.");
                } else if (key.equalsIgnoreCase("creator")) {
                    creator = Spelling.fold(tokens.value());
                }
            });
        }

        private void graph() {
            var graph = new Attributes(tokens.place());
            pairs(key -> {
                switch (key.toLowerCase(Locale.ROOT)) {
                    case "node" -> node();
                    case "edge" -> edge();
                    case "directed" -> builder.direct(Direction.of(tokens.value(), tokens.place()));
                    default -> scalar(key, graph);
                }
            });
            builder.describe(graph);
        }

        private void node() {
            var graphics = new Attributes(tokens.place());
            Attributes node = attributes(graphics);
            node.putDefault(DRAWN_LABEL, graphics.text("text"));
            // Gephi alone draws with y pointing up.
            node.drawAt(graphics.position().map(position -> creator.contains("gephi") ? position : position.flipped()));
            String id = node.id("id", "name", "label");
            builder.node(id, node);
            if (node.text("isgroup").matches("1|true")) {
                builder.group(id);
            }
        }

        private void edge() {
            var graphics = new Attributes(tokens.place());
            Attributes edge = attributes(graphics);
            Direction stated = Direction.of(edge.text("directed"), edge.place());
            builder.link(edge.id("source"), edge.id("target"), edge, stated, arrowheads(graphics));
        }

        /** yEd leaves out an arrow that is not drawn. Elsewhere, graphics without arrows say nothing. */
        private Optional<Arrowheads> arrowheads(Attributes graphics) {
            String arrow = Spelling.fold(graphics.text("arrow"));
            if (!arrow.isEmpty()) {
                return Optional.of(new Arrowheads(arrow.matches("first|both"), arrow.matches("last|both")));
            }
            boolean drawn = !graphics.text("sourcearrow", "targetarrow").isEmpty()
                    || (creator.matches(".*\\b(yfiles|yed)\\b.*")
                            && !graphics.all().isEmpty());
            return drawn
                    ? Optional.of(Arrowheads.of(graphics.text("sourcearrow"), graphics.text("targetarrow")))
                    : Optional.empty();
        }

        /** Reads a node or an edge, and puts how it is drawn into the given attributes. */
        private Attributes attributes(Attributes graphics) {
            if (!opens()) {
                throw tokens.unexpected("[");
            }
            var attributes = new Attributes(tokens.place());
            pairs(key -> {
                if (!opens()) {
                    scalar(key, attributes);
                } else if (key.equals("node") || key.equals("edge")) {
                    throw tokens.place().fault("this " + key + " stands inside another. Add the missing ] before it.");
                } else if (key.equalsIgnoreCase("graphics")) {
                    graphics(graphics);
                } else if (key.equalsIgnoreCase("LabelGraphics")) {
                    pairs(inner -> {
                        if (inner.equals("text")) {
                            scalar(inner, graphics);
                        }
                    });
                }
            });
            return attributes;
        }

        private void graphics(Attributes graphics) {
            pairs(key -> {
                if (key.equals("center") && opens()) {
                    graphics(graphics);
                } else {
                    scalar(key, graphics);
                }
            });
        }

        private void scalar(String key, Attributes owner) {
            if (!opens()) {
                owner.put(headings.apply(key), Entities.decode(tokens.value()));
            }
        }

        private boolean opens() {
            return tokens.type() == Tokens.TokenType.OPEN;
        }

        /** Hands over each key of a list with the tokens on its value. A nested list that is left unread is skipped. */
        private void pairs(Consumer<String> pair) {
            while (tokens.next() != Tokens.TokenType.CLOSE && tokens.type() != Tokens.TokenType.END) {
                String key = tokens.value();
                if (tokens.type() != Tokens.TokenType.WORD
                        || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
                    throw tokens.unexpected("a GML key");
                }
                if (tokens.next() == Tokens.TokenType.CLOSE || tokens.type() == Tokens.TokenType.END) {
                    throw tokens.unexpected("the value of " + Words.quote(key));
                }
                pair.accept(key);
                tokens.skipGroup();
            }
        }
    }
}

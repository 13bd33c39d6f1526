package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Text;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The Graph Modelling Language, as the Topology Zoo, TopoHub, NetworkX, igraph, yEd and Gephi write it. JGraphT's
 * importer is not used because it refuses nearly half of the Zoo.
 */
final class Gml implements TopologyFormat {
    private static final Pattern START = Pattern.compile("(?im)(?:^|[\\s\"])graph\\s*+\\[");

    @Override
    public boolean recognises(String head) {
        return START.matcher(head).find();
    }

    @Override
    public void read(Text text, Dialect dialect, TopologyBuilder builder) {
        var tokens = new Tokens(text, '[', ']');
        Function<String, Heading> headings = Attributes.headings();
        pairs(tokens, key -> {
            if (key.equalsIgnoreCase("graph") && tokens.type() == Tokens.TokenType.OPEN) {
                if (builder.size() > 0) {
                    throw tokens.place().fault("a second graph starts here. Keep one graph in a file.");
                }
                pairs(tokens, member -> graphMember(member, tokens, headings, builder));
            } else if (key.equalsIgnoreCase("node") || key.equalsIgnoreCase("edge")) {
                throw tokens.place().fault("this " + key + " stands outside the graph. Remove the extra ] before it.");
            }
        });
    }

    private static void graphMember(String key, Tokens tokens, Function<String, Heading> headings, TopologyBuilder builder) {
        switch (key.toLowerCase(Locale.ROOT)) {
            case "node" -> {
                Attributes node = attributes(tokens, headings, builder);
                builder.node(node.text("id", "name", "label"), node);
            }
            case "edge" -> {
                Attributes edge = attributes(tokens, headings, builder);
                builder.link(edge.text("source"), edge.text("target"), edge);
            }
            case "directed" -> builder.directed(Attributes.flag(tokens.value(), tokens.place()));
            case "label", "name" ->
                builder.name(tokens.type() == Tokens.TokenType.OPEN ? "" : Entities.decode(tokens.value()));
            default -> tokens.skipGroup();
        }
    }

    private static Attributes attributes(Tokens tokens, Function<String, Heading> headings, TopologyBuilder builder) {
        if (tokens.type() != Tokens.TokenType.OPEN) {
            throw tokens.unexpected("[");
        }
        Attributes attributes = builder.attributes(tokens.place());
        pairs(tokens, key -> {
            if (tokens.type() != Tokens.TokenType.OPEN) {
                attributes.put(headings.apply(key), Entities.decode(tokens.value()));
            } else if (key.equals("node") || key.equals("edge")) {
                throw tokens.place().fault("this " + key + " stands inside another. Add the missing ] before it.");
            }
        });
        return attributes;
    }

    /** Hands over each key of a list with the tokens on its value. A nested list that is left unread is skipped. */
    private static void pairs(Tokens tokens, Consumer<String> pair) {
        while (tokens.next() != Tokens.TokenType.CLOSE && tokens.type() != Tokens.TokenType.END) {
            String key = tokens.value();
            if (tokens.type() != Tokens.TokenType.WORD || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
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

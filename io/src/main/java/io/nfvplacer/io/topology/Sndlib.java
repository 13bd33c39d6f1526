package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** SNDlib's native format. A link's bandwidth is its pre-installed capacity. Demands are not attacks, and are skipped. */
final class Sndlib implements TopologyFormat {
    private static final Pattern START = Pattern.compile("(?m)^\\?SNDlib|^[ \t]*+NODES\\s*+\\(\\s");
    private static final Heading LONGITUDE = Heading.of("longitude");
    private static final Heading LATITUDE = Heading.of("latitude");
    private static final Heading CAPACITY = Heading.of("capacity");

    @Override
    public boolean recognises(String head) {
        return START.matcher(head).find();
    }

    @Override
    public void read(Text text, Dialect dialect, Sketch sketch) {
        var tokens = new Tokens(text, '(', ')');
        String section = "";
        while (tokens.next() != Tokens.Kind.END) {
            if (tokens.kind() != Tokens.Kind.OPEN) {
                section = tokens.value().toUpperCase(Locale.ROOT);
                continue;
            }
            switch (section) {
                case "NODES" -> nodes(tokens, sketch);
                case "LINKS" -> links(tokens, sketch, dialect.warnings());
                case "META", "DEMANDS", "ADMISSIBLE_PATHS" -> tokens.skipGroup();
                default ->
                    throw tokens.place()
                            .fault(Words.quote(section) + " is no section of an SNDlib network. Check the brackets, and"
                                    + " that this is the network file.");
            }
        }
    }

    /** Each is {@code id [( longitude latitude )]}. */
    private static void nodes(Tokens tokens, Sketch sketch) {
        tokens.next();
        while (tokens.kind() != Tokens.Kind.CLOSE) {
            Attributes node = sketch.attributes(tokens.place());
            String id = word(tokens, "a node's id");
            if (tokens.kind() == Tokens.Kind.OPEN) {
                if (tokens.next() != Tokens.Kind.CLOSE) {
                    node.put(LONGITUDE, word(tokens, "a longitude"));
                    node.put(LATITUDE, word(tokens, "a latitude"));
                }
                pass(tokens, Tokens.Kind.CLOSE, ")");
            }
            sketch.node(id, node);
        }
    }

    /** Each is {@code id ( source target ) capacity cost routingCost setupCost ( modules )}. */
    private static void links(Tokens tokens, Sketch sketch, Warnings warnings) {
        tokens.next();
        while (tokens.kind() != Tokens.Kind.CLOSE) {
            Attributes link = sketch.attributes(tokens.place());
            word(tokens, "a link's id");
            pass(tokens, Tokens.Kind.OPEN, "(");
            String from = word(tokens, "the link's source");
            String to = word(tokens, "the link's target");
            pass(tokens, Tokens.Kind.CLOSE, ")");
            link.put(CAPACITY, word(tokens, "the link's capacity"));
            for (int cost = 0; cost < 3; cost++) {
                word(tokens, "one of the link's three costs");
            }
            if (tokens.kind() != Tokens.Kind.OPEN) {
                throw tokens.unexpected("the link's modules in ( )");
            }
            tokens.skipGroup();
            tokens.next();
            OptionalDouble capacity = link.bandwidth();
            if (capacity.orElse(1) == 0) {
                warnings.add(
                        link.place(), "the link has no pre-installed capacity, so its bandwidth is left unlimited.");
                capacity = OptionalDouble.empty();
            }
            sketch.link(from, to, capacity, Optional.empty(), link.place());
        }
    }

    private static String word(Tokens tokens, String what) {
        String word = Spelling.tidy(tokens.value());
        pass(tokens, tokens.kind() == Tokens.Kind.STRING ? Tokens.Kind.STRING : Tokens.Kind.WORD, what);
        return word;
    }

    private static void pass(Tokens tokens, Tokens.Kind kind, String what) {
        if (tokens.kind() != kind) {
            throw tokens.unexpected(what);
        }
        tokens.next();
    }
}

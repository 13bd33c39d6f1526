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
    public void read(Text text, Dialect dialect, TopologyBuilder builder) {
        var tokens = new Tokens(text, '(', ')');
        String section = "";
        while (tokens.next() != Tokens.TokenType.END) {
            if (tokens.type() != Tokens.TokenType.OPEN) {
                section = tokens.value().toUpperCase(Locale.ROOT);
                continue;
            }
            switch (section) {
                case "NODES" -> nodes(tokens, builder);
                case "LINKS" -> links(tokens, builder, dialect.warnings());
                case "META", "DEMANDS", "ADMISSIBLE_PATHS" -> tokens.skipGroup();
                default ->
                    throw tokens.place()
                            .fault(Words.quote(section) + " is no section of an SNDlib network. Check the brackets, and"
                                    + " that this is the network file.");
            }
        }
    }

    /** Each is {@code id [( longitude latitude )]}. */
    private static void nodes(Tokens tokens, TopologyBuilder builder) {
        tokens.next();
        while (tokens.type() != Tokens.TokenType.CLOSE) {
            Attributes node = builder.attributes(tokens.place());
            String id = word(tokens, "a node's id");
            if (tokens.type() == Tokens.TokenType.OPEN) {
                if (tokens.next() != Tokens.TokenType.CLOSE) {
                    node.put(LONGITUDE, word(tokens, "a longitude"));
                    node.put(LATITUDE, word(tokens, "a latitude"));
                }
                pass(tokens, Tokens.TokenType.CLOSE, ")");
            }
            builder.node(id, node);
        }
    }

    /** Each is {@code id ( source target ) capacity cost routingCost setupCost ( modules )}. */
    private static void links(Tokens tokens, TopologyBuilder builder, Warnings warnings) {
        tokens.next();
        while (tokens.type() != Tokens.TokenType.CLOSE) {
            Attributes link = builder.attributes(tokens.place());
            word(tokens, "a link's id");
            pass(tokens, Tokens.TokenType.OPEN, "(");
            String from = word(tokens, "the link's source");
            String to = word(tokens, "the link's target");
            pass(tokens, Tokens.TokenType.CLOSE, ")");
            link.put(CAPACITY, word(tokens, "the link's capacity"));
            for (int cost = 0; cost < 3; cost++) {
                word(tokens, "one of the link's three costs");
            }
            if (tokens.type() != Tokens.TokenType.OPEN) {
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
            builder.link(from, to, capacity, Optional.empty(), link.place());
        }
    }

    private static String word(Tokens tokens, String what) {
        String word = Spelling.tidy(tokens.value());
        pass(tokens, tokens.type() == Tokens.TokenType.STRING ? Tokens.TokenType.STRING : Tokens.TokenType.WORD, what);
        return word;
    }

    private static void pass(Tokens tokens, Tokens.TokenType type, String what) {
        if (tokens.type() != type) {
            throw tokens.unexpected(what);
        }
        tokens.next();
    }
}

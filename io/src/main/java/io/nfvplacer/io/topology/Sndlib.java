package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SNDlib's native format. A link's bandwidth is its pre-installed capacity. Demands are not attacks, and are skipped. */
final class Sndlib implements TopologyFormat {
    private static final Pattern START = Pattern.compile("(?m)^\\?SNDlib|^[ \t]*+NODES\\s*+\\(\\s");
    private static final Pattern UNIT = Pattern.compile("unit=(\\w+)");
    private static final int LONGEST_UNIT = 40;
    private static final Heading LONGITUDE = Heading.of("longitude");
    private static final Heading LATITUDE = Heading.of("latitude");
    private static final Heading CAPACITY = Heading.of("capacity");

    @Override
    public boolean recognises(String head, Text text) {
        return START.matcher(head).find();
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        var tokens = new Tokens(text, '(', ')');
        String section = "";
        while (tokens.next() != Tokens.TokenType.END) {
            if (tokens.type() != Tokens.TokenType.OPEN) {
                section = tokens.value().toUpperCase(Locale.ROOT);
                continue;
            }
            switch (section) {
                case "NODES" -> nodes(tokens, builder);
                case "LINKS" -> links(tokens, builder);
                case "META" -> meta(tokens, builder);
                case "DEMANDS", "ADMISSIBLE_PATHS" -> tokens.skipGroup();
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
            var node = new Attributes(tokens.place());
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
    private static void links(Tokens tokens, TopologyBuilder builder) {
        tokens.next();
        while (tokens.type() != Tokens.TokenType.CLOSE) {
            var link = new Attributes(tokens.place());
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
            link(from, to, link, builder);
        }
    }

    /** Adds a link of either of SNDlib's formats. Most are yet to be built, and have no capacity. */
    static void link(String from, String to, Attributes link, TopologyBuilder builder) {
        String capacity = link.text("capacity");
        if (capacity.isEmpty()
                || Figure.parse(capacity)
                        .filter(figure -> figure.ungrouped().signum() == 0)
                        .isPresent()) {
            builder.warnings()
                    .add(link.place(), "the link has no pre-installed capacity, so its bandwidth is left unlimited.");
            builder.link(from, to, OptionalDouble.empty(), Direction.UNSTATED, link.place());
        } else {
            builder.link(from, to, link);
        }
    }

    /** Each line is {@code key = value}, and only the unit is of use. */
    private static void meta(Tokens tokens, TopologyBuilder builder) {
        var meta = new Attributes(tokens.place());
        var line = new StringBuilder();
        while (tokens.next() != Tokens.TokenType.CLOSE) {
            tokens.skipGroup();
            if (tokens.value().startsWith("unit") || line.length() > LONGEST_UNIT) {
                line.setLength(0);
            }
            Matcher unit = UNIT.matcher(line.append(tokens.value()));
            if (unit.matches()) {
                meta.putDefault(Heading.of("unit"), unit.group(1));
            }
        }
        builder.describe(meta);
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

package io.nfvplacer.io.topology;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The tokens of Graphviz's DOT language, without its three kinds of comment. */
final class DotTokens {
    private enum Kind {
        WORD,
        STRING,
        HTML,
        SYMBOL,
        END
    }

    private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");
    private static final Pattern NUMERAL = Pattern.compile("-?(?:\\.\\d++|\\d++(?:\\.\\d*+)?)");

    private final Text text;
    private final Characters in;
    private final StringBuilder token = new StringBuilder();
    private Kind kind = Kind.END;
    private String value = "";
    private int line = 1;

    /** Starts on the first token. */
    DotTokens(Text text) {
        this.text = text;
        in = new Characters(text);
        next();
    }

    /** Whether the token is this symbol, or this keyword in any letter case. */
    boolean is(String expected) {
        return (kind == Kind.SYMBOL || kind == Kind.WORD) && value.equalsIgnoreCase(expected);
    }

    /** Moves past a symbol or keyword, if it is the token. */
    boolean accept(String expected) {
        boolean found = is(expected);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected(symbol);
        }
    }

    boolean isId() {
        return kind == Kind.STRING
                || isHtml()
                || (kind == Kind.WORD && !KEYWORDS.contains(value.toLowerCase(Locale.ROOT)));
    }

    boolean isHtml() {
        return kind == Kind.HTML;
    }

    boolean isEnd() {
        return kind == Kind.END;
    }

    /** Reads a name or a value. Strings in quotes may be joined by a plus. */
    String id(String what) {
        if (!isId()) {
            throw unexpected(what);
        }
        // Graphviz splits a word such as 10G or 192.0.2.1 in two, with a warning, and so draws another graph than was
        // meant.
        if (kind == Kind.WORD
                && (value.indexOf('.') >= 0 || value.indexOf('-') >= 0 || value.charAt(0) <= '9')
                && !NUMERAL.matcher(value).matches()) {
            throw place().fault(Words.quote(value) + " is neither a name nor a number in DOT. Put it in quotes.");
        }
        var id = new StringBuilder(value);
        boolean quoted = kind == Kind.STRING;
        next();
        while (quoted && accept("+")) {
            if (kind != Kind.STRING) {
                throw unexpected("text in quotes");
            }
            InputLimit.CHARACTERS.check(id.append(value).length(), this::place);
            next();
        }
        return id.toString();
    }

    Place place() {
        return text.line(line);
    }

    InvalidInputException unexpected(String wanted) {
        if (isEnd()) {
            return place().fault("the DOT file ends where " + wanted
                    + " belongs. Close every brace, or copy the file again.");
        }
        return place().fault("found " + Words.quote(value) + " where DOT has " + wanted
                + ". Correct the line, and put a name in quotes if it is a keyword or holds punctuation.");
    }

    private void next() {
        token.setLength(0);
        int c = firstCharacter();
        if (c < 0) {
            kind = Kind.END;
        } else if (c == '"') {
            kind = string();
        } else if (c == '<') {
            kind = html();
        } else if (c == '-' && (in.peek() == '-' || in.peek() == '>')) {
            token.append('-').append((char) in.take());
            kind = Kind.SYMBOL;
        } else {
            append(c);
            boolean word = isOfWord(c) || (c == '-' && (in.peek() == '.' || Character.isDigit(in.peek())));
            // Graphviz reads r-1 as the two nodes r and -1. Here it is one word, so that it is refused.
            while (word && (isOfWord(in.peek()) || (in.peek() == '-' && isOfWord(in.peekSecond())))) {
                append(in.take());
            }
            kind = word ? Kind.WORD : Kind.SYMBOL;
        }
        value = token.toString();
    }

    private static boolean isOfWord(int c) {
        return c == '_' || c == '.' || (c > 0x7f ? !Character.isSpaceChar(c) : Character.isLetterOrDigit(c));
    }

    /** Takes the first character after blanks and comments. */
    private int firstCharacter() {
        while (true) {
            line = in.line();
            int c = in.take();
            if (c == '#' || (c == '/' && in.peek() == '/')) {
                while (in.peek() >= 0 && in.peek() != '\n' && in.peek() != '\r') {
                    in.take();
                }
            } else if (c == '/' && in.peek() == '*') {
                in.take();
                boolean closed = false;
                while (!closed) {
                    closed = within("a comment") == '*' && in.peek() == '/';
                }
                in.take();
            } else if (c < 0 || !(Characters.isBlank(c) || Character.isSpaceChar(c))) {
                return c;
            }
        }
    }

    /** A backslash escapes a quote or the end of a line. Any other stays, with the character after it. */
    private Kind string() {
        for (int c = within("a quote"); c != '"'; c = within("a quote")) {
            if (c != '\\') {
                append(c);
                continue;
            }
            int escaped = within("a quote");
            if (escaped == '\r' && in.peek() == '\n') {
                in.take();
            } else if (escaped == '"') {
                append(escaped);
            } else if (escaped != '\n' && escaped != '\r') {
                append(c);
                append(escaped);
            }
        }
        return Kind.STRING;
    }

    private Kind html() {
        for (int depth = 1; ; ) {
            int c = within("a <");
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (depth == 0) {
                return Kind.HTML;
            }
            append(c);
        }
    }

    private int within(String opening) {
        int c = in.take();
        if (c < 0) {
            throw place().fault(opening + " opens here and never closes. Close it.");
        }
        return c;
    }

    private void append(int c) {
        if (token.append((char) c).length() > InputLimit.CHARACTERS.most()) {
            throw InputLimit.CHARACTERS.exceeded(place());
        }
    }
}

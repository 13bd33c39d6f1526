package io.nfvplacer.io.topology;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;

/** The words, strings and brackets of GML and of SNDlib's native format. A {@code #} before a word starts a comment. */
final class Tokens {
    enum TokenType {
        WORD,
        STRING,
        OPEN,
        CLOSE,
        END
    }

    private final Text text;
    private final Characters in;
    private final char open;
    private final char close;
    private final StringBuilder value = new StringBuilder();
    private int tokenLine = 1;
    private int depth;
    private TokenType type = TokenType.END;

    Tokens(Text text, char open, char close) {
        this.text = text;
        this.open = open;
        this.close = close;
        in = new Characters(text);
    }

    /** Moves to the next token. Brackets are checked: {@link TokenType#END} comes only when all are closed. */
    TokenType next() {
        skipBlanks();
        tokenLine = in.line();
        value.setLength(0);
        int c = in.peek();
        if (c < 0) {
            if (depth > 0) {
                throw place().fault("the file ends with " + depth + " of its brackets open. Add each missing " + close
                        + ", or copy the file again.");
            }
            type = TokenType.END;
        } else if (c == open || c == close) {
            value.append((char) in.take());
            depth += c == open ? 1 : -1;
            InputLimit.NESTING.check(depth, this::place);
            if (depth < 0) {
                throw place().fault("this " + close + " closes nothing. Remove it.");
            }
            type = c == open ? TokenType.OPEN : TokenType.CLOSE;
        } else {
            type = c == '"' ? string() : word();
        }
        return type;
    }

    TokenType type() {
        return type;
    }

    String value() {
        return value.toString();
    }

    Place place() {
        return text.line(tokenLine);
    }

    /** If the token opens a bracket, moves to the one that closes it. */
    void skipGroup() {
        int outside = type == TokenType.OPEN ? depth - 1 : depth;
        while (depth > outside) {
            next();
        }
    }

    /** The refusal of this token. */
    InvalidInputException unexpected(String wanted) {
        String found = type == TokenType.END ? "the end of the file" : Words.quote(value());
        return place().fault("found " + found + " where " + wanted + " belongs. Correct this line or the one before.");
    }

    private void skipBlanks() {
        boolean comment = false;
        for (int c = in.peek(); c >= 0 && (comment || c == '#' || Characters.isBlank(c)); c = in.peek()) {
            comment = (comment || c == '#') && c != '\n' && c != '\r';
            in.take();
        }
    }

    private TokenType word() {
        for (int c = in.peek();
                c >= 0 && c != open && c != close && c != '"' && !Characters.isBlank(c);
                c = in.peek()) {
            append(in.take());
        }
        return TokenType.WORD;
    }

    private TokenType string() {
        in.take();
        for (int c = in.take(); c != '"'; c = in.take()) {
            if (c < 0) {
                throw place().fault("a quote opens here and never closes. Close it.");
            }
            // GML has no escapes, but Gephi writes \" for a quote. At the end of a line it still closes the string.
            if (c == '\\' && in.peek() == '"') {
                in.take();
                if (in.peek() == '\n' || in.peek() == '\r') {
                    append('\\');
                    break;
                }
                append('"');
            } else {
                append(c);
            }
        }
        return TokenType.STRING;
    }

    private void append(int c) {
        if (value.append((char) c).length() > InputLimit.CHARACTERS.most()) {
            throw InputLimit.CHARACTERS.exceeded(place());
        }
    }
}

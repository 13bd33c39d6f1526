package io.nfvplacer.io.topology;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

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
    private final Reader reader;
    private final char open;
    private final char close;
    private final char[] buffer = new char[8192];
    private final StringBuilder value = new StringBuilder();
    private int position;
    private int length;
    private int line = 1;
    private int tokenLine = 1;
    private int depth;
    private TokenType type = TokenType.END;

    Tokens(Text text, char open, char close) {
        this.text = text;
        this.open = open;
        this.close = close;
        reader = text.reader();
    }

    /** Moves to the next token. Brackets are checked: {@link TokenType#END} comes only when all are closed. */
    TokenType next() {
        skipBlanks();
        tokenLine = line;
        value.setLength(0);
        int c = peek();
        if (c < 0) {
            if (depth > 0) {
                throw place().fault("the file ends with " + depth + " of its brackets open. Add each missing " + close
                        + ", or copy the file again.");
            }
            type = TokenType.END;
        } else if (c == open || c == close) {
            value.append((char) take());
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
        for (int c = peek(); c >= 0 && (comment || c == '#' || isBlank(c)); c = peek()) {
            comment = (comment || c == '#') && c != '\n' && c != '\r';
            take();
        }
    }

    private TokenType word() {
        for (int c = peek(); c >= 0 && c != open && c != close && c != '"' && !isBlank(c); c = peek()) {
            append(take());
        }
        return TokenType.WORD;
    }

    private TokenType string() {
        take();
        for (int c = take(); c != '"'; c = take()) {
            if (c < 0) {
                throw place().fault("a quote opens here and never closes. Close it.");
            }
            // GML has no escapes, but Gephi writes \" for a quote. At the end of a line it still closes the string.
            if (c == '\\' && peek() == '"') {
                take();
                if (peek() == '\n' || peek() == '\r') {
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

    private static boolean isBlank(int c) {
        return c <= ' ' || c == 0xa0;
    }

    private int take() {
        int c = peek();
        position += c < 0 ? 0 : 1;
        if (c == '\n' || (c == '\r' && peek() != '\n')) {
            line++;
        }
        return c;
    }

    private int peek() {
        if (position == length) {
            try {
                length = Math.max(0, reader.read(buffer));
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
            position = 0;
        }
        return position < length ? buffer[position] : -1;
    }
}

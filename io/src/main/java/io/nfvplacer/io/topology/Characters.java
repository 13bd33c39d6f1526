package io.nfvplacer.io.topology;

import io.nfvplacer.io.text.Text;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/** A cursor over a file's characters for a tokenizer, which counts the lines. */
final class Characters {
    private final Reader reader;
    private final char[] buffer = new char[8192];
    private int position;
    private int length;
    private int line = 1;

    Characters(Text text) {
        reader = text.reader();
    }

    static boolean isBlank(int c) {
        return c <= ' ' || c == 0xa0;
    }

    /** The line of the next character. */
    int line() {
        return line;
    }

    /** Moves past the next character and returns it, or -1 at the end. */
    int take() {
        int c = peek();
        position += c < 0 ? 0 : 1;
        if (c == '\n' || (c == '\r' && peek() != '\n')) {
            line++;
        }
        return c;
    }

    /** The next character, or -1 at the end. */
    int peek() {
        return position < length || fill(1) ? buffer[position] : -1;
    }

    /** The character after the next, or -1 if there is none. */
    int peekSecond() {
        return position + 1 < length || fill(2) ? buffer[position + 1] : -1;
    }

    /** Reads on until so many characters wait, and says whether the file had them. */
    private boolean fill(int wanted) {
        length -= position;
        System.arraycopy(buffer, position, buffer, 0, length);
        position = 0;
        try {
            for (int count = 0; count >= 0 && length < wanted; length += Math.max(0, count)) {
                count = reader.read(buffer, length, buffer.length - length);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return length >= wanted;
    }
}

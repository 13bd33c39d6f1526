package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.InputLimit;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** The lines of a text as ranges of one buffer, none longer than the limit on a value. */
final class LineReader {
    private final FlowText text;
    private final Reader reader;
    private char[] chars = new char[1 << 16];
    private int filled;
    private int start;
    private int end;
    /** Where the next line starts. */
    private int next;

    private int number;
    private boolean afterReturn;
    private boolean unfinished;

    LineReader(FlowText text) {
        this.text = text;
        reader = new InputStreamReader(text, StandardCharsets.UTF_8);
    }

    /** Moves to the next line, and returns false at the end. */
    boolean next() throws IOException {
        start = next;
        end = next;
        if (afterReturn && (end < filled || fill()) && chars[end] == '\n') {
            start = ++end;
        }
        do {
            end = findLineEnd(chars, end, filled);
            if (end - start > InputLimit.CHARACTERS.most()) {
                throw InputLimit.CHARACTERS.exceeded(text.line(number + 1));
            }
        } while (end == filled && fill());
        if (start == filled) {
            return false;
        }
        unfinished = end == filled;
        afterReturn = !unfinished && chars[end] == '\r';
        next = unfinished ? end : end + 1;
        number++;
        return true;
    }

    private static int findLineEnd(char[] chars, int from, int to) {
        for (int at = from; at < to; at++) {
            if (chars[at] <= '\r' && (chars[at] == '\n' || chars[at] == '\r')) {
                return at;
            }
        }
        return to;
    }

    /** Reads more behind the present line, and returns false if there is no more. */
    private boolean fill() throws IOException {
        if (filled == chars.length) {
            char[] target = start == 0 ? new char[2 * chars.length] : chars;
            System.arraycopy(chars, start, target, 0, filled - start);
            chars = target;
            filled -= start;
            end -= start;
            start = 0;
        }
        int count = reader.read(chars, filled, chars.length - filled);
        filled += Math.max(0, count);
        return count > 0;
    }

    char[] chars() {
        return chars;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    String line() {
        return new String(chars, start, end - start);
    }

    /** The number of the present line. */
    int number() {
        return number;
    }

    /** Whether the text ends within the present line. */
    boolean isUnfinished() {
        return unfinished;
    }
}

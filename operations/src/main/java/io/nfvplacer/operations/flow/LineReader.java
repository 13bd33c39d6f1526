package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.InputLimit;
import java.io.IOException;
import java.util.Arrays;

/** The lines of a CSV file and their cells, as ranges of its buffer. No line is longer than the limit on a value. */
final class LineReader {
    private final FlowText text;
    private char separator = ',';
    /** The offsets of the separators from the start of the line. */
    private int[] separators = new int[64];

    private int separatorCount;
    private boolean hasQuote;
    private int length;
    private int number;
    private boolean unfinished;

    LineReader(FlowText text) {
        this.text = text;
    }

    /** Sets the separator for the lines that follow. */
    void setSeparator(char found) {
        separator = found;
    }

    /** Moves to the next line, and returns false at the end. */
    boolean next() throws IOException {
        if (number > 0) {
            text.load(length + 2);
            text.consume(unfinished ? length : FlowText.endsLine(chars(), end()) ? length + 1 : length + 2);
        }
        length = 0;
        separatorCount = 0;
        hasQuote = false;
        do {
            scan();
            if (length > InputLimit.CHARACTERS.most()) {
                throw InputLimit.CHARACTERS.exceeded(text.line(number + 1));
            }
        } while (length == text.available() && text.load(length + 1));
        if (text.available() == 0) {
            return false;
        }
        if (hasQuote) {
            dropQuotedSeparators();
        }
        unfinished = length == text.available();
        number++;
        return true;
    }

    /** Extends the line to its end or the buffer's. One pass finds the separators too, as every character costs. */
    private void scan() {
        char[] chars = chars();
        char wanted = separator;
        int start = start();
        int limit = text.limit();
        int at = end();
        for (; at < limit; at++) {
            char c = chars[at];
            if (c == wanted) {
                if (separatorCount == separators.length) {
                    separators = Arrays.copyOf(separators, 2 * separatorCount);
                }
                separators[separatorCount++] = at - start;
            } else if (c <= '"') {
                if (c == '\n' || c == '\r') {
                    break;
                }
                hasQuote |= c == '"';
            }
        }
        length = at - start;
    }

    /** A quote opens a cell only at its start. Inside the cell it is doubled, so it closes and opens again. */
    private void dropQuotedSeparators() {
        char[] chars = chars();
        boolean quoted = false;
        int cellStart = start();
        separatorCount = 0;
        for (int at = start(); at < end(); at++) {
            if (chars[at] == '"' && chars[cellStart] == '"') {
                quoted = !quoted;
            } else if (chars[at] == separator && !quoted) {
                separators[separatorCount++] = at - start();
                cellStart = at + 1;
            }
        }
    }

    int cells() {
        return separatorCount + 1;
    }

    int cellStart(int cell) {
        return cell == 0 ? start() : cellEnd(cell - 1) + 1;
    }

    int cellEnd(int cell) {
        return cell == separatorCount ? end() : start() + separators[cell];
    }

    char[] chars() {
        return text.chars();
    }

    int start() {
        return text.position();
    }

    int end() {
        return start() + length;
    }

    String line() {
        return new String(chars(), start(), length);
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

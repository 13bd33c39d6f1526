package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.InputLimit;
import java.io.IOException;

/** The lines of a text as ranges of its buffer, none longer than the limit on a value. */
final class LineReader {
    private final FlowText text;
    private int length;
    private int number;
    private boolean unfinished;

    LineReader(FlowText text) {
        this.text = text;
    }

    /** Moves to the next line, and returns false at the end. */
    boolean next() throws IOException {
        if (number > 0) {
            text.load(length + 2);
            text.consume(unfinished ? length : FlowText.endsLine(chars(), end()) ? length + 1 : length + 2);
        }
        length = 0;
        do {
            length = findLineEnd(chars(), end(), text.limit()) - start();
            if (length > InputLimit.CHARACTERS.most()) {
                throw InputLimit.CHARACTERS.exceeded(text.line(number + 1));
            }
        } while (length == text.available() && text.load(length + 1));
        if (text.available() == 0) {
            return false;
        }
        unfinished = length == text.available();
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

package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.BoundedReader;
import java.io.IOException;
import java.io.LineNumberReader;
import org.jspecify.annotations.Nullable;

/** The lines of a text, none longer than the limit on a value. */
final class LineReader {
    private final FlowText text;
    private final BoundedReader bounded;
    private final LineNumberReader lines;

    LineReader(FlowText text) {
        this.text = text;
        bounded = new BoundedReader(text.decoded(), () -> text.line(number() + 1));
        lines = new LineNumberReader(bounded);
    }

    /** The next line, or null at the end. */
    @Nullable
    String next() throws IOException {
        bounded.renew();
        return lines.readLine();
    }

    /** The number of the last line that was read. */
    int number() {
        return lines.getLineNumber();
    }

    /** Whether the text ends within that line. */
    boolean isUnfinished() {
        return text.isExhausted() && !text.endsLine();
    }
}

package io.nfvplacer.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A cursor over the lines of a file that are not blank. */
public final class LineCursor {
    private final Text text;
    private final BoundedReader source;
    private final BufferedReader reader;
    private String line = "";
    private int number;

    /** Starts before the first line. */
    public LineCursor(Text text) {
        this.text = text;
        source = new BoundedReader(text.reader(), this::place);
        reader = new BufferedReader(source);
    }

    /** Moves to the next line, if there is one. */
    public boolean next() {
        try {
            do {
                InputLimit.LINES.check(++number, this::place);
                source.renew();
                String read = reader.readLine();
                if (read == null) {
                    return false;
                }
                line = Spelling.tidy(read);
            } while (line.isEmpty());
            return true;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Moves to the next line that is no comment, which starts with {@code #} or {@code %}. */
    public boolean nextData() {
        boolean more = next();
        while (more && (line.startsWith("#") || line.startsWith("%"))) {
            more = next();
        }
        return more;
    }

    /** The line, without spaces at its ends. */
    public String line() {
        return line;
    }

    /** Where it stands. */
    public Place place() {
        return text.line(number);
    }
}

package io.nfvplacer.io.text;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;

/** Keeps a parser that we did not write from swallowing a huge file as one value. */
public final class BoundedReader extends Reader {
    private final Reader source;
    private final Supplier<Place> place;
    private long taken;

    /** Wraps a reader; a refusal names the supplied place. */
    public BoundedReader(Reader source, Supplier<Place> place) {
        this.source = source;
        this.place = place;
    }

    /** Starts the ration of the next value. */
    public void renew() {
        taken = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        InputLimit.CHARACTERS.check(taken, place);
        int count = source.read(buffer, offset, length);
        taken += Math.max(0, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}

package io.nfvplacer.io.text;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Opens input that is too large to hold. */
public final class Streams {
    private static final int BUFFER = 1 << 16;

    private Streams() {}

    /** The bytes of a stream, unpacked if they are gzipped. Closing the result leaves the stream open. */
    public static BufferedInputStream unpacked(InputStream stream) throws IOException {
        var raw = new BufferedInputStream(borrowed(stream), BUFFER);
        return new Content("", peek(raw, 2)).isGzipped()
                ? new BufferedInputStream(new GZIPInputStream(raw, BUFFER), BUFFER)
                : raw;
    }

    /** The next bytes, at most so many, which are still to be read. */
    public static byte[] peek(BufferedInputStream stream, int length) throws IOException {
        stream.mark(length);
        byte[] start = stream.readNBytes(length);
        stream.reset();
        return start;
    }

    private static InputStream borrowed(InputStream stream) {
        return new FilterInputStream(stream) {
            // Without this, GZIPInputStream takes a pause in a pipe for the end of the file.
            @Override
            public int available() {
                return 1;
            }

            @Override
            public void close() {}
        };
    }
}

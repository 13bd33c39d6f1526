package io.nfvplacer.operations.flow;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** Characters as UTF-8, so that a file in UTF-16 takes the same path as any other. */
final class Utf8Stream extends InputStream {
    private final Reader source;
    private final char[] chars = new char[4096];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        return fill() ? Byte.toUnsignedInt(pending.get()) : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(buffer, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!pending.hasRemaining()) {
            pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, Math.max(0, source.read(chars))));
        }
        return pending.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}

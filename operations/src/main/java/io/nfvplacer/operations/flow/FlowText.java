package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** A file of flow records, unpacked on the way and without a byte order mark. Closing it leaves the stream open. */
final class FlowText extends InputStream {
    private static final int BUFFER = 1 << 16;
    private static final int HEAD = 4096;
    private static final String BYTE_ORDER_MARK = "\ufeff";

    private final String name;
    private final BufferedInputStream bytes;
    private final Charset charset;
    private final String head;
    private boolean exhausted;
    private byte last;

    FlowText(InputStream stream, String name) throws IOException {
        this.name = name;
        var raw = new BufferedInputStream(new BorrowedStream(stream), BUFFER);
        byte[] start = peek(raw);
        boolean packed = start.length > 1 && start[0] == 0x1f && start[1] == (byte) 0x8b;
        bytes = packed ? new BufferedInputStream(new GZIPInputStream(raw, BUFFER), BUFFER) : raw;
        start = peek(bytes);
        if (start.length > 1 && start[0] == 0x0c && start[1] == (byte) 0xa5) {
            throw Place.of(name).fault("this is nfcapd's own binary file. Give the output of nfdump -r FILE -o json.");
        }
        charset = Text.marked(new Content(name, start)).orElse(StandardCharsets.UTF_8);
        String decoded = new String(start, charset);
        boolean marked = decoded.startsWith(BYTE_ORDER_MARK);
        head = marked ? decoded.substring(1) : decoded;
        bytes.skipNBytes(marked ? BYTE_ORDER_MARK.getBytes(charset).length : 0);
    }

    private static byte[] peek(BufferedInputStream stream) throws IOException {
        stream.mark(HEAD);
        byte[] start = stream.readNBytes(HEAD);
        stream.reset();
        return start;
    }

    String name() {
        return name;
    }

    Place line(int number) {
        return new Place(name, number, "");
    }

    /** The first characters, which are still to be read. */
    String head() {
        return head;
    }

    boolean isUtf8() {
        return charset.equals(StandardCharsets.UTF_8);
    }

    /** The bytes as characters. */
    Reader decoded() {
        return new InputStreamReader(this, charset);
    }

    /** Whether a reader has asked for more than there is. */
    boolean isExhausted() {
        return exhausted;
    }

    /** Whether the last character that was read ends a line. */
    boolean endsLine() {
        return last == '\n' || last == '\r';
    }

    @Override
    public int read() throws IOException {
        var one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = bytes.read(buffer, offset, length);
        // UTF-16 pads a line's end with a zero.
        for (int at = offset + count - 1; at >= offset; at--) {
            if (buffer[at] != 0) {
                last = buffer[at];
                break;
            }
        }
        exhausted = count < 0;
        return count;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /** A stream that its borrower cannot close. */
    private static final class BorrowedStream extends InputStream {
        private final InputStream source;

        BorrowedStream(InputStream source) {
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            return source.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return source.read(buffer, offset, length);
        }

        // GZIPInputStream ends after a member if nothing is available, as in a pipe that is only slow.
        @Override
        public int available() {
            return 1;
        }
    }
}

package io.nfvplacer.operations.flow;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Streams;
import io.nfvplacer.io.text.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * A file of flow records as UTF-8: unpacked on the way, and without a byte order mark or nfdump's words for no match.
 * Closing it leaves the stream open.
 */
final class FlowText extends InputStream {
    /** What nfdump prints in place of records, even inside a JSON array. */
    private static final String NO_MATCH = "No matching flows";

    private static final byte[] NO_MATCH_BYTES = NO_MATCH.getBytes(UTF_8);
    private static final int HEAD = 4096;
    private static final String BYTE_ORDER_MARK = "\ufeff";

    private final String name;
    private final Runnable cancellationCheck;
    private final BufferedInputStream bytes;
    private final String head;
    private Runnable beforeRead = () -> {};
    private long position;
    private boolean saysNoMatch;
    private boolean exhausted;
    private byte last;

    /** Opens a stream. The check runs before each block is read, and throws to stop the reading. */
    FlowText(InputStream stream, String name, Runnable cancellationCheck) throws IOException {
        this.name = name;
        this.cancellationCheck = cancellationCheck;
        BufferedInputStream unpacked = Streams.unpacked(stream);
        byte[] start = Streams.peek(unpacked, HEAD);
        if (start.length > 1 && start[0] == 0x0c && start[1] == (byte) 0xa5) {
            throw Place.of(name).fault("this is nfcapd's own binary file. Give the output of nfdump -r FILE -o json.");
        }
        Charset charset = Text.marked(new Content(name, start)).orElse(UTF_8);
        bytes = charset.equals(UTF_8)
                ? unpacked
                : new BufferedInputStream(new Utf8Stream(new InputStreamReader(unpacked, charset)));
        String decoded = new String(Streams.peek(bytes, HEAD), UTF_8);
        boolean marked = decoded.startsWith(BYTE_ORDER_MARK);
        head = (marked ? decoded.substring(1) : decoded).replace(NO_MATCH, "");
        bytes.skipNBytes(marked ? BYTE_ORDER_MARK.getBytes(UTF_8).length : 0);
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

    /** Sets a check of the reader's own, for a limit that it cannot watch while a parser has control. */
    void beforeRead(Runnable check) {
        beforeRead = check;
    }

    /** How many bytes were handed out. */
    long position() {
        return position;
    }

    /** Whether nfdump's words for no match have passed. */
    boolean saysNoMatch() {
        return saysNoMatch;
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
        cancellationCheck.run();
        beforeRead.run();
        int count = bytes.read(buffer, offset, length);
        exhausted = count < 0;
        if (count > 0) {
            int end = offset + count;
            for (int at = findN(buffer, offset, end); at < end; at = findN(buffer, at + 1, end)) {
                blankNoMatch(buffer, at, end);
            }
            position += count;
            last = buffer[end - 1];
        }
        return count;
    }

    /** Every byte passes through this loop, which compiles best on its own. */
    private static int findN(byte[] buffer, int from, int to) {
        for (int at = from; at < to; at++) {
            if (buffer[at] == 'N') {
                return at;
            }
        }
        return to;
    }

    /** Overwrites the words for no match with spaces, if they start here. They may go on in the next block. */
    private void blankNoMatch(byte[] buffer, int at, int end) throws IOException {
        int here = Math.min(NO_MATCH_BYTES.length, end - at);
        if (!Arrays.equals(buffer, at, at + here, NO_MATCH_BYTES, 0, here)) {
            return;
        }
        byte[] rest = Arrays.copyOfRange(NO_MATCH_BYTES, here, NO_MATCH_BYTES.length);
        if (Arrays.equals(rest, Streams.peek(bytes, rest.length))) {
            bytes.skipNBytes(rest.length);
            Arrays.fill(buffer, at, at + here, (byte) ' ');
            saysNoMatch = true;
        }
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}

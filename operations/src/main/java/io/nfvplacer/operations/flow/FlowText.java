package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Streams;
import io.nfvplacer.io.text.Text;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/**
 * A file of flow records, unpacked and decoded into a buffer in which the readers work. A zero character follows the
 * last one that was read, so a scan need not watch for the end. Closing it leaves the stream open.
 */
final class FlowText implements Closeable {
    private static final int HEAD = 4096;
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final String name;
    private final Runnable cancellationCheck;
    private final Reader reader;
    private char[] chars = new char[1 << 15];
    private int position;
    private int limit;
    private boolean exhausted;

    /** Opens a stream. The check runs before each block is read, and throws to stop the reading. */
    FlowText(InputStream stream, String name, Runnable cancellationCheck) throws IOException {
        this.name = name;
        this.cancellationCheck = cancellationCheck;
        BufferedInputStream bytes = Streams.unpacked(stream);
        byte[] start = Streams.peek(bytes, HEAD);
        if (start.length > 1 && start[0] == 0x0c && start[1] == (byte) 0xa5) {
            throw Place.of(name).fault("this is nfcapd's own binary file. Give the output of nfdump -r FILE -o json.");
        }
        reader = new InputStreamReader(
                bytes, Text.marked(new Content(name, start)).orElse(StandardCharsets.UTF_8));
        if (load(1) && chars[position] == BYTE_ORDER_MARK) {
            position++;
        }
    }

    String name() {
        return name;
    }

    Place line(int number) {
        return new Place(name, number, "");
    }

    /** The next few thousand characters. */
    String head() throws IOException {
        load(HEAD);
        return new String(chars, position, Math.min(HEAD, available()));
    }

    /**
     * Reads until so many characters follow the position, and returns false if the file has fewer. This may move them in
     * the buffer, or to a new one.
     */
    boolean load(int count) throws IOException {
        while (available() < count && !exhausted) {
            cancellationCheck.run();
            if (limit == chars.length - 1) {
                char[] target = count > chars.length / 2 ? new char[2 * chars.length] : chars;
                System.arraycopy(chars, position, target, 0, available());
                chars = target;
                limit -= position;
                position = 0;
            }
            int read = reader.read(chars, limit, chars.length - 1 - limit);
            exhausted = read < 0;
            limit += Math.max(0, read);
            chars[limit] = 0;
        }
        return available() >= count;
    }

    char[] chars() {
        return chars;
    }

    /** Where the characters that are not consumed yet begin. */
    int position() {
        return position;
    }

    /** Where they end. */
    int limit() {
        return limit;
    }

    int available() {
        return limit - position;
    }

    void consume(int count) {
        position += count;
    }

    /** Whether a character ends a line. The two characters of Windows' line end count once. */
    static boolean endsLine(char[] chars, int at) {
        return chars[at] == '\n' || (chars[at] == '\r' && chars[at + 1] != '\n');
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}

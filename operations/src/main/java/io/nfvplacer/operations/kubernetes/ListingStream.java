package io.nfvplacer.operations.kubernetes;

import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Streams;
import io.nfvplacer.io.text.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * The bytes of a listing, unpacked if it is gzipped, within the limits on its size and on that of one item. Any failure
 * to read is a refusal that names the file. Closing it leaves the stream open.
 */
final class ListingStream extends InputStream {
    private static final int HEAD = 4096;

    private final String name;
    private final BufferedInputStream bytes;
    private final String head;
    private Place item;
    private long itemStart;
    private long position;

    ListingStream(InputStream stream, String name) {
        this.name = name;
        item = Place.of(name);
        try {
            bytes = Streams.unpacked(stream);
            var start = new Content(name, Streams.peek(bytes, HEAD));
            head = new String(start.bytes(), Text.marked(start).orElse(StandardCharsets.UTF_8)).replace("\ufeff", "");
        } catch (IOException failure) {
            throw Content.unreadable(name, failure);
        }
    }

    /** The first characters, which are still to be read. */
    String head() {
        return head;
    }

    void startItem(Place place) {
        item = place;
        itemStart = position;
    }

    @Override
    public int read() {
        var one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        try {
            int count = bytes.read(buffer, offset, length);
            position += Math.max(0, count);
            InputLimit.LISTING.check(position, () -> Place.of(name));
            InputLimit.LISTING_ITEM.check(position - itemStart, () -> item);
            return count;
        } catch (IOException failure) {
            throw Content.unreadable(name, failure);
        }
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}

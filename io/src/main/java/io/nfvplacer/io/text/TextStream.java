package io.nfvplacer.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The characters of a Unicode file that is too large to hold, unpacked if it is gzipped. Any failure to read is a
 * refusal that names the file. Closing it leaves the stream open.
 */
public final class TextStream extends Reader {
    private static final int HEAD = 4096;

    private final String name;
    private final InputLimit size;
    private final BufferedInputStream bytes;
    private final Charset charset;
    private final Reader characters;
    private final String head;
    private long taken;

    /** Opens a stream of at most so many characters. */
    public TextStream(InputStream stream, String name, InputLimit size) {
        this.name = name;
        this.size = size;
        try {
            bytes = Streams.unpacked(stream);
            var start = new Content(name, Streams.peek(bytes, HEAD));
            charset = Text.marked(start).orElse(StandardCharsets.UTF_8);
            head = new String(start.bytes(), charset).replaceFirst("^\ufeff++", "");
        } catch (IOException failure) {
            throw Content.unreadable(name, failure);
        }
        characters = new InputStreamReader(bytes, charset.newDecoder());
    }

    /** The first characters, which are still to be read. */
    public String head() {
        return head;
    }

    /** A byte-order mark at the start of the file reads as a space. */
    @Override
    public int read(char[] buffer, int offset, int length) {
        try {
            int count = characters.read(buffer, offset, length);
            for (int i = 0; taken == 0 && i < count && buffer[offset + i] == 0xfeff; i++) {
                buffer[offset + i] = ' ';
            }
            taken += Math.max(0, count);
            size.check(taken, () -> Place.of(name));
            return count;
        } catch (CharacterCodingException undecodable) {
            throw Text.undecodable(Place.of(name), charset);
        } catch (IOException failure) {
            throw Content.unreadable(name, failure);
        }
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}

package io.nfvplacer.io.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** A file whose encoding is settled. It is kept as bytes, which are smaller, and decoded anew by each reader. */
public final class Text {
    private static final int SAMPLE = 4096;

    private final Content content;
    private final Charset charset;
    private final int blankedLines;

    private Text(Content content, Charset charset) {
        this(content, charset, 0);
    }

    private Text(Content content, Charset charset, int blankedLines) {
        this.content = content;
        this.charset = charset;
        this.blankedLines = blankedLines;
    }

    /** The file in the Unicode encoding that it has; anything else is refused. */
    public static Text unicode(Content content) {
        return in(content, marked(content).orElse(StandardCharsets.UTF_8));
    }

    /** The file in a given encoding; bytes that do not belong to it are refused. */
    public static Text in(Content content, Charset charset) {
        int line = firstUndecodableLine(content, charset);
        if (line > 0) {
            throw new Place(content.name(), line, "")
                    .fault("this is not " + charset.name() + " text. Save the file as UTF-8.");
        }
        return new Text(content, charset);
    }

    /** The file in a given encoding, if all its bytes belong to it. */
    public static Optional<Text> tryIn(Content content, Charset charset) {
        return firstUndecodableLine(content, charset) > 0 ? Optional.empty() : Optional.of(new Text(content, charset));
    }

    /** The encoding shown by a byte-order mark, or by the zero bytes that UTF-16 puts beside ASCII. */
    public static Optional<Charset> marked(Content content) {
        if (content.startsWith(0xef, 0xbb, 0xbf)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (content.startsWith(0xff, 0xfe, 0, 0) || content.startsWith(0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (content.startsWith(0xff, 0xfe) || content.startsWith(0xfe, 0xff)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        if (content.startsWith('P', 'K', 3, 4) || content.startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
            throw Place.of(content.name())
                    .fault("this is a workbook or an archive, not text. Save the sheet as CSV, or unpack the archive.");
        }
        return byZeros(content);
    }

    private static Optional<Charset> byZeros(Content content) {
        int length = Math.min(SAMPLE, content.bytes().length);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += content.bytes()[i] == 0 ? 1 : 0;
        }
        // Fixed-width exports leave a zero here and there.
        if (zeros[0] + zeros[1] <= length / 16) {
            return Optional.empty();
        }
        if (4 * Math.min(zeros[0], zeros[1]) > zeros[0] + zeros[1]) {
            throw Place.of(content.name()).fault("this is not a text file. Save it as UTF-8 text.");
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    static int firstUndecodableLine(Content content, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(content.bytes());
        CharBuffer characters = CharBuffer.allocate(SAMPLE);
        CoderResult result;
        do {
            result = decoder.decode(bytes, characters.clear(), true);
        } while (result.isOverflow());
        if (!result.isError()) {
            return 0;
        }
        int line = 1;
        for (int i = 0; i < bytes.position(); i++) {
            line += content.bytes()[i] == '\n' ? 1 : 0;
        }
        return line;
    }

    /** The file's name. */
    public String name() {
        return content.name();
    }

    /** A line of this file. */
    public Place line(int number) {
        return new Place(name(), number, "");
    }

    /** What stands below a line. The lines down to it read as empty, so the others keep their numbers. */
    public Text below(int line) {
        return new Text(content, charset, line);
    }

    /** The characters, without byte-order marks at the start. The reader holds no resource. */
    public BufferedReader reader() {
        var reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(content.bytes()), charset));
        try {
            do {
                reader.mark(1);
            } while (reader.read() == 0xfeff);
            reader.reset();
            if (blankedLines == 0) {
                return reader;
            }
            for (int i = 0; i < blankedLines; i++) {
                reader.readLine();
            }
            var padded = new PushbackReader(reader, blankedLines);
            padded.unread("\n".repeat(blankedLines).toCharArray());
            return new BufferedReader(padded);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The first characters, at most so many. */
    public String head(int length) {
        CharBuffer head = CharBuffer.allocate(Math.min(length, content.bytes().length));
        try (Reader reader = reader()) {
            boolean more = true;
            while (more && head.hasRemaining()) {
                more = reader.read(head) > 0;
            }
            return head.flip().toString();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}

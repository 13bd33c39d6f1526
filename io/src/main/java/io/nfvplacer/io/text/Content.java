package io.nfvplacer.io.text;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/** The bytes of a file, within {@link InputLimit#BYTES} and unpacked if they were gzipped. */
public record Content(String name, byte[] bytes) {
    /** Reads a file. */
    public static Content read(Path file) {
        return open(file, stream -> {
            InputLimit.BYTES.check(Files.size(file), () -> Place.of(file.toString()));
            return read(stream, file.toString());
        });
    }

    /** What is made of an open file. */
    public interface StreamReader<T> {
        /** Reads the stream, which is closed afterwards. */
        T read(InputStream stream) throws IOException;
    }

    /** Opens a file of any size for a reader, or says why it cannot be read. */
    public static <T> T open(Path file, StreamReader<T> reader) {
        Place place = Place.of(file.toString());
        if (Files.isDirectory(file)) {
            throw place.fault("this is a folder. Name a file in it.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return reader.read(stream);
        } catch (NoSuchFileException missing) {
            throw place.fault("no such file. Check the name and the working directory.");
        } catch (AccessDeniedException denied) {
            throw place.fault("permission to read it is denied. Change its permissions, or use a copy.");
        } catch (IOException failure) {
            throw unreadable(file.toString(), failure);
        }
    }

    /** Reads a stream to its end and leaves it open. */
    public static Content read(InputStream stream, String name) {
        try {
            var content = new Content(name, bounded(stream, name));
            if (!content.isGzipped()) {
                return content;
            }
            try (var unpacked = new GZIPInputStream(new ByteArrayInputStream(content.bytes))) {
                return new Content(name, bounded(unpacked, name));
            }
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    boolean isGzipped() {
        return startsWith(0x1f, 0x8b);
    }

    boolean startsWith(int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static byte[] bounded(InputStream stream, String name) throws IOException {
        byte[] bytes = stream.readNBytes(InputLimit.BYTES.most());
        if (bytes.length == InputLimit.BYTES.most() && stream.read() >= 0) {
            throw InputLimit.BYTES.exceeded(Place.of(name));
        }
        return bytes;
    }

    /** The refusal of a file that failed while it was read. */
    public static InvalidInputException unreadable(String name, IOException failure) {
        String cause = failure instanceof EOFException
                ? "its gzip data ends too early, so it was cut short"
                : Objects.toString(failure.getMessage(), failure.getClass().getSimpleName());
        return Place.of(name)
                .fault("it cannot be read (" + Words.printable(cause) + "). Check that the file is whole.");
    }
}

package io.nfvplacer.io;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.text.Content;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;

/** The content of a file for an {@link Importer}, read at once. It may be gzipped. Immutable. */
public final class Input {
    private final Content content;

    private Input(Content content) {
        this.content = content;
    }

    /**
     * Reads a file.
     *
     * @throws InvalidInputException if it cannot be read, or is too large
     */
    public static Input of(Path file) {
        return new Input(Content.read(file));
    }

    /** Reads a stream to its end and leaves it open; messages call it by the given name. */
    public static Input of(InputStream stream, String name) {
        return new Input(Content.read(stream, name));
    }

    /** The name by which messages call it. */
    public String name() {
        return content.name();
    }

    /** The bytes, unpacked. The stream holds no resource. */
    public InputStream open() {
        return new ByteArrayInputStream(content.bytes());
    }

    Content content() {
        return content;
    }
}

package io.nfvplacer.io;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.json.DocumentKind;
import io.nfvplacer.io.json.InstanceReader;
import io.nfvplacer.io.json.InstanceWriter;
import io.nfvplacer.io.json.JsonOutput;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Instances as JSON. It reads UTF-8 and UTF-16, with or without a byte-order mark, and writes UTF-8. Comments
 * and trailing commas are allowed. Thread-safe.
 *
 * <p>Every reading method throws {@link InvalidInputException} with the file, the place and the remedy.
 */
public final class InstanceJson {
    private InstanceJson() {}

    /** Reads a file. */
    public static Instance read(Path file) {
        return read(Content.read(file));
    }

    /** Reads a stream to its end and leaves it open; messages call it by the given name. */
    public static Instance read(InputStream stream, String name) {
        return read(Content.read(stream, name));
    }

    private static Instance read(Content content) {
        return DocumentKind.INSTANCE.read(Text.unicode(content), InstanceReader::read);
    }

    /** The JSON text, which reads back as an equal instance. */
    public static String toJson(Instance instance) {
        return JsonOutput.document(out -> InstanceWriter.instance(out, instance));
    }

    /** Replaces a file whole or not at all, as {@link OutputFile#write(Path, String)} does. */
    public static void write(Instance instance, Path file) {
        OutputFile.write(file, toJson(instance));
    }

    /** Writes to a stream and leaves it open. */
    public static void write(Instance instance, OutputStream stream) throws IOException {
        stream.write(toJson(instance).getBytes(StandardCharsets.UTF_8));
    }
}

package io.nfvplacer.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Files for the tests of readers. */
final class Samples {
    static final Path RESOURCES = Path.of("src/test/resources");
    static final Path EXAMPLES = Path.of("../examples");
    static final Path TABLES = EXAMPLES.resolve("tables");

    private Samples() {}

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    static Input input(String text) {
        return input(text.getBytes(UTF_8));
    }

    static Input input(byte[] bytes) {
        return Input.of(new ByteArrayInputStream(bytes), "file");
    }

    static Imported network(String text) {
        return Importer.of(input(text)).readNetwork();
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<Path> list(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    /** The example's four tables. */
    static Importer tables() {
        return Importer.of(Input.of(TABLES.resolve("links.csv")))
                .withNodes(Input.of(TABLES.resolve("nodes.csv")))
                .withTypes(Input.of(TABLES.resolve("types.csv")))
                .withAttacks(Input.of(TABLES.resolve("attacks.csv")));
    }

    /** The folder of public data; without one the test is skipped. */
    static Path data() {
        String folder = System.getProperty("nfvplacer.data", "");
        Assumptions.assumeFalse(folder.isEmpty(), "needs -Dnfvplacer.data");
        return Path.of(folder);
    }
}

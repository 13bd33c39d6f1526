package io.nfvplacer.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.nfvplacer.io.Input;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Duration;

/** The files of examples/incident, and the same records as other collectors write them. */
final class Incident {
    private Incident() {}

    static Input file(String name) {
        return Input.of(Path.of("../examples/incident", name));
    }

    static FlowInput flows(String name) {
        return FlowInput.of(
                name.equals("flows.json")
                        ? Path.of("../examples/incident", name)
                        : Path.of("src/test/resources/incident", name + ".gz"));
    }

    static FlowImporter importer() {
        return FlowImporter.of(file("routers.csv"), file("prefixes.csv"), Duration.ofSeconds(60));
    }

    static Input text(String name, String text) {
        return Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
    }
}

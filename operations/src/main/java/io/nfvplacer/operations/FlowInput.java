package io.nfvplacer.operations;

import io.nfvplacer.io.text.Content;
import io.nfvplacer.operations.flow.FlowMeter;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Predicate;

/** A file or stream of flow records, which may be gzipped. It is read once, by {@link FlowImporter#read}, and not held. */
public final class FlowInput {
    private final String name;
    private final Predicate<FlowMeter> reader;

    private FlowInput(String name, Predicate<FlowMeter> reader) {
        this.name = name;
        this.reader = reader;
    }

    /** A file. */
    public static FlowInput of(Path file) {
        String name = file.toString();
        return new FlowInput(name, meter -> Content.open(file, stream -> meter.read(stream, name)));
    }

    /** A stream, which is read to its end and left open; messages call it by the given name. */
    public static FlowInput of(InputStream stream, String name) {
        return new FlowInput(name, meter -> meter.read(stream, name));
    }

    String name() {
        return name;
    }

    /** Counts the records, and returns false if the input is empty. */
    boolean readInto(FlowMeter meter) {
        return reader.test(meter);
    }
}

package io.nfvplacer.operations.flow;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Place;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Tells a file's format by its content, and hands over its records. */
final class FlowFiles {
    /** What nfdump prints in place of records, even inside a JSON array. */
    static final String NO_MATCH = "No matching flows";

    static final String FORMATS = "Give the output of nfdump -o json or -o csv with its header, the JSON of goflow2,"
            + " the JSON or CSV of pmacct, or Akvorado's CSV.";

    private FlowFiles() {}

    /**
     * Reads a stream to its end, and returns whether it held more than white space.
     *
     * @param mayBeCut told of a sign that the file was cut short, where that is not certain
     */
    static boolean read(
            InputStream stream,
            String name,
            Runnable cancellationCheck,
            BiConsumer<Place, String> mayBeCut,
            Consumer<FlowRecord> records) {
        try (var text = new FlowText(stream, name, cancellationCheck)) {
            String head = text.head().replace(NO_MATCH, "").stripLeading();
            if (head.startsWith("{") || head.startsWith("[")) {
                new JsonFlowReader(text).read(records);
                return true;
            }
            return new CsvFlowReader(text, mayBeCut).read(records);
        } catch (IOException failure) {
            // An interrupt makes some streams fail.
            cancellationCheck.run();
            throw Content.unreadable(name, failure);
        }
    }

    /** The refusal of a file whose end is missing. What is left of it would pass for a smaller attack, or none. */
    static InvalidInputException cutShort(Place place, String sign) {
        return place.fault("the file is cut short: " + sign + ". Check that the file is whole, and that the collector"
                + " has finished writing it.");
    }
}

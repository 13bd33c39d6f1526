package io.nfvplacer.operations.flow;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.nfvplacer.LimitExceededException;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Warnings;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads flow records that are JSON objects: one after another, or in arrays. Its keys tell each record's format. */
final class JsonFlowReader {
    /** What a key holds, and the format that it gives away, unless several use it. */
    private record FieldKey(FlowField field, @Nullable FlowFormat format) {}

    private static final Map<String, FieldKey> KEYS = keys();
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(InputLimit.CHARACTERS.most())
                    .maxNestingDepth(InputLimit.NESTING.most())
                    .build())
            .build();

    private final FlowText text;
    private final Warnings warnings;
    private final JsonParser parser;
    private final FlowRecord record;
    private boolean inArray;
    private boolean inRecord;

    JsonFlowReader(FlowText text, Warnings warnings) throws IOException {
        this.text = text;
        this.warnings = warnings;
        // Jackson is far faster on bytes.
        parser = text.isUtf8() ? FACTORY.createParser(text) : FACTORY.createParser(text.decoded());
        record = new FlowRecord(text.name());
    }

    /** Jackson interns names, so interned keys are found without comparing characters. */
    private static Map<String, FieldKey> keys() {
        Map<String, FieldKey> keys = new HashMap<>();
        for (FlowFormat format : List.of(FlowFormat.NFDUMP_JSON, FlowFormat.GOFLOW2, FlowFormat.PMACCT)) {
            format.fields()
                    .forEach((name, field) -> keys.merge(
                            name.intern(), new FieldKey(field, format), (one, other) -> new FieldKey(field, null)));
        }
        return keys;
    }

    void read(Consumer<FlowRecord> records) throws IOException {
        try (parser) {
            try {
                readAll(records);
            } catch (StreamConstraintsException tooLarge) {
                throw new LimitExceededException(
                        text.line(line()).toString(),
                        "a value is far too long or too deeply nested for a flow record. " + FlowFiles.FORMATS);
            } catch (JsonProcessingException malformed) {
                endEarly();
            }
        }
    }

    private void readAll(Consumer<FlowRecord> records) throws IOException {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                if (readRecord()) {
                    records.accept(record);
                }
            } else if (token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
                inArray = !inArray;
            } else {
                throw text.line(line()).fault("this is not a flow record. " + FlowFiles.FORMATS);
            }
        }
    }

    /** Reads an object, and returns whether it is a flow, and not one of pmacct's markers. */
    private boolean readRecord() throws IOException {
        inRecord = true;
        record.start(line());
        FlowFormat format = null;
        boolean marker = false;
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            FieldKey key = KEYS.get(name);
            JsonToken value = parser.nextToken();
            if (key != null && value != JsonToken.VALUE_NULL) {
                record.set(key.field(), parser.getText().strip(), line());
                format = key.format() == null ? format : key.format();
            } else if (name.equals("event_type")) {
                marker = parser.getText().startsWith("purge_");
                format = FlowFormat.PMACCT;
            } else if (format == null && name.equals("export_sysid")) {
                format = FlowFormat.NFDUMP_JSON; // With -A, nfdump 1.7.1 prints none of the fields that we read.
            }
            parser.skipChildren();
        }
        inRecord = false;
        if (format == null) {
            throw record.place().fault("this is not a flow record. " + FlowFiles.FORMATS);
        }
        record.setFormat(format);
        return !marker;
    }

    /** A fault at the very end is a record that is still being written. Any other is refused. */
    private void endEarly() {
        int line = parser.currentLocation().getLineNr();
        if (!text.isExhausted() || (!inArray && text.endsLine())) {
            // A line that is cut short is only noticed on the next one.
            throw (inRecord && !inArray ? record.place() : text.line(line))
                    .fault("this is not valid JSON. Remove the record, or have the collector write the file again.");
        }
        if (inRecord || !inArray) {
            warnings.add(inRecord ? record.place() : text.line(line), FlowFiles.UNFINISHED);
        } else {
            warnings.add(text.line(line), "the list of records is not closed. The collector may still be writing it.");
        }
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}

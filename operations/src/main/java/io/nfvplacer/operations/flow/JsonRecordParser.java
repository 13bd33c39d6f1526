package io.nfvplacer.operations.flow;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.nfvplacer.io.text.InputLimit;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads any JSON object into a record, with Jackson. */
final class JsonRecordParser {
    /** How an attempt ended. */
    enum Outcome {
        WHOLE,
        /** The characters ended within the object. */
        UNFINISHED,
        MALFORMED
    }

    private static final int MOST_KEYS_KEPT = 2_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            // The limit on a record covers its strings and numbers.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNameLength(InputLimit.FLOW_KEY.most())
                    .maxNestingDepth(InputLimit.NESTING.most())
                    .build())
            .build();

    private final FlowRecord record;
    private final Map<String, Optional<FlowKey>> keys = new HashMap<>();
    private int length;
    private int lineEnds;

    JsonRecordParser(FlowRecord record) {
        this.record = record;
    }

    /** Fills the record from the object at a position. */
    Outcome parse(char[] chars, int from, int limit, int firstLine) throws IOException {
        record.start(firstLine);
        try (JsonParser parser = FACTORY.createParser(chars, from, limit - from)) {
            try {
                readMembers(parser, firstLine);
                noteEnd(parser);
                return Outcome.WHOLE;
            } catch (StreamConstraintsException tooLarge) {
                boolean deep = parser.getParsingContext().getNestingDepth() >= InputLimit.NESTING.most();
                throw (deep ? InputLimit.NESTING : InputLimit.FLOW_KEY).exceeded(record.place());
            } catch (JsonProcessingException malformed) {
                noteEnd(parser);
                return from + length >= limit ? Outcome.UNFINISHED : Outcome.MALFORMED;
            }
        }
    }

    /** How many characters the last attempt took. */
    int length() {
        return length;
    }

    /** How many lines ended within them. */
    int lineEnds() {
        return lineEnds;
    }

    private void noteEnd(JsonParser parser) {
        length = (int) parser.currentLocation().getCharOffset();
        lineEnds = parser.currentLocation().getLineNr() - 1;
    }

    private void readMembers(JsonParser parser, int firstLine) throws IOException {
        parser.nextToken();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (keys.size() == MOST_KEYS_KEPT) {
                keys.clear();
            }
            Optional<FlowKey> key = keys.computeIfAbsent(name, unseen -> Optional.ofNullable(FlowKey.of(unseen)));
            if (parser.nextToken() != JsonToken.VALUE_NULL && key.isPresent()) {
                int line = firstLine + parser.currentTokenLocation().getLineNr() - 1;
                boolean list = parser.isExpectedStartArrayToken() && key.get().field() == FlowField.TCP_FLAGS;
                char[] value = (list ? joinList(parser) : parser.getText()).toCharArray();
                record.set(key.get(), value, 0, value.length, line);
            }
            parser.skipChildren();
        }
    }

    private static String joinList(JsonParser parser) throws IOException {
        var names = new StringBuilder();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            names.append(parser.getText()).append(' ');
            parser.skipChildren();
        }
        return names.toString();
    }
}

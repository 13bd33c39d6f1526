package io.nfvplacer.operations.flow;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.SerializedString;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.text.InputLimit;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads flow records that are JSON objects: one after another, or in arrays. Its keys tell each record's format. */
final class JsonFlowReader {
    private static final int MOST_KEYS_KEPT = 2_000;
    /** More than the parser reads ahead of the record that it stands on. */
    private static final int READ_AHEAD = 1 << 14;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CHARSET_DETECTION)
            // The limit on a record covers its strings and numbers.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNameLength(InputLimit.FLOW_KEY.most())
                    .maxNestingDepth(InputLimit.NESTING.most())
                    .build())
            .build();

    /** A key that was seen, and the one that followed it. Jackson is far quicker to confirm a key than to look it up. */
    private static final class Member {
        final SerializedString name;
        final @Nullable FlowKey key;
        Member next = this;

        Member(String name) {
            // Half a surrogate pair has no form in UTF-8, so such a name is looked up each time.
            this.name = new SerializedString(name.chars().anyMatch(c -> Character.isSurrogate((char) c)) ? "" : name);
            key = FlowKey.of(name);
        }
    }

    private final FlowText text;
    private final JsonParser parser;
    private final FlowRecord record;
    private final Map<String, Member> members = new HashMap<>();
    /** Stands before the first key of every record. */
    private final Member beginning = new Member("");
    /** The values of the present record, one after another. The parser reuses its own buffer. */
    private char[] values = new char[1024];

    private int valuesEnd;
    private long recordStart;
    private boolean inArray;
    private boolean inRecord;
    /** The pmacct process whose opening marker has no closing one yet; empty if there is none. */
    private String openWriter = "";

    JsonFlowReader(FlowText text) throws IOException {
        this.text = text;
        parser = FACTORY.createParser(text);
        record = new FlowRecord(text.name());
    }

    void read(Consumer<FlowRecord> records) throws IOException {
        // Jackson's own limit does not apply to a string that it skips.
        text.beforeRead(() -> InputLimit.CHARACTERS.check(
                text.position() - recordStart - READ_AHEAD, () -> inRecord ? record.place() : text.line(line())));
        try (parser) {
            try {
                readAll(records);
            } catch (StreamConstraintsException tooLarge) {
                boolean deep = parser.getParsingContext().getNestingDepth() >= InputLimit.NESTING.most();
                throw (deep ? InputLimit.NESTING : InputLimit.FLOW_KEY).exceeded(text.line(line()));
            } catch (JsonProcessingException malformed) {
                throw syntaxFault();
            }
        }
    }

    private void readAll(Consumer<FlowRecord> records) throws IOException {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            recordStart = text.position();
            if (token == JsonToken.START_OBJECT) {
                readRecord();
                if (!takeMarker()) {
                    records.accept(record);
                }
            } else if (token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
                inArray = !inArray;
            } else {
                throw text.line(line()).fault("this is not a flow record. " + FlowFiles.FORMATS);
            }
        }
        if (!openWriter.isEmpty()) {
            throw FlowFiles.cutShort(record.place(), "pmacct's marker purge_close does not follow");
        }
    }

    private void readRecord() throws IOException {
        inRecord = true;
        record.start(line());
        valuesEnd = 0;
        int formats = FlowKey.ANY_FORMAT;
        for (Member member = memberAfter(beginning); member != null; member = memberAfter(member)) {
            FlowKey key = member.key;
            JsonToken value = parser.nextToken();
            if (key != null && value != JsonToken.VALUE_NULL) {
                readValue(key.field(), value);
                formats = key.narrow(formats);
            }
            parser.skipChildren();
        }
        inRecord = false;
        if (formats == FlowKey.ANY_FORMAT) {
            throw record.place().fault("this is not a flow record. " + FlowFiles.FORMATS);
        }
        record.setFormat(FlowKey.choose(formats, FlowFormat.GOFLOW2));
    }

    /** Reads the next key; null at the end of the record. */
    private @Nullable Member memberAfter(Member last) throws IOException {
        if (parser.nextFieldName(last.next.name)) {
            return last.next;
        }
        if (!parser.hasToken(JsonToken.FIELD_NAME)) {
            return null;
        }
        if (members.size() == MOST_KEYS_KEPT) {
            members.values().forEach(member -> member.next = member);
            members.clear();
        }
        last.next = members.computeIfAbsent(parser.currentName(), Member::new);
        return last.next;
    }

    private void readValue(FlowField field, JsonToken value) throws IOException {
        if (value == JsonToken.START_ARRAY && field == FlowField.TCP_FLAGS) {
            var names = new StringBuilder();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                names.append(parser.getText()).append(' ');
                parser.skipChildren();
            }
            keep(field, names.toString().toCharArray(), 0, names.length());
        } else {
            keep(field, parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
        }
    }

    private void keep(FlowField field, char[] chars, int offset, int length) {
        if (valuesEnd + length > values.length) {
            // The record's earlier fields go on pointing into the old array.
            values = new char[2 * (valuesEnd + length)];
            valuesEnd = 0;
        }
        System.arraycopy(chars, offset, values, valuesEnd, length);
        record.set(field, values, valuesEnd, valuesEnd + length, line());
        valuesEnd += length;
    }

    /** Whether the record is one of the markers that pmacct's {@code print_markers} puts around its records. */
    private boolean takeMarker() {
        FieldText type = record.optional(FlowField.EVENT_TYPE);
        boolean opens = type.is("purge_init");
        if (!opens && !type.is("purge_close")) {
            return false;
        }
        openWriter = opens ? record.optional(FlowField.WRITER).toString() : "";
        return true;
    }

    private InvalidInputException syntaxFault() {
        int line = parser.currentLocation().getLineNr();
        if (!text.isExhausted() || (!inArray && text.endsLine())) {
            // A line that lacks its end is only noticed on the next one.
            return (inRecord && !inArray ? record.place() : text.line(line))
                    .fault("this is not valid JSON. Remove the record, or have the collector write the file again.");
        }
        return inRecord || !inArray
                ? FlowFiles.cutShort(inRecord ? record.place() : text.line(line), "the last record is not whole")
                : FlowFiles.cutShort(text.line(line), "the list of records is not closed");
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}

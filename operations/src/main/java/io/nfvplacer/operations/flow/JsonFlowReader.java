package io.nfvplacer.operations.flow;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.operations.flow.JsonRecordParser.Outcome;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * Reads flow records that are JSON objects: one after another, or in arrays. Its keys tell each record's format. What
 * stands between the records is read here, since nfdump may print words there that are not JSON.
 */
final class JsonFlowReader {
    /** More than any collector's record, so that the scanner seldom meets the end of the buffer. */
    private static final int LOOKAHEAD = 1 << 13;

    /** Where the reader stands, which says what may follow. */
    private enum State {
        OUTSIDE_ARRAY,
        START_OF_ARRAY,
        AFTER_RECORD,
        AFTER_COMMA
    }

    private final FlowText text;
    private final FlowRecord record;
    private final PlainRecordScanner scanner;
    private final JsonRecordParser parser;
    private State state = State.OUTSIDE_ARRAY;
    private int line = 1;
    /** The pmacct process whose opening marker has no closing one yet; empty if there is none. */
    private String openWriter = "";

    JsonFlowReader(FlowText text) {
        this.text = text;
        record = new FlowRecord(text.name());
        scanner = new PlainRecordScanner(record);
        parser = new JsonRecordParser(record);
    }

    void read(Consumer<FlowRecord> records) throws IOException {
        while (skipSpace()) {
            char next = text.chars()[text.position()];
            if (next == '{' && state != State.AFTER_RECORD) {
                readRecord();
                if (!takeMarker()) {
                    records.accept(record);
                }
                state = state == State.OUTSIDE_ARRAY ? state : State.AFTER_RECORD;
            } else if (next == 'N' && text.head().startsWith(FlowFiles.NO_MATCH)) {
                text.consume(FlowFiles.NO_MATCH.length());
            } else {
                state = after(next);
                text.consume(1);
            }
        }
        if (state != State.OUTSIDE_ARRAY) {
            throw FlowFiles.cutShort(text.line(line), "the list of records is not closed");
        }
        if (!openWriter.isEmpty()) {
            throw FlowFiles.cutShort(record.place(), "pmacct's marker purge_close does not follow");
        }
    }

    /** Moves to the next character that is no white space, and returns false at the end. */
    private boolean skipSpace() throws IOException {
        for (int skipped = 0; text.load(LOOKAHEAD) || text.available() > 0; skipped++) {
            char next = text.chars()[text.position()];
            if (next != '\n' && next != ' ' && next != '\r' && next != '\t') {
                return true;
            }
            if (skipped == InputLimit.CHARACTERS.most()) {
                throw InputLimit.CHARACTERS.exceeded(text.line(line));
            }
            line += FlowText.endsLine(text.chars(), text.position()) ? 1 : 0;
            text.consume(1);
        }
        return false;
    }

    private State after(char next) {
        if (next == ',' && state == State.AFTER_RECORD) {
            return State.AFTER_COMMA;
        }
        if (next == '[' && state == State.OUTSIDE_ARRAY) {
            return State.START_OF_ARRAY;
        }
        if (next == ']' && (state == State.START_OF_ARRAY || state == State.AFTER_RECORD)) {
            return State.OUTSIDE_ARRAY;
        }
        boolean anotherValue = state != State.AFTER_RECORD && (next == '[' || next == '"' || Character.isDigit(next));
        throw anotherValue ? notAFlowRecord() : notJson(line);
    }

    private void readRecord() throws IOException {
        int end = scanner.scan(text.chars(), text.position(), text.limit(), line);
        int length = end == PlainRecordScanner.GIVEN_UP ? parseRecord() : end - text.position();
        InputLimit.CHARACTERS.check(length, record::place);
        if (!record.chooseFormat(FlowFormat.GOFLOW2)) {
            throw notAFlowRecord();
        }
        line += end == PlainRecordScanner.GIVEN_UP ? parser.lineEnds() : scanner.lineEnds();
        text.consume(length);
    }

    /** Parses a record that is not plain, with more of the file as long as it needs more, and returns its length. */
    private int parseRecord() throws IOException {
        while (true) {
            int loaded = text.available();
            Outcome outcome = parser.parse(text.chars(), text.position(), text.limit(), line);
            if (outcome == Outcome.WHOLE) {
                return parser.length();
            }
            if (outcome == Outcome.MALFORMED) {
                // With a record on each line, one that lacks its end is only noticed on the next line.
                throw notJson(state == State.OUTSIDE_ARRAY ? line : line + parser.lineEnds());
            }
            InputLimit.CHARACTERS.check(loaded, record::place);
            text.load(2 * loaded);
            if (text.available() == loaded) {
                throw state == State.OUTSIDE_ARRAY && FlowText.endsLine(text.chars(), text.limit() - 1)
                        ? notJson(line)
                        : FlowFiles.cutShort(record.place(), "the last record is not whole");
            }
        }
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

    private InvalidInputException notAFlowRecord() {
        return text.line(line).fault("this is not a flow record. " + FlowFiles.FORMATS);
    }

    private InvalidInputException notJson(int number) {
        return text.line(number)
                .fault("this is not valid JSON. Remove the record, or have the collector write the file again.");
    }
}

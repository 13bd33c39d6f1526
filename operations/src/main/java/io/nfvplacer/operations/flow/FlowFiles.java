package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Tells a file's format by its content, and hands over its records. */
final class FlowFiles {
    /** What nfdump prints in place of records, even inside a JSON array. */
    static final String NO_MATCH = "No matching flows";

    static final String UNFINISHED =
            "the last record is not whole, and was left out. The collector may still be writing it.";
    static final String FORMATS =
            "Give the output of nfdump -o json or -o csv with its header, or the JSON of goflow2 or pmacct.";

    private static final Pattern EMPTY_RESULT = Pattern.compile("[\\s\\[\\]]*+(?:" + NO_MATCH + "[\\s\\[\\]]*+)++");

    private FlowFiles() {}

    /** Reads a stream to its end, and returns whether it held more than white space. */
    static boolean read(InputStream stream, String name, Warnings warnings, Consumer<FlowRecord> records) {
        try (var text = new FlowText(stream, name)) {
            String head = text.head().stripLeading();
            if (EMPTY_RESULT.matcher(head).matches() && head.length() < 1000) {
                return true;
            }
            if (head.startsWith("{") || head.startsWith("[")) {
                new JsonFlowReader(text, warnings).read(records);
                return true;
            }
            return new CsvFlowReader(text, warnings).read(records);
        } catch (IOException failure) {
            throw Content.unreadable(name, failure);
        }
    }
}

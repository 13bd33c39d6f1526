package io.nfvplacer.operations.flow;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Warnings;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads nfdump's CSV, or several of its outputs in a row. No cell of it holds a separator, so a line is split where it
 * stands, and only the few cells that are needed become strings.
 */
final class CsvFlowReader {
    private static final Map<String, FlowField> HEADINGS = FlowFormat.NFDUMP_CSV.fields();
    private static final Pattern NO_RECORD = Pattern.compile("(?:Summary|" + FlowFiles.NO_MATCH + "|sep=.)?[\\s,;]*");
    private static final Pattern SUMMARY_HEADER = Pattern.compile("flows[,;\t]bytes[,;\t].*");

    private final FlowText text;
    private final Warnings warnings;
    private final LineReader lines;
    private final FlowRecord record;
    private @Nullable FlowField[] columns = {};
    private char separator;
    private boolean totalsFollow;

    CsvFlowReader(FlowText text, Warnings warnings) {
        this.text = text;
        this.warnings = warnings;
        lines = new LineReader(text);
        record = new FlowRecord(text.name());
    }

    /** Reads all lines, and returns whether there was a header. */
    boolean read(Consumer<FlowRecord> records) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (holdsRecord(line)) {
                try {
                    split(line);
                    records.accept(record);
                    warnIfCut();
                } catch (InvalidInputException fault) {
                    if (!lines.isUnfinished()) {
                        throw fault;
                    }
                    warnings.add(text.line(lines.number()), FlowFiles.UNFINISHED);
                }
            }
        }
        return columns.length > 0;
    }

    private boolean holdsRecord(String line) {
        if (totalsFollow && !line.isBlank()) {
            totalsFollow = false;
            return false;
        }
        boolean holdsAddress = line.indexOf('.') >= 0 || line.indexOf(':') >= 0;
        if (!holdsAddress) {
            String bare = Spelling.tidy(line.replace("\"", ""));
            if (NO_RECORD.matcher(bare).matches()) {
                return false;
            }
            totalsFollow = SUMMARY_HEADER.matcher(bare).matches();
            if (totalsFollow || takeHeader(bare)) {
                return false;
            }
        }
        if (columns.length == 0) {
            throw text.line(lines.number()).fault("these are not flow records. " + FlowFiles.FORMATS);
        }
        return true;
    }

    private boolean takeHeader(String line) {
        for (char candidate : new char[] {',', ';', '\t'}) {
            @Nullable
            FlowField[] fields = Arrays.stream(line.split(String.valueOf(candidate), -1))
                    .map(heading -> HEADINGS.get(Spelling.key(heading)))
                    .toArray(FlowField[]::new);
            if (Arrays.stream(fields).filter(Objects::nonNull).count() > 1) {
                separator = candidate;
                columns = fields;
                checkHeader();
                return true;
            }
        }
        return false;
    }

    private void checkHeader() {
        for (FlowField field : List.of(FlowField.ROUTER, FlowField.DESTINATION, FlowField.BYTES)) {
            if (!Arrays.asList(columns).contains(field) && !lines.isUnfinished()) {
                throw text.line(lines.number())
                        .fault("no column holds the " + field + ". " + FlowFormat.NFDUMP_CSV.remedy());
            }
        }
    }

    private void split(String line) {
        record.start(lines.number());
        int cells = 0;
        for (int start = 0; start <= line.length(); cells++) {
            int next = line.indexOf(separator, start);
            int end = next < 0 ? line.length() : next;
            FlowField field = cells < columns.length ? columns[cells] : null;
            if (field != null) {
                record.set(field, line.substring(start, end).replace("\"", "").strip(), lines.number());
            }
            start = end + 1;
        }
        if (cells != columns.length) {
            throw record.place()
                    .fault("the record has " + cells + " cells, but the header has " + columns.length
                            + ". Remove the line, or have nfdump write the file again.");
        }
    }

    private void warnIfCut() {
        if (lines.isUnfinished() && columns[columns.length - 1] != null) {
            warnings.add(
                    record.place(),
                    "the last line has no end, and was read as it stands. The collector may still be writing it.");
        }
    }
}

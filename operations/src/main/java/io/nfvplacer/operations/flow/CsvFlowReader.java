package io.nfvplacer.operations.flow;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a collector's CSV, or several of its outputs in a row. No record spans lines, so each is split where it stands,
 * and no cell becomes a string.
 */
final class CsvFlowReader {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern NO_RECORD =
            Pattern.compile("[\\s,;|]*+(?:Summary|" + FlowFiles.NO_MATCH + "|sep=.)?[\\s,;|]*");
    private static final Pattern SUMMARY_HEADER = Pattern.compile("flows[,;\t|]bytes[,;\t|].*|.*avg_bps.*");
    private static final Pattern PMACCT_MARKER = Pattern.compile("--(?:START|END) \\(\\d+\\)--[\\s,;|]*");

    private final FlowText text;
    private final BiConsumer<Place, String> mayBeCut;
    private final LineReader lines;
    private final FlowRecord record;
    private @Nullable FlowField[] columns = {};
    private boolean anyRecord;
    private boolean totalsFollow;
    private boolean summaryDue;
    private boolean endMarkerDue;
    private boolean anyMarker;
    private boolean saysNoMatch;

    CsvFlowReader(FlowText text, BiConsumer<Place, String> mayBeCut) {
        this.text = text;
        this.mayBeCut = mayBeCut;
        lines = new LineReader(text);
        record = new FlowRecord(text.name());
    }

    /** Reads all lines, and returns whether there was a header, a marker, or nfdump's words for no match. */
    boolean read(Consumer<FlowRecord> records) throws IOException {
        while (lines.next()) {
            if (holdsRecord()) {
                anyRecord = true;
                try {
                    split();
                    records.accept(record);
                } catch (InvalidInputException fault) {
                    throw lines.isUnfinished() && fault.place().equals(place().toString()) && endsInUsedCell()
                            ? FlowFiles.cutShort(place(), "the last record is not whole")
                            : fault;
                }
                if (lines.isUnfinished() && endsInUsedCell()) {
                    mayBeCut.accept(place(), "the last line has no end, and was read as it stands.");
                }
            }
        }
        checkEnd();
        return columns.length > 0 || anyMarker || saysNoMatch;
    }

    private boolean endsInUsedCell() {
        return columns[columns.length - 1] != null;
    }

    private void checkEnd() {
        if (endMarkerDue) {
            throw FlowFiles.cutShort(place(), "pmacct's marker --END does not follow");
        }
        // pmacct and ClickHouse write a bare header when there is no traffic, but nfdump says so.
        if (columns.length > 0 && !anyRecord && record.format().isNfdump() && !saysNoMatch) {
            throw FlowFiles.cutShort(place(), "neither a record nor \"No matching flows\" follows the header");
        }
        if (summaryDue && anyRecord && !saysNoMatch) {
            mayBeCut.accept(place(), "nfdump's summary does not follow the records.");
        }
    }

    private boolean holdsRecord() {
        if (columns.length > 0 && !totalsFollow && holdsAddress()) {
            return true;
        }
        String bare = Spelling.tidy(lines.line().replace("\"", ""));
        if (NO_RECORD.matcher(bare).matches()) {
            saysNoMatch |= bare.contains(FlowFiles.NO_MATCH);
            return false;
        }
        if (totalsFollow || SUMMARY_HEADER.matcher(bare).matches()) {
            totalsFollow = !totalsFollow;
            summaryDue = false;
            return false;
        }
        if (PMACCT_MARKER.matcher(bare).matches()) {
            endMarkerDue = bare.startsWith("--START");
            anyMarker = true;
            return false;
        }
        if (takeHeader(bare)) {
            return false;
        }
        if (columns.length == 0) {
            throw place().fault("these are not flow records. " + FlowFiles.FORMATS);
        }
        return true;
    }

    private boolean holdsAddress() {
        char[] chars = lines.chars();
        for (int at = lines.start(); at < lines.end(); at++) {
            if (chars[at] == '.' || chars[at] == ':') {
                return true;
            }
        }
        return false;
    }

    private boolean takeHeader(String line) {
        for (char candidate : SEPARATORS) {
            String[] headings = line.split("[" + candidate + "]", -1);
            InputLimit.COLUMNS.check(headings.length, this::place);
            @Nullable FlowField[] fields = new FlowField[headings.length];
            int formats = FlowKey.ANY_FORMAT;
            for (int i = 0; i < headings.length; i++) {
                FlowKey key = FlowKey.of(headings[i]);
                if (key != null) {
                    fields[i] = key.field();
                    formats = key.narrow(formats);
                }
            }
            if (Arrays.stream(fields).filter(Objects::nonNull).count() > 1) {
                lines.setSeparator(candidate);
                columns = fields;
                record.setFormat(FlowKey.choose(formats, FlowFormat.NFDUMP_CSV));
                checkHeader();
                return true;
            }
        }
        return false;
    }

    private void checkHeader() {
        if (lines.isUnfinished()) {
            throw FlowFiles.cutShort(place(), "it ends in the header");
        }
        List<@Nullable FlowField> fields = Arrays.asList(columns);
        for (FlowField field : List.of(FlowField.ROUTER, FlowField.DESTINATION, FlowField.BYTES)) {
            if (!fields.contains(field)) {
                throw place().fault("no column holds the " + field + ". "
                        + record.format().remedy());
            }
        }
        // Only nfdump before 1.7.5 has this column, and it ends its CSV with a summary.
        summaryDue = fields.contains(FlowField.EXPORTER_ID);
    }

    private void split() {
        record.start(lines.number());
        int cells = lines.cells();
        if (cells < columns.length && lines.isUnfinished()) {
            throw FlowFiles.cutShort(place(), "the last record is not whole");
        }
        if (cells != columns.length) {
            throw place().fault("the record has " + cells + " cells, but the header has " + columns.length
                    + ". Remove the line, or have the collector write the file again.");
        }
        for (int column = 0; column < cells; column++) {
            FlowField field = columns[column];
            if (field != null) {
                record.set(field, lines.chars(), lines.cellStart(column), lines.cellEnd(column), lines.number());
            }
        }
    }

    private Place place() {
        return text.line(lines.number());
    }
}

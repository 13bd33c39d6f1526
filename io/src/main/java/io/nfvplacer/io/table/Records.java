package io.nfvplacer.io.table;

import io.nfvplacer.io.text.BoundedReader;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The records of a file under one separator, tidied, without the empty ones. */
final class Records {
    /** The line on which a record starts, its cells without empty ones at the end, and its width with them. */
    record RawRow(int number, List<String> cells, int width) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        List<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
    }

    private final Text text;
    private final char separator;
    private final BoundedReader reader;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private int line;

    Records(Text text, char separator) {
        this.text = text;
        this.separator = separator;
        reader = new BoundedReader(text.reader(), () -> text.line(line));
        try {
            parser = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(true)
                    .get()
                    .parse(reader);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        records = parser.iterator();
    }

    /** The next record, or null at the end. */
    @Nullable
    RawRow next() {
        while (hasNext()) {
            CSVRecord record = records.next();
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < record.size(); i++) {
                String cell = Spelling.tidy(record.get(i));
                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(cell);
                }
            }
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            InputLimit.COLUMNS.check(cells.size(), () -> text.line(line));
            if (!cells.isEmpty()) {
                return new RawRow(line, cells, record.size());
            }
        }
        return null;
    }

    private boolean hasNext() {
        line = (int) parser.getCurrentLineNumber() + 1;
        // Bounds the time that a file of nothing but line ends can take.
        InputLimit.LINES.check(line, () -> text.line(line));
        reader.renew();
        try {
            return records.hasNext();
        } catch (UncheckedIOException malformed) {
            throw text.line(line)
                    .fault("a cell opens a quote and does not end with one. Close it, and write a quote inside"
                            + " a cell twice.");
        }
    }
}

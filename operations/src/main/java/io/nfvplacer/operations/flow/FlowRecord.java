package io.nfvplacer.operations.flow;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The record that a reader stands on, as text. One object serves a whole file. */
@SuppressWarnings("EnumOrdinal") // An EnumMap of lines would box a number for each field of each record.
final class FlowRecord {
    private static final int DIGITS_OF_A_LONG = 18;
    private static final int LONGEST_NUMBER = 40;
    private static final double LARGEST_COUNTER = 0x1p64;

    private final String file;
    private final @Nullable String[] values = new String[FlowField.values().length];
    private final int[] lines = new int[values.length];
    private FlowFormat format = FlowFormat.NFDUMP_CSV;
    private int line;

    FlowRecord(String file) {
        this.file = file;
    }

    /** Forgets the last record; the next one starts on the given line. */
    void start(int firstLine) {
        Arrays.fill(values, null);
        line = firstLine;
    }

    void set(FlowField field, String value, int valueLine) {
        values[field.ordinal()] = value;
        lines[field.ordinal()] = valueLine;
    }

    void setFormat(FlowFormat found) {
        format = found;
    }

    FlowFormat format() {
        return format;
    }

    Place place() {
        return new Place(file, line, "");
    }

    boolean has(FlowField field) {
        return values[field.ordinal()] != null;
    }

    /** A field that the record may lack; then it is empty. */
    String optional(FlowField field) {
        String value = values[field.ordinal()];
        return value == null ? "" : value;
    }

    /** A field that the record must have. */
    String text(FlowField field) {
        if (!has(field)) {
            throw missing(field);
        }
        return optional(field);
    }

    /** A field that must be a number, 0 or more. */
    double number(FlowField field) {
        String text = text(field);
        double value = parse(text);
        if (!(value >= 0 && value <= LARGEST_COUNTER)) {
            throw malformed(field, "a plain number, 0 or more");
        }
        return value;
    }

    /** The value of a number, or NaN. */
    static double parse(String text) {
        long whole = 0;
        int at = 0;
        for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
            whole = 10 * whole + text.charAt(at) - '0';
        }
        if (at == text.length() && at <= DIGITS_OF_A_LONG) {
            return at == 0 ? Double.NaN : (double) whole;
        }
        try {
            return text.length() > LONGEST_NUMBER ? Double.NaN : new BigDecimal(text).doubleValue();
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    InvalidInputException missing(FlowField field) {
        return place().fault("the record has no " + field + ". " + format.remedy());
    }

    InvalidInputException malformed(FlowField field, String wanted) {
        return new Place(file, lines[field.ordinal()], "")
                .fault("the " + field + " " + Words.quote(optional(field)) + " is not " + wanted
                        + ". Remove the record, or have the collector write the file again.");
    }
}

package io.nfvplacer.operations.flow;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The record that a reader stands on, as text. One object serves a whole file. */
@SuppressWarnings("EnumOrdinal") // An EnumMap of lines would box a number for each field of each record.
final class FlowRecord {
    private static final double LARGEST_COUNTER = 0x1p64;

    private final String file;
    private final FieldText[] values = new FieldText[FlowField.values().length];
    private final int[] lines = new int[values.length];
    private final FieldText absent = new FieldText();
    private FieldText spare = new FieldText();
    /** A bit for each field that the record has. */
    private long present;

    private int formats;
    private FlowFormat format = FlowFormat.NFDUMP_CSV;
    private int line;

    FlowRecord(String file) {
        this.file = file;
        Arrays.setAll(values, field -> new FieldText());
    }

    /** Forgets the last record; the next one starts on the given line. */
    void start(int firstLine) {
        present = 0;
        formats = FlowKey.ANY_FORMAT;
        line = firstLine;
    }

    /**
     * Gives a field a range of characters, which must not change until the next record. Where a record has a field
     * twice, as with an IPv4 and an IPv6 address, a zero does not replace the other value.
     */
    void set(FlowField field, char[] chars, int from, int to, int valueLine) {
        int index = field.ordinal();
        if (has(field)) {
            FieldText second = spare;
            second.set(chars, from, to);
            if (second.isZero()) {
                return;
            }
            spare = values[index];
            values[index] = second;
        } else {
            values[index].set(chars, from, to);
        }
        present |= 1L << index;
        lines[index] = valueLine;
    }

    /** Sets a key's field likewise, and notes which formats have such a key. */
    void set(FlowKey key, char[] chars, int from, int to, int valueLine) {
        set(key.field(), chars, from, to, valueLine);
        formats = key.narrow(formats);
    }

    /** Takes the format that the keys tell, or the usual one where they allow it. Returns false if they tell none. */
    boolean chooseFormat(FlowFormat usual) {
        format = FlowKey.choose(formats, usual);
        return formats != FlowKey.ANY_FORMAT;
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
        return (present & (1L << field.ordinal())) != 0;
    }

    /** A field that the record may lack; then it is empty. */
    FieldText optional(FlowField field) {
        return has(field) ? values[field.ordinal()] : absent;
    }

    /** A field that the record must have. */
    FieldText text(FlowField field) {
        if (!has(field)) {
            throw missing(field);
        }
        return optional(field);
    }

    /** A field that must be a number, 0 or more. */
    double number(FlowField field) {
        double value = text(field).number();
        if (!(value >= 0 && value <= LARGEST_COUNTER) || optional(field).mayGroupThousands()) {
            throw malformed(field, "a plain number, 0 or more");
        }
        return value;
    }

    /** The same, but 0 if the field is absent or empty. */
    double numberOrZero(FlowField field) {
        return optional(field).isEmpty() ? 0 : number(field);
    }

    /** A field that must be an address; null if it is absent or empty. */
    @Nullable
    PackedAddress address(FlowField field) {
        FieldText text = optional(field);
        if (text.isEmpty()) {
            return null;
        }
        PackedAddress address = PackedAddress.parse(text);
        if (address == null) {
            throw malformed(field, "an address");
        }
        return address;
    }

    /** Whether the router saw the flow on its way out. IPFIX writes that as 1, and the collectors also as e or egress. */
    boolean isEgress() {
        FieldText direction = optional(FlowField.DIRECTION);
        return direction.startsWithDigit() ? direction.number() == 1 : direction.is("e") || direction.is("egress");
    }

    /** Whether nfdump has merged several flows into the record, as {@code -A} does. It zeroes what it does not keep. */
    boolean isAggregatedByNfdump() {
        return format.isNfdump()
                && (optional(FlowField.FLOWS).number() > 1
                        || (!optional(FlowField.SOURCE).isEmpty()
                                && optional(FlowField.SOURCE).isZero()));
    }

    InvalidInputException missing(FlowField field) {
        return place().fault("the record has no " + field + ". " + format.remedy());
    }

    InvalidInputException malformed(FlowField field, String wanted) {
        return new Place(file, lines[field.ordinal()], "")
                .fault("the " + field + " " + Words.quote(optional(field).toString()) + " is not " + wanted
                        + ". Remove the record, or have the collector write the file again.");
    }
}

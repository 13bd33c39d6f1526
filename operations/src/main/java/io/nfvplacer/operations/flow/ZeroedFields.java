package io.nfvplacer.operations.flow;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * The fields that one file leaves out, or leaves at 0, wherever they matter, as aggregation does with those that it was
 * not given.
 */
final class ZeroedFields {
    private final Set<FlowField> needed = EnumSet.noneOf(FlowField.class);
    private final Set<FlowField> filled = EnumSet.noneOf(FlowField.class);
    private final Set<FlowField> present = EnumSet.noneOf(FlowField.class);
    private final Map<FlowField, InvalidInputException> firstAbsence = new EnumMap<>(FlowField.class);

    /** Notes a field that matters in a record. */
    void note(FlowField field, boolean isFilled) {
        needed.add(field);
        if (isFilled) {
            filled.add(field);
        }
    }

    /** Notes a field that a record which is no flow may lack, but not every record of a file. */
    void expect(FlowField field, boolean isPresent, FlowRecord record) {
        if (isPresent) {
            present.add(field);
        } else if (!firstAbsence.containsKey(field)) {
            firstAbsence.put(field, record.missing(field));
        }
    }

    /** Refuses the file, unless the zeros may be true: fragments have no port, and a flood may set no flag. */
    void check(Place file, FlowFormat format, Warnings warnings) {
        for (FlowField field : new FlowField[] {FlowField.BYTES, FlowField.DESTINATION}) {
            InvalidInputException absence = firstAbsence.get(field);
            if (absence != null && !present.contains(field)) {
                throw absence;
            }
        }
        for (FlowField field : needed) {
            if (filled.contains(field)) {
                continue;
            }
            switch (field) {
                case SOURCE_PORT ->
                    warnings.add(
                            file,
                            "no UDP record has a source port, so no reflection is told apart. " + format.remedy());
                case TCP_FLAGS ->
                    warnings.add(file, "no TCP record has flags, so a SYN flood counts as \"tcp\". " + format.remedy());
                default -> throw file.fault("the " + field + " is 0 in every record. " + format.remedy());
            }
        }
    }
}

package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import java.util.EnumSet;
import java.util.Set;

/** The fields that one file leaves at 0 wherever they matter, as aggregation does with those that it was not given. */
final class ZeroedFields {
    private final Set<FlowField> needed = EnumSet.noneOf(FlowField.class);
    private final Set<FlowField> filled = EnumSet.noneOf(FlowField.class);

    /** Notes a field that matters in a record. */
    void note(FlowField field, boolean isFilled) {
        needed.add(field);
        if (isFilled) {
            filled.add(field);
        }
    }

    /** Refuses the file, unless the zeros may be true: fragments have no port, and a flood may set no flag. */
    void check(Place file, FlowFormat format, Warnings warnings) {
        for (FlowField field : needed) {
            if (filled.contains(field)) {
                continue;
            }
            switch (field) {
                case SOURCE_PORT ->
                    warnings.add(file, "no UDP record has a source port, so all count as \"udp\". " + format.remedy());
                case TCP_FLAGS ->
                    warnings.add(file, "no TCP record has flags, so a SYN flood counts as \"tcp\". " + format.remedy());
                default -> throw file.fault("the " + field + " is 0 in every record. " + format.remedy());
            }
        }
    }
}

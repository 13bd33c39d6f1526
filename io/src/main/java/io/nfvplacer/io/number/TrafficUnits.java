package io.nfvplacer.io.number;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import java.math.BigDecimal;
import java.util.Optional;

/** Whether the traffic figures of one file came with units. Figures without one are right only if they are Mbps. */
public final class TrafficUnits {
    private Optional<String> converted = Optional.empty();
    private Optional<Place> unitless = Optional.empty();

    /** Notes a figure's unit, which may be empty. */
    public void note(String unit, Place place) {
        if (unit.isEmpty()) {
            unitless = unitless.or(() -> Optional.of(place));
        } else if (converted.isEmpty()) {
            converted = Unit.traffic(unit)
                    .filter(factor -> factor.compareTo(BigDecimal.ONE) != 0)
                    .map(factor -> unit);
        }
    }

    /** Notes all that was noted of other figures. */
    public void include(TrafficUnits more) {
        unitless = unitless.or(() -> more.unitless);
        converted = converted.or(() -> more.converted);
    }

    /** Warns if these figures lack a unit while others, which they are compared with, were converted. */
    public void compare(TrafficUnits others, String whatOthersAre, Warnings warnings) {
        if (unitless.isPresent() && others.converted.isPresent()) {
            warnings.add(
                    unitless.get(),
                    "this has no unit and was read as Mbps, but " + whatOthersAre + " are in "
                            + Words.quote(others.converted.get()) + ". Add the unit to the heading or to each figure.");
        }
    }
}

package io.nfvplacer.io.number;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a latitude or longitude: {@code -4.42}, {@code -4,42} or {@code 4.42° W}. */
public final class Degrees {
    private static final Pattern UNIT = Pattern.compile("(?i)(?:°|deg)? ?([NESW]?)");

    private Degrees() {}

    /** The value, if the text is a coordinate; no mark in one groups thousands. */
    public static OptionalDouble parse(String text) {
        Optional<Figure> figure = Figure.parse(text);
        Matcher unit = UNIT.matcher(figure.map(Figure::unit).orElse(""));
        double value = figure.map(found -> found.ungrouped().doubleValue()).orElse(Double.NaN);
        if (!Double.isFinite(value) || !unit.matches()) {
            return OptionalDouble.empty();
        }
        boolean negative = unit.group(1).equalsIgnoreCase("S") || unit.group(1).equalsIgnoreCase("W");
        return OptionalDouble.of(negative ? 0 - Math.abs(value) : value);
    }

    /** The value; any other text is refused. */
    public static double read(String text, Place place) {
        return parse(text)
                .orElseThrow(() ->
                        place.fault(Words.quote(text) + " is not a coordinate. Write decimal degrees, such as -4.42."));
    }
}

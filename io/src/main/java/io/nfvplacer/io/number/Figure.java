package io.nfvplacer.io.number;

import io.nfvplacer.io.text.Spelling;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A written number, in each way that it can be read.
 *
 * @param withPoint its value if a point is the decimal mark
 * @param withComma its value if a comma is
 * @param unit what is written after it, or a currency before it; may be empty
 */
public record Figure(Optional<BigDecimal> withPoint, Optional<BigDecimal> withComma, String unit) {
    private static final int LONGEST = 80;
    /** What programs write, which is quick to read: no unit, and no three digits after a point. */
    private static final Pattern PLAIN = Pattern.compile("-?\\d++(\\.(?!\\d{3}$)\\d++)?");

    private static final Pattern FORM = Pattern.compile("(?:([A-Z]{0,2}\\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CNY|INR)) ?)?"
            + "([+-]?[.,]?\\d(?:[\\d.,' ]*\\d)?[.,]?(?:[eE][+-]?\\d+)?) ?([\\p{L}\\p{Sc}°][^\\d]*)?");

    /** The figure in a text, if it is one. */
    public static Optional<Figure> parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            Optional<BigDecimal> value = Optional.of(new BigDecimal(text));
            return Optional.of(new Figure(value, plain.start(1) < 0 ? value : Optional.empty(), ""));
        }
        Matcher parts = FORM.matcher(
                Spelling.plain(text).replace('−', '-').replace('–', '-').replace('’', '\''));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String unit = Objects.toString(parts.group(1), "") + Objects.toString(parts.group(3), "");
        var figure = new Figure(DecimalMark.POINT.read(parts.group(2)), DecimalMark.COMMA.read(parts.group(2)), unit);
        return figure.withPoint.isPresent() || figure.withComma.isPresent() ? Optional.of(figure) : Optional.empty();
    }

    /** The value under a decimal mark, if the figure allows that mark. */
    public Optional<BigDecimal> value(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** The one decimal mark that the figure allows, if it rules out the other. */
    public Optional<DecimalMark> evidence() {
        return withPoint.isPresent() == withComma.isPresent()
                ? Optional.empty()
                : Optional.of(withPoint.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** Whether it has two values, as {@code 1,200} has. */
    public boolean isAmbiguous() {
        return withPoint.isPresent() && withComma.isPresent() && withPoint.get().compareTo(withComma.get()) != 0;
    }

    /** The value if no mark groups thousands: the only one, or the smaller. */
    public BigDecimal ungrouped() {
        return Stream.concat(withPoint.stream(), withComma.stream())
                .min(Comparator.comparing(BigDecimal::abs))
                .orElseThrow();
    }
}

package io.nfvplacer.io.number;

import io.nfvplacer.io.text.Spelling;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A written number, in each way that it can be read.
 *
 * @param withPoint its value if a point is the decimal mark
 * @param withComma its value if a comma is
 * @param unit what is written after it, or a currency before it; may be empty
 */
public record Figure(Optional<BigDecimal> withPoint, Optional<BigDecimal> withComma, String unit) {
    private static final int LONGEST = 80;
    private static final Pattern FORM = Pattern.compile("(?:([A-Z]{0,2}\\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CNY|INR)) ?)?"
            + "([+-]?[.,]?\\d(?:[\\d.,' ]*\\d)?[.,]?(?:[eE][+-]?\\d+)?) ?([\\p{L}\\p{Sc}°][^\\d]*)?");

    /** The figure in a text, if it is one. */
    public static Optional<Figure> parse(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        if (isPlain(text)) {
            Optional<BigDecimal> value = Optional.of(new BigDecimal(text));
            return Optional.of(new Figure(value, text.indexOf('.') < 0 ? value : Optional.empty(), ""));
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

    /** What programs write, which is quick to read: no unit, and not three digits after a point. */
    private static boolean isPlain(String text) {
        int start = text.charAt(0) == '-' ? 1 : 0;
        int point = text.indexOf('.');
        for (int i = start; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        int decimals = text.length() - point - 1;
        return point < 0 ? start < text.length() : point > start && decimals != 0 && decimals != 3;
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
        if (withPoint.isEmpty() || withComma.isEmpty()) {
            return withPoint.orElseGet(withComma::orElseThrow);
        }
        return withPoint.get().abs().compareTo(withComma.get().abs()) <= 0 ? withPoint.get() : withComma.get();
    }
}

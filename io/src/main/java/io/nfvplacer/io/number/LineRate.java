package io.nfvplacer.io.number;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Warnings;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Link speeds that are written as names: {@code STM-16}, {@code OC-48}, {@code 10GBASE-LR}, {@code 2x10G}. */
public final class LineRate {
    private static final int LONGEST = 40;
    private static final BigDecimal OC_1 = new BigDecimal("51.84");
    private static final Pattern PUNCTUATION = Pattern.compile("[ _]|(?<!\\d)-|-(?!\\d)");
    private static final Pattern BUNDLE = Pattern.compile("([1-9]\\d{0,2})[x×*](.+)");
    private static final Pattern SONET = Pattern.compile("(oc|sts|stm)([1-9]\\d{0,3})c?");
    private static final Pattern ETHERNET =
            Pattern.compile("(\\d{1,6}(?:\\.\\d)?)(?:(g)|m?)(?:base.*|(?:b|bps|b/s)?/?(?:full|half)(?:duplex)?)");
    /** Cisco writes a negotiated speed as a-1000. */
    private static final Pattern NEGOTIATED = Pattern.compile("a(10{1,5})(g)?");

    private static final Pattern WITH_UNIT = Pattern.compile("(\\d{1,6}(?:\\.\\d)?)(?:(g)|m)(?:e|be|ige|bps|bit/s)?");
    private static final Map<String, String> NAMED = Map.ofEntries(
            Map.entry("t1", "1.544"),
            Map.entry("ds1", "1.544"),
            Map.entry("e1", "2.048"),
            Map.entry("e3", "34.368"),
            Map.entry("t3", "44.736"),
            Map.entry("ds3", "44.736"),
            Map.entry("fe", "100"),
            Map.entry("fastethernet", "100"),
            Map.entry("ge", "1000"),
            Map.entry("gbe", "1000"),
            Map.entry("gige", "1000"),
            Map.entry("gigabitethernet", "1000"),
            Map.entry("tengige", "10000"),
            Map.entry("tengigabitethernet", "10000"),
            Map.entry("hundredgige", "100000"));

    private LineRate() {}

    /** Whether a limit on traffic is no figure with a unit, so that {@link #limit} should read it. */
    public static boolean isName(String text) {
        // Linux reports -1 for a speed that it does not know.
        return text.equals("-1")
                || Figure.parse(text)
                        .map(figure -> !figure.unit().isEmpty()
                                && Unit.traffic(figure.unit()).isEmpty()
                                && mbps(text).isPresent())
                        .orElse(true);
    }

    /** Whether the text names a speed. */
    public static boolean isKnown(String text) {
        return mbps(text).isPresent();
    }

    /** The named speed in Mbps. Any other word, such as {@code auto}, is no limit: that never hides a leak. */
    public static OptionalDouble limit(String text, Place place, Warnings warnings) {
        Optional<BigDecimal> mbps = mbps(text);
        if (mbps.isEmpty()) {
            warnings.add(place, Words.quote(text) + " is no known speed, and was read as unlimited.");
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(mbps.get().doubleValue());
    }

    private static Optional<BigDecimal> mbps(String text) {
        if (text.startsWith("-") || text.length() > LONGEST) {
            return Optional.empty();
        }
        String name = PUNCTUATION.matcher(Spelling.fold(text)).replaceAll("");
        Matcher bundle = BUNDLE.matcher(name);
        return bundle.matches() ? single(bundle.group(2)).map(new BigDecimal(bundle.group(1))::multiply) : single(name);
    }

    private static Optional<BigDecimal> single(String name) {
        Matcher sonet = SONET.matcher(name);
        if (sonet.matches()) {
            long level = Long.parseLong(sonet.group(2)) * (sonet.group(1).equals("stm") ? 3 : 1);
            return Optional.of(OC_1.multiply(BigDecimal.valueOf(level)));
        }
        return Stream.of(ETHERNET.matcher(name), NEGOTIATED.matcher(name), WITH_UNIT.matcher(name))
                .filter(Matcher::matches)
                .findFirst()
                .map(parts -> new BigDecimal(parts.group(1)).movePointRight(parts.group(2) == null ? 0 : 3))
                .or(() -> Optional.ofNullable(NAMED.get(name)).map(BigDecimal::new));
    }
}

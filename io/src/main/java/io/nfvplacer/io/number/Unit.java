package io.nfvplacer.io.number;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that files name. Traffic is converted to Mbps and memory to GB. */
public final class Unit {
    private static final Pattern RATE = Pattern.compile(
            "(?i)(k|m|g|t|kilo|mega|giga|tera|) ?(bits?|bytes?|b|be|e|ige?|) ?(ps|/ ?s|/ ?sec|per ?sec|per second|)");
    private static final Pattern MEMORY = Pattern.compile("(?i)([kmgt])(?:i?b|i|o|bytes?)?");
    private static final Pattern COUNT = Pattern.compile("(?i)v?cpus?|v?cores?|count");
    private static final String PREFIXES = "kmgt";

    private Unit() {}

    /** One of this unit in Mbps, if it is a unit of traffic. */
    public static Optional<BigDecimal> traffic(String unit) {
        Matcher parts = RATE.matcher(unit);
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean prefixed = !parts.group(1).isEmpty();
        boolean perSecond = !parts.group(3).isEmpty();
        boolean bytes = isBytes(unit);
        // "GB" is an amount, "GB/S" in capitals may be bits or bytes, and "2k" may be 2000 of any unit.
        boolean unclear = (bytes && !perSecond) || unit.contains("B/S") || unit.equalsIgnoreCase("k");
        if (unclear || (perSecond ? parts.group(2).isEmpty() : !prefixed)) {
            return Optional.empty();
        }
        int thousands = prefixed ? step(parts.group(1)) + 1 : 0;
        return Optional.of(BigDecimal.valueOf(bytes ? 8 : 1).scaleByPowerOfTen(3 * thousands - 6));
    }

    /** Whether a unit of traffic counts bytes, as {@code MB/s} does and {@code Mb/s} and {@code MBPS} do not. */
    public static boolean isBytes(String unit) {
        Matcher parts = RATE.matcher(unit);
        return parts.matches()
                && ((parts.group(2).equals("B") && !parts.group(3).equals("PS"))
                        || parts.group(2).toLowerCase(Locale.ROOT).startsWith("byte"));
    }

    /** One of this unit in GB, in steps of 1024, if it is a unit of memory; 1 for a count of processors. */
    public static Optional<BigDecimal> resource(String unit) {
        Matcher parts = MEMORY.matcher(unit);
        if (parts.matches()) {
            return Optional.of(new BigDecimal(Math.scalb(1.0, 10 * (step(parts.group(1)) - 2))));
        }
        return COUNT.matcher(unit).matches() ? Optional.of(BigDecimal.ONE) : traffic(unit);
    }

    private static int step(String prefix) {
        return PREFIXES.indexOf(Character.toLowerCase(prefix.charAt(0)));
    }
}

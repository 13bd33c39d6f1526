package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How records become attacks.
 *
 * @param seconds the time that the records cover
 * @param victims the blocks under attack; empty if the threshold picks them
 * @param threshold the Mbps above which a listed prefix is a victim
 * @param headroom the fraction to add to every volume
 * @param sampling the rate for unscaled records that carry none
 * @param kinds whether to split attacks by vector
 */
public record MeterSettings(
        BigDecimal seconds,
        List<IPAddress> victims,
        OptionalDouble threshold,
        double headroom,
        OptionalInt sampling,
        boolean kinds) {
    /** The rate of so many bytes in the window, in Mbps. */
    double mbps(double bytes) {
        return mbps(new BigDecimal(bytes));
    }

    /** The same with the headroom. */
    double volume(double bytes) {
        return mbps(new BigDecimal(bytes).multiply(BigDecimal.ONE.add(BigDecimal.valueOf(headroom))));
    }

    /** Rounds up to a whole bit per second. */
    private double mbps(BigDecimal bytes) {
        return bytes.multiply(BigDecimal.valueOf(Byte.SIZE))
                .divide(seconds, 0, RoundingMode.CEILING)
                .movePointLeft(6)
                .doubleValue();
    }
}

package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How records become attacks.
 *
 * @param window the time that the records cover
 * @param victims the blocks under attack; empty if the thresholds pick them
 * @param thresholds a listed prefix that passes any of them is a victim
 * @param headroom the fraction to add to every volume
 * @param sampling the rate for unscaled records that carry none
 * @param kinds whether to split attacks by vector
 * @param peak the span over which to take the highest rate; empty for the mean over the window
 * @param packetSize the fewest bytes that a packet counts as; 0 to count the bytes as they are
 */
public record MeterSettings(
        Duration window,
        List<IPAddress> victims,
        List<Threshold> thresholds,
        double headroom,
        OptionalInt sampling,
        boolean kinds,
        Optional<Duration> peak,
        int packetSize) {
    /** Fewer digits than a double has, so that the error of a sum of fractions is not rounded up to a whole bit. */
    private static final MathContext RELIABLE_DIGITS = new MathContext(12);

    BigDecimal seconds() {
        return BigDecimal.valueOf(window.getSeconds()).add(BigDecimal.valueOf(window.getNano(), 9));
    }

    double windowMillis() {
        return window.getSeconds() * 1e3 + window.getNano() / 1e6;
    }

    boolean hasPacketThreshold() {
        return thresholds.stream().anyMatch(Threshold::inPackets);
    }

    /** The rate of so many packets in the window, in packets a second. */
    double packetRate(double packets) {
        return decimal(packets).divide(seconds(), RELIABLE_DIGITS).doubleValue();
    }

    /** The rate of so many bytes in the window, in Mbps. */
    double mbps(double bytes) {
        return mbps(decimal(bytes));
    }

    /** The same with the headroom. */
    double volume(double bytes) {
        return mbps(decimal(bytes).multiply(BigDecimal.ONE.add(BigDecimal.valueOf(headroom))));
    }

    private static BigDecimal decimal(double amount) {
        return amount == Math.rint(amount) ? new BigDecimal(amount) : new BigDecimal(amount, RELIABLE_DIGITS);
    }

    /** Rounds up to a whole bit per second. */
    private double mbps(BigDecimal bytes) {
        return bytes.multiply(BigDecimal.valueOf(Byte.SIZE))
                .divide(seconds(), 0, RoundingMode.CEILING)
                .movePointLeft(6)
                .doubleValue();
    }
}

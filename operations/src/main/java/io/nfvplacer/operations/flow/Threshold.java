package io.nfvplacer.operations.flow;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Measure;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rate above which a listed prefix is a victim.
 *
 * @param rate in packets a second, or else in Mbps
 */
public record Threshold(double rate, boolean inPackets) {
    private static final Place OPTION = Place.of("--above");
    private static final Pattern PACKET_RATE =
            Pattern.compile("(?i)([kmg]?) ?(?:pps|(?:p|pkts?|packets?) ?(?:/ ?|per |a )(?:s|sec|second))");

    /** Refuses a rate that is negative or not finite. */
    public Threshold {
        if (!(rate >= 0 && Double.isFinite(rate))) {
            throw OPTION.fault(Words.number(rate) + " is not allowed. Give a rate, 0 or more.");
        }
    }

    /** Reads a rate such as {@code 1Gbps} or {@code 500kpps}. A bare number is in Mbps. */
    public static Threshold parse(String text, Warnings warnings) {
        Figure figure = Figure.parse(text)
                .filter(found -> !(found.isAmbiguous() && text.contains(",")))
                .orElseThrow(() -> OPTION.fault(
                        Words.quote(text) + " is not a clear rate. Write one such as 1.5Gbps or 500kpps."));
        Matcher packets = PACKET_RATE.matcher(figure.unit());
        if (!packets.matches()) {
            return new Threshold(Measure.TRAFFIC.convert(figure.ungrouped(), figure.unit(), OPTION, warnings), false);
        }
        String prefix = packets.group(1);
        int thousands = prefix.isEmpty() ? 0 : 1 + "kmg".indexOf(Character.toLowerCase(prefix.charAt(0)));
        return new Threshold(figure.ungrouped().scaleByPowerOfTen(3 * thousands).doubleValue(), true);
    }

    /** The rate, in this threshold's unit, of so many bytes or packets in the window. */
    double rateOf(double amount, MeterSettings settings) {
        return inPackets ? settings.packetRate(amount) : settings.mbps(amount);
    }

    boolean isPassedBy(double amount, MeterSettings settings) {
        return amount > 0 && rateOf(amount, settings) > rate;
    }

    /** That rate with its unit. */
    String describe(double amount, MeterSettings settings) {
        return Words.number(rateOf(amount, settings)) + (inPackets ? " packets a second" : " Mbps");
    }
}

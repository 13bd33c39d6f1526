package io.nfvplacer.io.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as people read them, in any locale. */
public final class Figures {
    /** A figure that is below this fraction of those around it is rounding noise. */
    static final double NOISE = 1e-9;

    private static final int DIGITS = 6;

    private Figures() {}

    /** An amount of money or traffic: its whole part in full, and decimals up to six significant digits. */
    public static String amount(double value) {
        return rounded(value, DIGITS, 2);
    }

    /** A lower bound, or 0 if it is only noise beside a finite objective. */
    public static String bound(double bound, double objective) {
        return amount(Double.isFinite(objective) && bound < NOISE * objective ? 0 : bound);
    }

    /** A fraction as a percentage. A gap that is open by more than a double's last digits never shows as 0%. */
    public static String percent(double fraction) {
        if (fraction < 1e-13) {
            return "0%";
        }
        return fraction < 1e-5 ? "<0.001%" : rounded(100 * fraction, 2, 1) + "%";
    }

    /** A duration, to the millisecond. */
    static String seconds(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.3f s" : "%.1f s", value);
    }

    /** {@code 1 node}, {@code 2 nodes}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String rounded(double value, int digits, int leastDecimals) {
        if (!Double.isFinite(value)) {
            return "none";
        }
        var exact = new BigDecimal(value, new MathContext(12));
        int wholeDigits = exact.precision() - exact.scale();
        return exact.setScale(Math.max(leastDecimals, digits - wholeDigits), RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}

package io.nfvplacer.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Names and numbers as messages show them. */
public final class Words {
    private static final int LONGEST_NAME = 80;
    private static final MathContext DIGITS = new MathContext(9);

    private Words() {}

    /** A user's name in quotes, shortened and safe for a terminal. */
    public static String quote(String name) {
        return '"' + printable(name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name) + '"';
    }

    /** The text with control and direction-changing characters written as escapes. */
    public static String printable(String text) {
        var safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean reorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if (Character.isISOControl(c) || reorders) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Up to nine significant digits, with no exponent and no trailing zeros. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}

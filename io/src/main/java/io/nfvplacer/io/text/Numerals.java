package io.nfvplacer.io.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Numbers as files hold them. */
public final class Numerals {
    private Numerals() {}

    /**
     * The shortest digits that read back as the same finite double. Unlike {@link Double#toString}, they are the same
     * on every version of Java.
     */
    public static String of(double value) {
        double size = Math.abs(value);
        if (size < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        String digits = NumberOutput.toString(value, true);
        return size >= 1e-7 && size < 1e18
                ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
                : digits;
    }
}

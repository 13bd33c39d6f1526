package io.nfvplacer.operations.flow;

import java.util.Locale;
import java.util.regex.Pattern;

/** Reads TCP flags: a number, nfdump's letters such as {@code ...A..S.}, or names such as {@code SYN ACK}. */
final class TcpFlags {
    static final int SYN = 0x02;
    static final int ACK = 0x10;

    /** Stands for the flags that tell no vector. */
    private static final int ANOTHER = 0x01;

    private static final Pattern NAME = Pattern.compile("SYN|ACK|FIN|RST|PSH|URG|ECE|CWR");
    private static final Pattern HEXADECIMAL = Pattern.compile("0X\\p{XDigit}{1,4}");

    private TcpFlags() {}

    /** The bits of SYN and ACK; other bits only show that some other flag is set. */
    static int parse(FieldText text) {
        if (text.isZero()) {
            return 0;
        }
        double number = text.startsWithDigit() ? text.number() : Double.NaN;
        if (!Double.isNaN(number)) {
            return (int) number;
        }
        String flags = text.toString().toUpperCase(Locale.ROOT);
        if (text.startsWithDigit() && HEXADECIMAL.matcher(flags).matches()) {
            return Integer.parseInt(flags.substring(2), 16);
        }
        boolean names = flags.indexOf('.') < 0 && NAME.matcher(flags).find();
        return ANOTHER
                | (flags.contains(names ? "SYN" : "S") ? SYN : 0)
                | (flags.contains(names ? "ACK" : "A") ? ACK : 0);
    }
}

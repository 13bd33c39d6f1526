package io.nfvplacer.io.number;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** A way to write numbers: which sign starts the fraction, and which may group the thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final char grouping;
    private final Pattern form;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
        // Groups of two come from India: 12,34,567.
        String grouped = "[1-9]\\d{0,2}(?:[" + grouping + " ']\\d{3})+|[1-9]\\d?(?:[" + grouping + "]\\d\\d)+["
                + grouping + "]\\d{3}";
        form = Pattern.compile(
                "[+-]?(?:(?:" + grouped + "|\\d+)(?:[" + mark + "]\\d*)?|[" + mark + "]\\d+)(?:[eE][+-]?\\d{1,3})?");
    }

    /** The value of digits and marks, if they can be read this way. */
    Optional<BigDecimal> read(String digits) {
        if (!form.matcher(digits).matches()) {
            return Optional.empty();
        }
        String bare =
                digits.replace(String.valueOf(grouping), "").replace(" ", "").replace("'", "");
        return Optional.of(new BigDecimal(bare.replace(mark, '.')));
    }
}

package io.nfvplacer.operations.flow;

import java.math.BigDecimal;

/** The text of one field, as a view of the reader's characters. Making a string of each would double the work. */
final class FieldText implements CharSequence {
    private static final int DIGITS_OF_A_LONG = 18;
    private static final int DIGITS_OF_A_DOUBLE = 15;
    private static final int LONGEST_NUMBER = 40;

    private char[] chars = {};
    private int from;
    private int to;

    /** Points to a range of characters, less the spaces and quotes at its ends. */
    void set(char[] source, int start, int end) {
        chars = source;
        from = start;
        to = end;
        while (from < to && isPadding(source[from])) {
            from++;
        }
        while (to > from && isPadding(source[to - 1])) {
            to--;
        }
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c == '"' || (c > 0x7f && Character.isSpaceChar(c));
    }

    /** The value of a number, or NaN. */
    double number() {
        long digits = 0;
        int point = -1;
        int at = from;
        for (; at < to; at++) {
            if (chars[at] >= '0' && chars[at] <= '9') {
                digits = 10 * digits + chars[at] - '0';
            } else if (chars[at] == '.' && point < 0 && at > from) {
                point = at;
            } else {
                break;
            }
        }
        if (at == to && length() <= (point < 0 ? DIGITS_OF_A_LONG : DIGITS_OF_A_DOUBLE)) {
            double scale = 1;
            for (int decimal = point + 1; point >= 0 && decimal < to; decimal++) {
                scale *= 10;
            }
            return at == from ? Double.NaN : (double) digits / scale;
        }
        try {
            return length() > LONGEST_NUMBER ? Double.NaN : new BigDecimal(chars, from, length()).doubleValue();
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    /** Whether it has the form of {@code 42.000}, which a spreadsheet may have made of 42000. */
    boolean mayGroupThousands() {
        return length() > 4 && length() <= 7 && chars[to - 4] == '.' && chars[from] != '0' && chars[to - 2] <= '9';
    }

    /** Whether it is empty, or a zero in any form that collectors write: {@code 0}, {@code 0.0.0.0} or {@code ::}. */
    boolean isZero() {
        for (int at = from; at < to; at++) {
            if (chars[at] != '0' && chars[at] != '.' && chars[at] != ':') {
                return false;
            }
        }
        return true;
    }

    boolean startsWithDigit() {
        return from < to && chars[from] >= '0' && chars[from] <= '9';
    }

    /** Whether it is this word, which is given in lower case, in any case. */
    boolean is(String word) {
        if (length() != word.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (Character.toLowerCase(chars[from + i]) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int length() {
        return to - from;
    }

    @Override
    public char charAt(int index) {
        return chars[from + index];
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public String toString() {
        return new String(chars, from, length());
    }
}

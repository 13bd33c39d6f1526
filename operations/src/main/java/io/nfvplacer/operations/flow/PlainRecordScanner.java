package io.nfvplacer.operations.flow;

import io.nfvplacer.io.text.InputLimit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plain JSON objects that collectors print, whose values are unsigned numbers, strings without escapes, true,
 * false, null, and lists of those. It gives up on anything else, and leaves that and all errors to {@link JsonRecordParser}.
 *
 * <p>A collector prints the same text between the values of every record, so that text is compared with the last
 * record's and not parsed. A general parser took half of all the time.
 */
final class PlainRecordScanner {
    /** The answer for a record that is not plain, or not whole. */
    static final int GIVEN_UP = -1;

    private static final int MOST_GAPS_KEPT = 2_000;

    /** The text from a record's start or a value's end to the next value, such as {@code , "bytes": }, or to the end. */
    private static final class Gap {
        final char[] text;
        final int lineEnds;
        final boolean closes;
        final @Nullable FlowKey key;
        /** The gap that followed this one last. */
        @Nullable
        Gap next;

        Gap(String text) {
            this.text = text.toCharArray();
            lineEnds = (int) (text + " ").lines().count() - 1;
            closes = text.endsWith("}");
            key = FlowKey.of(text);
        }
    }

    private final FlowRecord record;
    private final Map<String, Gap> gaps = new HashMap<>();
    private Gap beginning = new Gap("");
    private int lineEnds;

    PlainRecordScanner(FlowRecord record) {
        this.record = record;
    }

    /** Fills the record from the object at a position, and returns where that ends. A zero must stand at the limit. */
    int scan(char[] chars, int from, int limit, int firstLine) {
        if (gaps.size() >= MOST_GAPS_KEPT) {
            gaps.clear();
            beginning = new Gap("");
        }
        record.start(firstLine);
        lineEnds = 0;
        int at = from;
        for (Gap gap = beginning; ; ) {
            Gap next = gap.next;
            if (next == null || !isAt(next.text, chars, at, limit)) {
                next = readGap(chars, at, at == from);
                gap.next = next;
                if (next == null) {
                    return GIVEN_UP;
                }
            }
            gap = next;
            at += gap.text.length;
            lineEnds += gap.lineEnds;
            if (gap.closes) {
                return at;
            }
            FlowKey key = gap.key;
            boolean list = chars[at] == '[' && (key == null || key.field() == FlowField.TCP_FLAGS);
            int end = list ? endOfList(chars, at) : endOfScalar(chars, at);
            if (end == GIVEN_UP) {
                return GIVEN_UP;
            }
            if (key != null && chars[at] != 'n') {
                record.set(key, chars, list ? at + 1 : at, list ? end - 1 : end, firstLine + lineEnds);
            }
            at = end;
        }
    }

    /** How many lines ended within the last record. */
    int lineEnds() {
        return lineEnds;
    }

    private static boolean isAt(char[] text, char[] chars, int at, int limit) {
        return at + text.length <= limit && Arrays.equals(text, 0, text.length, chars, at, at + text.length);
    }

    private @Nullable Gap readGap(char[] chars, int from, boolean first) {
        int at = skipSpace(chars, from);
        if (!first && chars[at] == '}') {
            at++;
        } else if (chars[at] == (first ? '{' : ',')) {
            at = endOfString(chars, skipSpace(chars, at + 1));
            if (at == GIVEN_UP || chars[skipSpace(chars, at)] != ':') {
                return null;
            }
            at = skipSpace(chars, skipSpace(chars, at) + 1);
        } else {
            return null;
        }
        return at - from > InputLimit.FLOW_KEY.most()
                ? null
                : gaps.computeIfAbsent(new String(chars, from, at - from), Gap::new);
    }

    private static int skipSpace(char[] chars, int from) {
        int at = from;
        while (chars[at] == ' ' || chars[at] == '\t' || chars[at] == '\n' || chars[at] == '\r') {
            at++;
        }
        return at;
    }

    /** A list on one line. */
    private static int endOfList(char[] chars, int from) {
        int at = from + 1;
        if (chars[at] == ']') {
            return at + 1;
        }
        while (true) {
            at = endOfScalar(chars, at);
            if (at == GIVEN_UP || chars[at] != ',') {
                return at != GIVEN_UP && chars[at] == ']' ? at + 1 : GIVEN_UP;
            }
            at += chars[at + 1] == ' ' ? 2 : 1;
        }
    }

    private static int endOfScalar(char[] chars, int from) {
        if (chars[from] == '"') {
            return endOfString(chars, from);
        }
        if (chars[from] >= 'f') {
            return endOfWord(chars, from, chars[from] == 'n' ? "null" : chars[from] == 't' ? "true" : "false");
        }
        // JSON allows no digit after a leading zero, and the next gap will not match one.
        int at = chars[from] == '0' ? from + 1 : endOfDigits(chars, from);
        return at != GIVEN_UP && chars[at] == '.' ? endOfDigits(chars, at + 1) : at;
    }

    private static int endOfWord(char[] chars, int from, String word) {
        for (int i = 0; i < word.length(); i++) {
            if (chars[from + i] != word.charAt(i)) {
                return GIVEN_UP;
            }
        }
        return from + word.length();
    }

    private static int endOfDigits(char[] chars, int from) {
        int at = from;
        while (chars[at] >= '0' && chars[at] <= '9') {
            at++;
        }
        return at > from ? at : GIVEN_UP;
    }

    private static int endOfString(char[] chars, int from) {
        if (chars[from] != '"') {
            return GIVEN_UP;
        }
        int at = from + 1;
        while (chars[at] != '"' && chars[at] != '\\' && chars[at] >= ' ') {
            at++;
        }
        return chars[at] == '"' ? at + 1 : GIVEN_UP;
    }
}

package io.nfvplacer.io.report;

import java.util.ArrayList;
import java.util.List;

/** Greedy line breaking, measured in the cells of a terminal. */
final class LineWrapping {
    private LineWrapping() {}

    /** Joins the pieces by spaces into at least one line. A piece is split only if it is too wide for a line. */
    static List<String> wrap(List<String> pieces, int width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String piece : pieces) {
            for (String part : split(piece, width)) {
                if (line.isEmpty()) {
                    line = part;
                } else if (width(line) + 1 + width(part) <= width) {
                    line = line + " " + part;
                } else {
                    lines.add(line);
                    line = part;
                }
            }
        }
        lines.add(line);
        return lines;
    }

    /** Splits at spaces and, within a word that is still too wide, anywhere. */
    private static List<String> split(String piece, int width) {
        if (width(piece) <= width) {
            return List.of(piece);
        }
        List<String> parts = new ArrayList<>();
        for (String word : piece.split(" ", -1)) {
            var part = new StringBuilder();
            int used = 0;
            for (int point : word.codePoints().toArray()) {
                if (used > 0 && used + width(point) > width) {
                    parts.add(part.toString());
                    part.setLength(0);
                    used = 0;
                }
                part.appendCodePoint(point);
                used += width(point);
            }
            parts.add(part.toString());
        }
        return parts;
    }

    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            width += width(text.codePointAt(i));
        }
        return width;
    }

    /** None for a combining accent; two for Chinese, Japanese, Korean, full-width forms and emoji. */
    private static int width(int point) {
        boolean wide = (point >= 0x2e80 && point <= 0xa4cf)
                || (point >= 0xac00 && point <= 0xd7a3)
                || (point >= 0xff01 && point <= 0xff60)
                || (point >= 0x1f300 && point <= 0x3fffd);
        return Character.getType(point) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
    }
}

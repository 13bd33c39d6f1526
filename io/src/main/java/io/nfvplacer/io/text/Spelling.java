package io.nfvplacer.io.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells which differently typed names are the same. */
public final class Spelling {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private static final Pattern DECORATION = Pattern.compile("(?<!\\d)[^\\p{L}\\d]|[^\\p{L}\\d](?!\\d)");

    private Spelling() {}

    /** The text with accents composed, and without spaces or invisible characters at its ends. */
    public static String tidy(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return normal(text.substring(start, end), Normalizer.Form.NFC);
    }

    /** A name without regard to letter case, width or spacing. */
    public static String fold(String name) {
        // Through upper case, so that "ß" meets "SS".
        String lower = plain(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
        return lower.chars().anyMatch(c -> c <= ' ') ? SPACES.matcher(lower).replaceAll(" ") : lower;
    }

    /** The text with full-width digits, ligatures and odd spaces replaced by the plain ones. */
    public static String plain(String text) {
        return normal(tidy(text), Normalizer.Form.NFKC);
    }

    /** The name of a column or attribute, reduced to its letters and digits in lower case. */
    public static String key(String name) {
        var key = new StringBuilder();
        for (char c : normal(name, Normalizer.Form.NFKC).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** A name without its accents and punctuation, unless that stands between digits. */
    public static String outline(String name) {
        return DECORATION.matcher(normal(fold(name), Normalizer.Form.NFD)).replaceAll("");
    }

    private static String normal(String text, Normalizer.Form form) {
        // Normalising is quadratic in a run of accents, and nothing this long is a name.
        return text.length() > 1000 ? text : Normalizer.normalize(text, form);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == 0x200b || c == 0x200e || c == 0x200f || c == 0xfeff;
    }
}

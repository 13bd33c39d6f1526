package io.nfvplacer.io.number;

import io.nfvplacer.io.text.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a column or attribute, apart from its unit: {@code Volume (Gbps)}, {@code volume_gbps}, {@code Gbps}.
 *
 * @param text the heading as it is written
 * @param name the heading without its unit
 * @param key the name as {@link Spelling#key} reduces it
 * @param unit the unit, or whatever else stands in brackets; may be empty
 */
public record Heading(String text, String name, String key, String unit) {
    private static final int LONGEST = 100;
    private static final Pattern BRACKETS = Pattern.compile("(.*?)\\s*[(\\[]\\s*(?:(?i)in )?([^(\\[]*?)\\s*[)\\]]");
    private static final String UNITS =
            "(?i:[kmgt]?(?:bps|bits?/s(?:ec)?|b/s)|[kmgt](?:i?b|bits?|bit_?s)|eur|usd|gbp|chf)|\\p{Sc}";
    private static final Pattern SUFFIX =
            Pattern.compile("(|.*?)(?:^|[\\s_/,.:-]+(?:(?i)in[\\s_])?|(?<=\\p{Ll})(?=\\p{Lu}))(" + UNITS + ")");

    /** Kubernetes' name of a device, such as {@code example.com/SRIOV_gb}. All of it is the name. */
    private static final Pattern QUALIFIED =
            Pattern.compile("[\\w-]++(?:\\.[\\w-]++)++/(?!(?:s|sec|" + UNITS + ")$)[\\w.-]++");

    /** Splits a heading. */
    public static Heading of(String text) {
        if (text.length() <= LONGEST && !QUALIFIED.matcher(text).matches()) {
            for (Pattern form : List.of(BRACKETS, SUFFIX)) {
                Matcher parts = form.matcher(Spelling.plain(text).replaceAll("\\s+", " "));
                if (parts.matches()) {
                    String unit = parts.group(2).replaceFirst("_(?=[sS])", "/");
                    return new Heading(text, parts.group(1), Spelling.key(parts.group(1)), unit);
                }
            }
        }
        return new Heading(text, text, Spelling.key(text), "");
    }

    /** Whether the name has a domain and a slash before it, as a Kubernetes resource may. */
    public boolean isQualified() {
        return name.length() <= 2 * LONGEST && QUALIFIED.matcher(name).matches();
    }

    /** This heading with the unit that a row below it gives. */
    public Heading withUnit(String given) {
        return new Heading(text, name, key, given);
    }
}

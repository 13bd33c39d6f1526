package io.nfvplacer.io.number;

import java.util.Locale;
import java.util.Set;

/** What people and programs write where they have no number. */
public final class Placeholder {
    private static final Set<String> UNKNOWN =
            Set.of("-", "--", "–", "—", "?", "n/a", "#n/a", "na", "nan", "null", "none", "unknown");
    private static final Set<String> UNLIMITED =
            Set.of("unlimited", "no limit", "inf", "+inf", "infinity", "infinite", "∞");

    private Placeholder() {}

    /** Whether the text says that the value is not known. */
    public static boolean isUnknown(String text) {
        return UNKNOWN.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether the text says that there is no limit. */
    public static boolean isUnlimited(String text) {
        return UNLIMITED.contains(text.toLowerCase(Locale.ROOT));
    }
}

package io.nfvplacer.operations.text;

import io.nfvplacer.internal.text.Words;
import java.util.Collection;
import java.util.stream.Collectors;

/** Lists of names in messages. */
public final class Names {
    private static final int MOST = 20;

    private Names() {}

    /** The first names with commas between them, and the number of the rest. */
    public static String list(Collection<String> names) {
        return names.stream().limit(MOST).collect(Collectors.joining(", "))
                + (names.size() > MOST ? " and " + (names.size() - MOST) + " more" : "");
    }

    /** The same, with each name in quotes. */
    public static String quoted(Collection<String> names) {
        return list(names.stream().map(Words::quote).toList());
    }
}

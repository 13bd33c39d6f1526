package io.nfvplacer.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be, by Damerau–Levenshtein distance without regard to case. */
public final class Suggestion {
    private static final int LONGEST_NAME = 64;

    private Suggestion() {}

    /** {@code Did you mean "Lyon"?} if a known name is close, or else the given remedy. */
    public static String orElse(String wrong, Collection<String> known, String remedy) {
        return closest(wrong, known)
                .map(name -> "Did you mean " + Words.quote(name) + "?")
                .orElse(remedy);
    }

    private static Optional<String> closest(String wrong, Collection<String> known) {
        String best = null;
        int least = wrong.length() > LONGEST_NAME ? 0 : 1 + Math.min(2, (wrong.length() + 1) / 4);
        for (String name : known) {
            if (Math.abs(name.length() - wrong.length()) < least) {
                int distance = distance(wrong.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
                if (distance < least) {
                    least = distance;
                    best = name;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}

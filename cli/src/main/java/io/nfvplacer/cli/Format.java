package io.nfvplacer.cli;

import java.util.Locale;

/** The forms in which a result is printed. */
enum Format {
    TEXT,
    JSON;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}

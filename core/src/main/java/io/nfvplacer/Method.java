package io.nfvplacer;

import java.util.Locale;

/**
 * How a model is solved. All methods are exact. For a bilevel model, any method but {@link #AUTO} selects the plain
 * alternation of master and attacker, which serves as a baseline.
 */
public enum Method {
    /** The fastest method, and the default. */
    AUTO,
    /** Baseline: a row for every path, up front. It refuses networks with too many paths. */
    EXP,
    /** Baseline: lazy constraint generation at integer solutions. */
    LCG,
    /** Baseline: a program of polynomial size, by shortest-path potentials. */
    COMPACT;

    /** The name in files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}

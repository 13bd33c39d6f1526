package io.nfvplacer;

import java.util.Locale;

/**
 * How a model is solved. All methods are exact. For a bilevel model, any method but {@link #AUTO} selects a baseline,
 * which alternates between the best plan against the routings found so far and the attacker's worst routing against
 * that plan.
 */
public enum Method {
    /** The fastest method, and the default. */
    AUTO,
    /** Baseline: one constraint for every path, written before the search. It refuses networks with too many paths. */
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

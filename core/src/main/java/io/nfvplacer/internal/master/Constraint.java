package io.nfvplacer.internal.master;

import io.nfvplacer.internal.cut.Inequality;
import io.nfvplacer.internal.program.Packing;

/** What a row of the {@link Master} stands for. */
sealed interface Constraint {
    /** (1.1), or a rounding of it. */
    record Resource(Packing packing) implements Constraint {}

    /** (1.2) for a pool, as capacity − filtering ≥ −installed. */
    record Capacity(int node, int pool) implements Constraint {}

    /** A limit on several nodes. It is in force while its switch, a column of its own, is 0. */
    record Branch(Limit limit, int switchColumn) implements Constraint {}

    /** (1.3), or a cut. */
    record Generated(Inequality inequality) implements Constraint {}
}

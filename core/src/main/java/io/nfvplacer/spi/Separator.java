package io.nfvplacer.spi;

import java.util.List;

/** Rows of a program that are too many to list: values in, violated rows out. Calls must not overlap. */
@FunctionalInterface
public interface Separator {
    /**
     * Finds rows that the values violate. They hold everywhere in the search tree. A candidate is a solution only if
     * this returns nothing, so a backend asks about every one, those of its heuristics too.
     *
     * @param values one for each column; the array is not kept
     * @param candidate true for a would-be solution, false for a fractional point, where any answer is optional
     */
    List<Row> separate(double[] values, boolean candidate);

    /** Whether to ask at fractional points too. */
    default boolean separatesFractional() {
        return false;
    }

    /** Whether every row has only a lower side and positive coefficients, so that raising a value never breaks one. */
    default boolean isCovering() {
        return false;
    }
}

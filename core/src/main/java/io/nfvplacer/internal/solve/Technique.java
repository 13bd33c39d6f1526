package io.nfvplacer.internal.solve;

import java.util.Arrays;

/**
 * A part of {@code auto} that can be switched off, so that a benchmark can show what it buys. This is no API: the
 * method is exact without any of them, and only slower.
 */
public enum Technique {
    /** Columns only where pricing asks for them. Off: every attack at every node. */
    KERNEL,
    /** Several paths an attack and round. */
    SEVERAL_PATHS,
    /** Rounding cuts on trees of paths. */
    TREE_CUTS,
    /** Nodes of a tree that keep their ϕ instead of counting their NFVs. */
    KEPT_NODES,
    /** With several types, the exact hull instead of mixed-integer rounding. */
    KNAPSACK_HULL,
    /** Roundings of (1.1). */
    ROUNDED_RESOURCES,
    /** Dropping rows that have long been slack. */
    RETIREMENT,
    /** Dives for plans. */
    DIVING,
    /** Branching on totals over a row's nodes. Off: on single x. */
    SET_BRANCHING,
    /** Turns for the backend's own search. */
    BACKEND_TURNS;

    /** The system property that lists, with commas, the techniques to leave out. */
    public static final String PROPERTY = "nfvplacer.without";

    /** Whether the technique is in use. */
    public boolean isOn() {
        String without = System.getProperty(PROPERTY);
        return without == null || !Arrays.asList(without.split(",", -1)).contains(name());
    }
}

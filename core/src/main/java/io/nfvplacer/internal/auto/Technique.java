package io.nfvplacer.internal.auto;

/** A part of {@code auto} that a benchmark can leave out, to show what it buys. The method is exact without any. */
public enum Technique {
    NODE_AGGREGATION,
    NODE_HULLS,
    CUT_SETS,
    TREE_CUTS,
    RUIN_AND_RECREATE,
    DIVING,
    ROW_TOTALS,
    PATH_TOTALS
}

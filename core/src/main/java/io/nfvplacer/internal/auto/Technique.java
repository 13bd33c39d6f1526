package io.nfvplacer.internal.auto;

/** A part of {@code auto} that a benchmark can leave out, to show what it buys. The method is exact without any. */
public enum Technique {
    PRESOLVE,
    NODE_AGGREGATION,
    MULTICUT_ROWS,
    NODE_HULLS,
    CUT_SETS,
    TREE_CUTS,
    RUIN_AND_RECREATE,
    DIVING,
    ROW_TOTALS,
    PATH_TOTALS
}

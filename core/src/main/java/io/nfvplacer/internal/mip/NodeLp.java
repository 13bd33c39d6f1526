package io.nfvplacer.internal.mip;

import io.nfvplacer.spi.Outcome;

/** The relaxation that {@link BranchAndBound} solves at each node. */
public interface NodeLp {
    void setBounds(int column, double lower, double upper);

    /** Minimises. It answers {@link Outcome#INFEASIBLE} only with a certificate. */
    Outcome solve();

    /** The lower bound that the last solve's duals prove, even if it stopped; or negative infinity. */
    double bound();

    /** After {@link Outcome#SOLVED}: a new array with the optimum, within the columns' bounds. */
    double[] values();

    /** After {@link Outcome#SOLVED}: by how much {@link #bound} rises if a column's lower bound rises by 1. */
    double reducedCost(int column);
}

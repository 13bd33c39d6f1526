package io.nfvplacer.internal.auto.heuristic;

import io.nfvplacer.internal.auto.master.ColumnGeneration;
import io.nfvplacer.internal.auto.master.MasterPoint;

/** Offers the incumbent better plans while the search goes on. */
public interface PrimalHeuristic {
    /** What the log calls it. */
    String name();

    /** The work that it may take, for each unit that the rest of the search takes. */
    double effort();

    /**
     * Makes one attempt from a point of the relaxation, and returns the work that it took outside the relaxation. It
     * leaves the master's bounds as they were.
     */
    long run(ColumnGeneration relaxation, MasterPoint point);
}

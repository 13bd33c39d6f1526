package io.nfvplacer.internal.auto;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import java.util.List;

/** Makes plans of the master's points, and holds the constraints that the master lacks, as in SCIP. */
public interface ConstraintHandler {
    /** Is shown every point of the search, and returns rows that must enter the master before it goes on. */
    List<Inequality> enforce(MasterPoint point);

    /** Is shown each whole point that gave no plan, and tells whether the search should start again on a new master. */
    default boolean needsRestart(MasterPoint point) {
        return false;
    }
}

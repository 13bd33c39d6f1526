package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import java.util.function.Consumer;

/** Finds inequalities that a point violates, and that some optimal plan satisfies together with all others. */
public interface CutSeparator {
    /** What the log calls it. */
    String name();

    /** The work that it may take for each unit that the linear programs take. A cheap one needs no limit. */
    default double effort() {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Reports violated inequalities, and returns about how many elementary steps that took.
     *
     * @param congestion for each node, from 0 to 1: how much the cuts so far lean on it. New ones should go round it.
     * @param allowed the steps after which it should stop
     */
    long separate(MasterPoint point, double[] congestion, double allowed, Consumer<Inequality> cuts);
}

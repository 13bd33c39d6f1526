package io.nfvplacer.internal.auto.cut;

import io.nfvplacer.internal.auto.master.Inequality;
import io.nfvplacer.internal.auto.master.MasterPoint;
import java.util.function.Consumer;

/** Finds inequalities that a point violates, and that some optimal plan satisfies together with all others. */
public interface CutSeparator {
    /**
     * Reports violated inequalities.
     *
     * @param congestion for each node, from 0 to 1: how much the cuts so far lean on it. New ones should go round it.
     */
    void separate(MasterPoint point, double[] congestion, Consumer<Inequality> cuts);
}

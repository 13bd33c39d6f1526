package io.nfvplacer.internal.auto.master;

import java.util.List;

/**
 * A basis of the master, in terms that outlast its rows and columns. Any master of the same problem can start from it.
 * Immutable.
 *
 * @param columns the basic node cuts
 * @param tightRows the cuts, branches and other rows that are not basic
 * @param counts see {@link CountColumns#basis}
 * @param looseAttacks those whose convexity row is basic
 */
public record WarmStart(List<NodeCut> columns, List<Inequality> tightRows, int[] counts, int[] looseAttacks) {
    /** About how many references it holds. */
    public int size() {
        return columns.size() + tightRows.size() + counts.length;
    }
}

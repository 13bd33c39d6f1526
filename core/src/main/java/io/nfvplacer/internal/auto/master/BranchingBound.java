package io.nfvplacer.internal.auto.master;

import java.util.ArrayList;
import java.util.List;

/**
 * One side of a branch: the total of some counts is at least a whole number or, with the sign −1, at most that.
 *
 * @param counts ascending; never changed
 */
public record BranchingBound(int[] counts, int sign, double side) {
    public static BranchingBound atLeast(int[] counts, double side) {
        return new BranchingBound(counts, 1, side);
    }

    public static BranchingBound atMost(int[] counts, double side) {
        return new BranchingBound(counts, -1, side);
    }

    /** These bounds, and then this one. */
    public List<BranchingBound> after(List<BranchingBound> earlier) {
        List<BranchingBound> all = new ArrayList<>(earlier.size() + 1);
        all.addAll(earlier);
        all.add(this);
        return all;
    }

    public boolean holdsAt(MasterPoint point) {
        return sign * (point.total(counts) - side) >= 0;
    }

    /** Whether it bounds each of its counts, and so needs no row. */
    boolean isSimple() {
        return counts.length == 1 || (sign < 0 && side == 0);
    }
}

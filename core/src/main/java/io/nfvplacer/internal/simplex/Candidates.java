package io.nfvplacer.internal.simplex;

import java.util.Arrays;

/** The rows or variables that may be infeasible, so that pricing need not look at all the others. */
final class Candidates {
    int[] members = {};
    int size;
    private boolean[] listed = {};

    /** Lists every number below this. */
    void fill(int count) {
        if (members.length <= count) {
            members = new int[2 * count + 1];
            listed = new boolean[members.length];
        }
        Arrays.fill(listed, 0, count, true);
        for (size = 0; size < count; size++) {
            members[size] = size;
        }
    }

    void add(int member) {
        members[size] = member;
        size += listed[member] ? 0 : 1;
        listed[member] = true;
    }

    /** Drops the member at a place, and moves the last one there. */
    void removeAt(int at) {
        listed[members[at]] = false;
        members[at] = members[--size];
    }
}

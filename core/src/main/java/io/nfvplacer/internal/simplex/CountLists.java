package io.nfvplacer.internal.simplex;

import java.util.Arrays;

/** The rows or the columns of a matrix, in one doubly linked list for each number of entries. */
final class CountLists {
    private int[] first = {};
    private int[] next = {};

    /** The line before, or else the complement of the count whose list this line heads. */
    private int[] previous = {};

    /** Empties the lists, for a matrix of this size. */
    void reset(int size) {
        if (first.length <= size) {
            first = new int[2 * size + 1];
            next = new int[first.length];
            previous = new int[first.length];
        }
        Arrays.fill(first, 0, size + 1, -1);
    }

    /** A line with so many entries, or −1. */
    int first(int count) {
        return first[count];
    }

    /** The next line with as many entries, or −1. */
    int next(int line) {
        return next[line];
    }

    void add(int line, int count) {
        next[line] = first[count];
        previous[line] = ~count;
        if (first[count] >= 0) {
            previous[first[count]] = line;
        }
        first[count] = line;
    }

    void remove(int line) {
        if (previous[line] < 0) {
            first[~previous[line]] = next[line];
        } else {
            next[previous[line]] = next[line];
        }
        if (next[line] >= 0) {
            previous[next[line]] = previous[line];
        }
    }
}

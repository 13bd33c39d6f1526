package io.nfvplacer.internal.simplex;

import java.util.Arrays;

/** Sparse lines, which are rows or columns, one after another in two flat arrays. Lines come and go at the end only. */
final class PackedMatrix {
    /** Line l has the entries from {@code start[l]} up to {@code start[l + 1]}. */
    int[] start = new int[16];

    final SparseVector entries = new SparseVector();
    int lines;

    /** Ends a line with the entries that were added since the last. */
    void closeLine() {
        if (lines + 2 > start.length) {
            start = Arrays.copyOf(start, 2 * lines + 2);
        }
        start[++lines] = entries.size;
    }

    /** Keeps so many first lines. */
    void truncate(int count) {
        lines = count;
        entries.size = start[count];
    }

    /** Gives each entry's index the number in this array, and drops the entry if that is negative. */
    void renumber(int[] renamed) {
        int kept = 0;
        for (int line = 0, at = 0; line < lines; line++) {
            for (; at < start[line + 1]; at++) {
                entries.index[kept] = renamed[entries.index[at]];
                entries.value[kept] = entries.value[at];
                kept += entries.index[kept] >= 0 ? 1 : 0;
            }
            start[line + 1] = kept;
        }
        entries.size = kept;
    }

    /** Becomes the transpose of a square matrix. */
    void transpose(PackedMatrix other) {
        lines = other.lines;
        start = start.length < lines + 2 ? new int[2 * lines + 2] : start;
        Arrays.fill(start, 0, lines + 2, 0);
        entries.reserve(other.entries.index.length);
        entries.size = other.entries.size;
        int[] index = other.entries.index;
        for (int at = 0; at < entries.size; at++) {
            start[index[at] + 2]++;
        }
        for (int line = 0; line < lines; line++) {
            start[line + 2] += start[line + 1];
        }
        for (int line = 0, at = 0; line < lines; line++) {
            for (; at < other.start[line + 1]; at++) {
                int to = start[index[at] + 1]++;
                entries.index[to] = line;
                entries.value[to] = other.entries.value[at];
            }
        }
    }
}

package io.nfvplacer.internal.simplex;

import java.util.Arrays;

/** A product of elementary matrices, each the identity but for one column or, if transposed, one row. */
final class EtaFile {
    private final SparseVector entries = new SparseVector();
    private int[] pivot = new int[16];
    private int[] start = new int[17];
    private int count;

    void clear() {
        count = 0;
        entries.size = 0;
    }

    int count() {
        return count;
    }

    int nonzeros() {
        return entries.size;
    }

    /** Adds an entry to the matrix that the next {@link #close} completes. */
    void add(int i, double x) {
        entries.add(i, x);
    }

    void close(int p) {
        if (entries.size > start[count]) {
            if (count == pivot.length) {
                pivot = Arrays.copyOf(pivot, 2 * count);
                start = Arrays.copyOf(start, 2 * count + 1);
            }
            pivot[count++] = p;
            start[count] = entries.size;
        }
    }

    /** Multiplies by matrix e as a column: x += x[pivot] · entries. */
    void scatter(int e, double[] x) {
        double factor = x[pivot[e]];
        if (factor != 0) {
            int[] index = entries.index;
            double[] value = entries.value;
            for (int at = start[e], end = start[e + 1]; at < end; at++) {
                x[index[at]] += factor * value[at];
            }
        }
    }

    /** Multiplies by matrix e as a row: x[pivot] += entries · x. */
    void gather(int e, double[] x) {
        int[] index = entries.index;
        double[] value = entries.value;
        double sum = 0;
        for (int at = start[e], end = start[e + 1]; at < end; at++) {
            sum += value[at] * x[index[at]];
        }
        x[pivot[e]] += sum;
    }
}

package io.nfvplacer.internal.simplex;

import java.util.Arrays;

/** Pairs of an index and a value, in no order. Mutable. */
public final class SparseVector {
    int[] index = new int[4];
    double[] value = new double[4];
    int size;

    /** Appends an entry, whose index must be new. */
    public void add(int i, double x) {
        if (size == index.length) {
            index = Arrays.copyOf(index, 2 * size);
            value = Arrays.copyOf(value, 2 * size);
        }
        index[size] = i;
        value[size++] = x;
    }

    void remove(int i) {
        int at = size - 1;
        while (index[at] != i) {
            at--;
        }
        index[at] = index[--size];
        value[at] = value[size];
    }

    /** Replaces each index i by {@code renamed[i]}, and drops the entry if that is negative. */
    void renumber(int[] renamed) {
        int kept = 0;
        for (int at = 0; at < size; at++) {
            if (renamed[index[at]] >= 0) {
                index[kept] = renamed[index[at]];
                value[kept++] = value[at];
            }
        }
        size = kept;
    }

    void addTo(double[] dense, double factor) {
        for (int at = 0; at < size; at++) {
            dense[index[at]] += factor * value[at];
        }
    }

    double dot(double[] dense) {
        double sum = 0;
        for (int at = 0; at < size; at++) {
            sum += value[at] * dense[index[at]];
        }
        return sum;
    }
}

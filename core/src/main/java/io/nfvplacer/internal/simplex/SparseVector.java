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
            reserve(2 * size);
        }
        index[size] = i;
        value[size++] = x;
    }

    void reserve(int length) {
        if (length > index.length) {
            index = Arrays.copyOf(index, length);
            value = Arrays.copyOf(value, length);
        }
    }

    /** Removes the entry at an index, which must be there, and returns its value. */
    double remove(int i) {
        int at = find(i);
        double removed = value[at];
        index[at] = index[--size];
        value[at] = value[size];
        return removed;
    }

    /** The value at an index, or 0. */
    double get(int i) {
        int at = find(i);
        return at < 0 ? 0 : value[at];
    }

    private int find(int i) {
        int at = size - 1;
        while (at >= 0 && index[at] != i) {
            at--;
        }
        return at;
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

    /** Sets a dense vector to 0 at these indices. */
    void clearIn(double[] dense) {
        for (int at = 0; at < size; at++) {
            dense[index[at]] = 0;
        }
    }
}

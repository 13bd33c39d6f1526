package io.nfvplacer.operations.flow;

import java.util.Arrays;

/** Sums by an int key, in sorted arrays: millions of them must fit where boxed entries would not. */
final class SparseSums {
    private int[] keys = new int[2];
    private double[] sums = new double[2];
    private int size;

    /** Adds to a key's sum, and returns whether the key is new. */
    boolean add(int key, double amount) {
        int found = Arrays.binarySearch(keys, 0, size, key);
        if (found >= 0) {
            sums[found] += amount;
            return false;
        }
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, size + size / 2);
            sums = Arrays.copyOf(sums, keys.length);
        }
        int at = -found - 1;
        System.arraycopy(keys, at, keys, at + 1, size - at);
        System.arraycopy(sums, at, sums, at + 1, size - at);
        keys[at] = key;
        sums[at] = amount;
        size++;
        return true;
    }

    void addAll(SparseSums other) {
        for (int i = 0; i < other.size; i++) {
            add(other.keys[i], other.sums[i]);
        }
    }

    int size() {
        return size;
    }

    int key(int position) {
        return keys[position];
    }

    double sum(int position) {
        return sums[position];
    }

    double total() {
        return Arrays.stream(sums, 0, size).sum();
    }
}

package io.nfvplacer.operations.flow;

import java.util.Arrays;

/**
 * Sums by a key of 0 or more, in a hash table with linear probing. Millions must fit where boxed entries would not, and
 * a key lies beside its sum, so that adding costs one cache miss.
 */
final class SparseSums {
    /** Takes a key and its sum. */
    interface Visitor {
        void accept(long key, double sum);
    }

    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    /** Pairs of a key plus 1, which is 0 if the pair is free, and the bits of its sum. */
    private long[] pairs = new long[32];

    private int size;

    /** Adds to a key's sum, and returns whether the key is new. */
    boolean add(long key, double amount) {
        int at = position(key);
        if (pairs[at] != 0) {
            pairs[at + 1] = Double.doubleToRawLongBits(Double.longBitsToDouble(pairs[at + 1]) + amount);
            return false;
        }
        pairs[at] = key + 1;
        pairs[at + 1] = Double.doubleToRawLongBits(amount);
        if (++size > pairs.length / 2 * 3 / 4) {
            var larger = new SparseSums();
            larger.pairs = new long[2 * pairs.length];
            forEach(larger::add);
            pairs = larger.pairs;
        }
        return true;
    }

    /** A key's sum; 0 if nothing was added to it. */
    double get(long key) {
        return Double.longBitsToDouble(pairs[position(key) + 1]);
    }

    /** The keys in rising order. */
    long[] sortedKeys() {
        var keys = new long[size];
        int count = 0;
        for (int at = 0; at < pairs.length; at += 2) {
            if (pairs[at] != 0) {
                keys[count++] = pairs[at] - 1;
            }
        }
        Arrays.sort(keys);
        return keys;
    }

    private int position(long key) {
        int mask = pairs.length - 2;
        // A product's low half ignores the key's high half, so that half is folded in first.
        int at = (int) (((key ^ (key >>> Integer.SIZE)) * GOLDEN_RATIO) >>> Integer.SIZE) & mask;
        while (pairs[at] != 0 && pairs[at] != key + 1) {
            at = (at + 2) & mask;
        }
        return at;
    }

    int size() {
        return size;
    }

    /** Visits the sums in no particular order. */
    void forEach(Visitor visitor) {
        for (int at = 0; at < pairs.length; at += 2) {
            if (pairs[at] != 0) {
                visitor.accept(pairs[at] - 1, Double.longBitsToDouble(pairs[at + 1]));
            }
        }
    }
}

package io.nfvplacer.operations.flow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Longest-prefix match by binary search. The match changes only where a prefix starts or ends. */
final class PrefixMap {
    /** The answer for an address that no block holds. */
    static final int NONE = -1;

    private final Ranges ipv4;
    private final Ranges ipv6;

    /** Takes distinct blocks in their natural order. */
    PrefixMap(List<Block> sorted) {
        ipv4 = new Ranges(sorted, false);
        ipv6 = new Ranges(sorted, true);
    }

    /** The position of the longest block that holds an address, or {@link #NONE}. */
    int find(PackedAddress address) {
        return address.ipv6() ? ipv6.find(address.high(), address.low()) : ipv4.find(address.low() << Integer.SIZE, 0);
    }

    /**
     * The first address of each range of one family, in rising order, and its match. Sign bits are flipped, so that addresses compare as signed numbers.
     */
    private static final class Ranges {
        private final long[] highs;
        private final long[] lows;
        private final int[] matches;
        private int size;

        Ranges(List<Block> sorted, boolean ipv6) {
            highs = new long[2 * sorted.size() + 1];
            lows = new long[highs.length];
            matches = new int[highs.length];
            add(0, 0, NONE);
            Deque<Integer> open = new ArrayDeque<>();
            for (int position = 0; position < sorted.size(); position++) {
                Block block = sorted.get(position);
                if (block.ipv6() == ipv6) {
                    while (!open.isEmpty() && !sorted.get(open.element()).contains(block)) {
                        close(sorted, open);
                    }
                    add(block.high(), block.low(), position);
                    open.push(position);
                }
            }
            while (!open.isEmpty()) {
                close(sorted, open);
            }
        }

        /** After the innermost open block, the one around it matches again, unless the addresses end there. */
        private void close(List<Block> sorted, Deque<Integer> open) {
            Block block = sorted.get(open.pop());
            long low = block.lastLow() + 1;
            long high = block.lastHigh() + (low == 0 ? 1 : 0);
            if (high != 0 || low != 0) {
                add(high, low, open.isEmpty() ? NONE : open.element());
            }
        }

        private void add(long high, long low, int match) {
            if (size > 0 && highs[size - 1] == (high ^ Long.MIN_VALUE) && lows[size - 1] == (low ^ Long.MIN_VALUE)) {
                size--; // The range before this one is empty.
            }
            highs[size] = high ^ Long.MIN_VALUE;
            lows[size] = low ^ Long.MIN_VALUE;
            matches[size++] = match;
        }

        int find(long unsignedHigh, long unsignedLow) {
            long high = unsignedHigh ^ Long.MIN_VALUE;
            long low = unsignedLow ^ Long.MIN_VALUE;
            int last = lastAtMost(highs, 0, size, high);
            if (lows[last] > low && highs[last] == high) {
                int first = high == Long.MIN_VALUE ? 0 : lastAtMost(highs, 0, last + 1, high - 1) + 1;
                last = lows[first] > low ? first - 1 : lastAtMost(lows, first, last + 1, low);
            }
            return matches[last];
        }

        /** The last position whose value is at most the key, as the first one's is. The loop compiles without jumps. */
        private static int lastAtMost(long[] values, int from, int to, long key) {
            int found = from;
            for (int length = to - from; length > 1; length -= length >>> 1) {
                int middle = found + (length >>> 1);
                found = values[middle] <= key ? middle : found;
            }
            return found;
        }
    }
}

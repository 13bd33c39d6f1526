package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;

/**
 * A prefix as plain bits, of which millions can be compared quickly. The bits of IPv4 are the first 32 of {@code high}.
 * Blocks sort by their first address, and a block before those that it contains.
 */
record Block(boolean ipv6, long high, long low, int length) implements Comparable<Block> {
    static Block of(IPAddress prefix) {
        var first = PackedAddress.of(prefix);
        return first.ipv6()
                ? new Block(true, first.high(), first.low(), prefix.getPrefixLength())
                : new Block(false, first.low() << Integer.SIZE, 0, prefix.getPrefixLength());
    }

    boolean contains(Block other) {
        return ipv6 == other.ipv6
                && length <= other.length
                && (other.high & mask(length)) == high
                && (other.low & mask(length - Long.SIZE)) == low;
    }

    /** The first half of its last address, in which all bits after the prefix are set. */
    long lastHigh() {
        return high | ~mask(length);
    }

    long lastLow() {
        return low | ~mask(length - Long.SIZE);
    }

    /** The block of at most this length that contains this one. */
    Block shortenedTo(int most) {
        return most >= length ? this : new Block(ipv6, high & mask(most), low & mask(most - Long.SIZE), most);
    }

    /** The lower half for the bit 0, and the upper half for 1. */
    Block half(long bit) {
        long next = bit << (Long.SIZE - 1 - length % Long.SIZE);
        return length < Long.SIZE
                ? new Block(ipv6, high | next, low, length + 1)
                : new Block(ipv6, high, low | next, length + 1);
    }

    /** At least the length of its text, which takes far longer to make. */
    int longestText() {
        return ipv6 ? "ffff:".length() * ((length + 15) / 16) + "::/128".length() : "255.255.255.255/32".length();
    }

    private static long mask(int ones) {
        return ones <= 0 ? 0 : -1L << (Long.SIZE - Math.min(ones, Long.SIZE));
    }

    @Override
    public int compareTo(Block other) {
        if (ipv6 != other.ipv6) {
            return Boolean.compare(ipv6, other.ipv6);
        }
        if (high != other.high) {
            return Long.compareUnsigned(high, other.high);
        }
        return low != other.low ? Long.compareUnsigned(low, other.low) : Integer.compare(length, other.length);
    }

    @Override
    public String toString() {
        return (ipv6 ? new PackedAddress(true, high, low) : new PackedAddress(false, 0, high >>> Integer.SIZE)) + "/"
                + length;
    }
}

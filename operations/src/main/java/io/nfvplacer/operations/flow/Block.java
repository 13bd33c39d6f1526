package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import io.nfvplacer.io.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A prefix as plain bits, of which millions can be compared quickly. The bits of IPv4 are the first 32 of {@code high}.
 * Blocks sort by their first address, and a block before those that it contains.
 */
public record Block(boolean ipv6, long high, long low, int length) implements Comparable<Block> {
    static Block of(IPAddress prefix) {
        var first = PackedAddress.of(prefix);
        return first.ipv6()
                ? new Block(true, first.high(), first.low(), prefix.getPrefixLength())
                : new Block(false, first.low() << Integer.SIZE, 0, prefix.getPrefixLength());
    }

    /** The block that a prefix or an address names, which stands at a place of a file. */
    public static Block parse(String text, Place place) {
        return of(Addresses.block(text, place));
    }

    /** The same for a text that no file gave. */
    public static Block parse(String text) {
        return parse(text, Place.of("the prefixes"));
    }

    /** Those of some sorted blocks that no other contains. */
    public static <T> List<T> outermost(List<T> sorted, Function<T, Block> blockOf) {
        List<T> outer = new ArrayList<>();
        for (T item : sorted) {
            if (outer.isEmpty() || !blockOf.apply(outer.get(outer.size() - 1)).contains(blockOf.apply(item))) {
                outer.add(item);
            }
        }
        return outer;
    }

    /**
     * Halves this block until each half is free of the sorted, disjoint holes or is one of them.
     *
     * @param rest takes the free halves
     * @param most it gives up once there are more than so many
     */
    public void subtract(List<Block> holes, List<Block> rest, int most) {
        if (holes.isEmpty()) {
            rest.add(this);
        } else if (!holes.get(0).equals(this) && rest.size() <= most) {
            Block lower = half(0);
            int split = 0;
            while (split < holes.size() && lower.contains(holes.get(split))) {
                split++;
            }
            lower.subtract(holes.subList(0, split), rest, most);
            half(1).subtract(holes.subList(split, holes.size()), rest, most);
        }
    }

    /** Whether each address of the other block is in this one. */
    public boolean contains(Block other) {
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

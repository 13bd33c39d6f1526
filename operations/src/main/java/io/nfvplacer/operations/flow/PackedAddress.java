package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import inet.ipaddr.ipv4.IPv4Address;
import inet.ipaddr.ipv6.IPv6Address;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A record's address as plain bits; an IPv4 address has them in {@code low}. Making an {@link IPAddress} of each
 * would take as long as reading the record, so the spellings that collectors print are parsed here.
 */
record PackedAddress(boolean ipv6, long high, long low) {
    private static final int GROUPS = 8;
    private static final long IPV4_MAPPED = 0xffff;
    private static final String MAPPED = "::ffff:";

    static PackedAddress of(IPAddress address) {
        BigInteger value = address.getValue();
        return new PackedAddress(address.isIPv6(), value.shiftRight(Long.SIZE).longValue(), value.longValue());
    }

    /** What {@link Addresses#address} makes of a text. */
    static @Nullable PackedAddress parse(CharSequence text) {
        PackedAddress usual = dottedQuad(text, isMapped(text) ? MAPPED.length() : 0);
        usual = usual == null ? hexGroups(text) : usual;
        if (usual != null) {
            return usual;
        }
        IPAddress unusual = Addresses.address(text.toString());
        return unusual == null ? null : of(unusual);
    }

    private static boolean isMapped(CharSequence text) {
        int at = 0;
        while (at < MAPPED.length() && at < text.length() && text.charAt(at) == MAPPED.charAt(at)) {
            at++;
        }
        return at == MAPPED.length();
    }

    private static @Nullable PackedAddress dottedQuad(CharSequence text, int from) {
        long bits = 0;
        int octets = 0;
        for (int at = from; at <= text.length(); at++, octets++) {
            int start = at;
            int octet = 0;
            for (; at < text.length() && text.charAt(at) != '.'; at++) {
                int digit = text.charAt(at) - '0';
                if (digit < 0 || digit > 9 || (octet == 0 && at > start) || at - start == 3) {
                    return null;
                }
                octet = 10 * octet + digit;
            }
            if (at == start || octet > 255) {
                return null;
            }
            bits = (bits << Byte.SIZE) | octet;
        }
        return octets == 4 ? new PackedAddress(false, 0, bits) : null;
    }

    private static @Nullable PackedAddress hexGroups(CharSequence text) {
        int gap = text.length() - 2;
        while (gap >= 0 && (text.charAt(gap) != ':' || text.charAt(gap + 1) != ':')) {
            gap--;
        }
        var groups = new int[GROUPS];
        int before = readGroups(text, 0, gap < 0 ? text.length() : gap, groups, 0);
        int count = (gap < 0 || before < 0) ? before : readGroups(text, gap + 2, text.length(), groups, before);
        if (count < 0 || (gap < 0) != (count == GROUPS)) {
            return null;
        }
        var halves = new long[2];
        for (int i = 0; i < count; i++) {
            int position = i < before ? i : i + GROUPS - count;
            halves[position / 4] |= (long) groups[i] << (Short.SIZE * (3 - position % 4));
        }
        boolean mapped = halves[0] == 0 && (halves[1] >>> Integer.SIZE) == IPV4_MAPPED;
        return mapped ? null : new PackedAddress(true, halves[0], halves[1]);
    }

    /** Appends the groups between two positions to those found, and returns the new count, or -1. */
    private static int readGroups(CharSequence text, int from, int to, int[] groups, int found) {
        int count = found;
        for (int at = from; at <= to && from < to; at++, count++) {
            int start = at;
            int group = 0;
            for (; at < to && text.charAt(at) != ':'; at++) {
                int digit = text.charAt(at) < 128 ? Character.digit(text.charAt(at), 16) : -1;
                if (digit < 0 || at - start == 4) {
                    return -1;
                }
                group = 16 * group + digit;
            }
            if (at == start || count == GROUPS) {
                return -1;
            }
            groups[count] = group;
        }
        return count;
    }

    boolean isZero() {
        return high == 0 && low == 0;
    }

    @Override
    public String toString() {
        return (ipv6 ? new IPv6Address(high, low) : new IPv4Address((int) low)).toCanonicalString();
    }
}

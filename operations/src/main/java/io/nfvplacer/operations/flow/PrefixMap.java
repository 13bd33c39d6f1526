package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import inet.ipaddr.format.util.DualIPv4v6AssociativeTries;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Longest-prefix match by binary search. The match changes only where a prefix starts or ends, so the trie is asked
 * once for each such range, and not for each record.
 */
final class PrefixMap<V> {
    private final Ranges<V> ipv4;
    private final Ranges<V> ipv6;

    PrefixMap(Map<IPAddress, V> byBlock) {
        var trie = new DualIPv4v6AssociativeTries<V>();
        byBlock.forEach(trie::put);
        ipv4 = new Ranges<>(byBlock.keySet().stream().filter(IPAddress::isIPv4).toList(), trie);
        ipv6 = new Ranges<>(byBlock.keySet().stream().filter(IPAddress::isIPv6).toList(), trie);
    }

    /** The value of the longest prefix that holds an address. */
    @Nullable
    V find(PackedAddress address) {
        return (address.ipv6() ? ipv6 : ipv4).find(address);
    }

    /** The first address of each range of one family, in rising order, and its match. */
    private static final class Ranges<V> {
        private final long[] highs;
        private final long[] lows;
        private final List<@Nullable V> matches = new ArrayList<>();

        Ranges(Collection<IPAddress> blocks, DualIPv4v6AssociativeTries<V> trie) {
            SortedSet<IPAddress> starts = new TreeSet<>();
            for (IPAddress block : blocks) {
                IPAddress bare = block.withoutPrefixLength();
                starts.add(bare.getLower());
                if (!bare.includesMax()) {
                    starts.add(bare.getUpper().increment(1));
                }
            }
            highs = new long[starts.size()];
            lows = new long[starts.size()];
            for (IPAddress start : starts) {
                var packed = PackedAddress.of(start);
                highs[matches.size()] = packed.high();
                lows[matches.size()] = packed.low();
                var match = trie.longestPrefixMatchNode(start);
                matches.add(match == null ? null : match.getValue());
            }
        }

        @Nullable
        V find(PackedAddress address) {
            int first = 0;
            int last = highs.length - 1;
            while (first <= last) {
                int middle = (first + last) >>> 1;
                int order = highs[middle] == address.high()
                        ? Long.compareUnsigned(lows[middle], address.low())
                        : Long.compareUnsigned(highs[middle], address.high());
                if (order <= 0) {
                    first = middle + 1;
                } else {
                    last = middle - 1;
                }
            }
            return last < 0 ? null : matches.get(last);
        }
    }
}

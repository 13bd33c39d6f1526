package io.nfvplacer.operations.flow;

import static org.assertj.core.api.Assertions.assertThat;

import inet.ipaddr.IPAddress;
import inet.ipaddr.ipv4.IPv4Address;
import inet.ipaddr.ipv6.IPv6Address;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The fast paths for a record's destination, against the IPAddress library. */
class AddressLookupTest {
    private static final String SLIPS = "0019afFg:::..% /\u0663";

    /** Most bytes are 0 or 255, so that prefixes nest and touch, and reach both ends of the address space. */
    private static IPAddress draw(Random random) {
        var bytes = new byte[random.nextBoolean() ? 4 : 16];
        int background = random.nextBoolean() ? 0 : 255;
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (random.nextInt(4) > 0 ? background : random.nextBoolean() ? 255 : random.nextInt());
        }
        return bytes.length == 4 ? new IPv4Address(bytes) : new IPv6Address(bytes);
    }

    @Property(tries = 20_000, seed = "1")
    void aTextWithSlipsIsParsedAsTheLibraryDoes(@ForAll long seed) {
        var random = new Random(seed);
        IPAddress drawn = draw(random);
        var text = new StringBuilder(random.nextInt(4) > 0 ? drawn.toCanonicalString() : drawn.toFullString());
        for (int slips = random.nextInt(3); slips > 0; slips--) {
            int at = random.nextInt(text.length() + 1);
            String slip = random.nextBoolean() ? "" : String.valueOf(SLIPS.charAt(random.nextInt(SLIPS.length())));
            text.replace(at, at + random.nextInt(2), slip);
        }
        IPAddress expected = Addresses.address(text.toString());
        assertThat(PackedAddress.parse(text.toString()))
                .as("%s", text)
                .isEqualTo(expected == null ? null : PackedAddress.of(expected));
        assertThat(PackedAddress.of(drawn)).hasToString(drawn.toCanonicalString());
    }

    @Property(tries = 200, seed = "1")
    void theLongestPrefixMatches(@ForAll long seed) {
        var random = new Random(seed);
        List<IPAddress> blocks = Stream.generate(() -> draw(random))
                .limit(random.nextInt(30))
                .map(address -> address.toPrefixBlock(random.nextInt(address.getBitCount() + 1)))
                .distinct()
                .sorted(Comparator.comparing(Block::of))
                .toList();
        var map = new PrefixMap(blocks.stream().map(Block::of).toList());
        for (int i = 0; i < 100; i++) {
            IPAddress address = draw(random);
            assertThat(map.find(PackedAddress.of(address)))
                    .as("%s in %s", address, blocks)
                    .isEqualTo(blocks.stream()
                            .filter(block -> block.contains(address))
                            .max(Comparator.comparing(IPAddress::getPrefixLength))
                            .map(blocks::indexOf)
                            .orElse(PrefixMap.NONE));
        }
    }
}

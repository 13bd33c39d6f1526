package io.nfvplacer.operations.flow;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import inet.ipaddr.IPAddressStringParameters;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import org.jspecify.annotations.Nullable;

/** IPv4 and IPv6 addresses and prefixes, without the shorthands that would let a slip of the hand pass. */
public final class Addresses {
    private static final int LONGEST = 100;
    private static final IPAddressStringParameters STRICT = new IPAddressStringParameters.Builder()
            .allowEmpty(false)
            .allowAll(false)
            .allowPrefixOnly(false)
            .allowSingleSegment(false)
            .allow_inet_aton(false)
            .setRangeOptions(IPAddressStringParameters.RangeParameters.NO_RANGE)
            .toParams();

    private Addresses() {}

    /** The one address that a text names, or null. An IPv4 address that is mapped into IPv6 becomes IPv4. */
    static @Nullable IPAddress address(String text) {
        IPAddress address = text.indexOf('/') < 0 ? parse(text) : null;
        return address != null && address.isIPv6() && address.toIPv6().isIPv4Mapped()
                ? address.toIPv6().getEmbeddedIPv4Address()
                : address;
    }

    /** The block that a prefix or an address names. */
    public static IPAddress block(String text, Place place) {
        String plain = Spelling.plain(text).replaceAll(" ?/ ?", "/");
        boolean prefixed = plain.contains("/");
        IPAddress parsed = prefixed ? parse(plain) : address(plain);
        if (parsed == null || (prefixed && !parsed.isPrefixed())) {
            throw place.fault(Words.quote(text)
                    + " is not an address or a prefix. Write one such as 203.0.113.0/24 or 2001:db8::/48.");
        }
        return prefixed ? parsed.toPrefixBlock() : parsed.toPrefixBlock(parsed.getBitCount());
    }

    private static @Nullable IPAddress parse(String text) {
        return text.length() > LONGEST ? null : new IPAddressString(text, STRICT).getAddress();
    }
}

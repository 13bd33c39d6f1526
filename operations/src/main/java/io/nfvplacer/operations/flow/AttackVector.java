package io.nfvplacer.operations.flow;

import java.util.Locale;

/** The kinds into which traffic is split: reflectors by their UDP source port, SYN floods, fragments, or the protocol. */
public enum AttackVector {
    CHARGEN,
    CLDAP,
    DNS,
    FRAGMENT,
    GRE,
    ICMP,
    MEMCACHED,
    NTP,
    OTHER,
    SNMP,
    SSDP,
    SYN,
    TCP,
    UDP;

    /** The other bits of the header's field are flags, which some routers export with the offset. */
    private static final int OFFSET_BITS = 0x1fff;

    /** Its name in tables. */
    public String kind() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The vector of one side of a record. Notes the fields that decided it. */
    static AttackVector of(FlowRecord record, Side side, ZeroedFields zeroed) {
        int protocol = protocol(record.text(FlowField.PROTOCOL));
        zeroed.note(FlowField.PROTOCOL, protocol != 0);
        if (((int) record.optional(FlowField.FRAGMENT_OFFSET).number() & OFFSET_BITS) != 0) {
            return FRAGMENT;
        }
        return switch (protocol) {
            case 17 -> ofUdp(record, side, zeroed);
            case 6 -> ofTcp(record, zeroed);
            default -> ofProtocol(protocol);
        };
    }

    /** The vector of the outer packets of a tunnel. */
    static AttackVector ofTunnel(FlowRecord record) {
        return ofProtocol(protocol(record.optional(FlowField.TUNNEL_PROTOCOL)));
    }

    private static AttackVector ofProtocol(int protocol) {
        return switch (protocol) {
            case 1, 58 -> ICMP;
            case 17 -> UDP;
            case 44 -> FRAGMENT;
            case 47 -> GRE;
            default -> OTHER;
        };
    }

    /** IANA's number, which a collector may give by name; -1 for a name that tells no vector. */
    private static int protocol(FieldText text) {
        if (text.startsWithDigit()) {
            double number = text.number();
            return Double.isNaN(number) ? -1 : (int) number;
        }
        if (text.is("udp")) {
            return 17;
        }
        return switch (text.toString().toLowerCase(Locale.ROOT)) {
            case "icmp", "icmp6", "icmpv6", "ipv6-icmp" -> 1;
            case "tcp" -> 6;
            case "ipv6-frag", "frag6" -> 44;
            case "gre" -> 47;
            case "" -> 0;
            default -> -1;
        };
    }

    private static AttackVector ofUdp(FlowRecord record, Side side, ZeroedFields zeroed) {
        if (side == Side.REVERSE && !record.has(side.sourcePort)) {
            return UDP;
        }
        int port = (int) record.number(side.sourcePort);
        zeroed.note(FlowField.SOURCE_PORT, port != 0);
        return switch (port) {
            // Only a datagram's first fragment has the ports, so routers export the others with port 0.
            case 0 -> record.isAggregatedByNfdump() ? UDP : FRAGMENT;
            case 19 -> CHARGEN;
            case 53 -> DNS;
            case 123 -> NTP;
            case 161 -> SNMP;
            case 389 -> CLDAP;
            case 1900 -> SSDP;
            case 11211 -> MEMCACHED;
            default -> UDP;
        };
    }

    private static AttackVector ofTcp(FlowRecord record, ZeroedFields zeroed) {
        int flags = TcpFlags.parse(record.text(FlowField.TCP_FLAGS));
        zeroed.note(FlowField.TCP_FLAGS, flags != 0);
        if (flags == 0
                && record.optional(FlowField.SOURCE_PORT).number() == 0
                && record.optional(FlowField.DESTINATION_PORT).number() == 0
                && !record.isAggregatedByNfdump()) {
            return FRAGMENT;
        }
        return (flags & (TcpFlags.SYN | TcpFlags.ACK)) == TcpFlags.SYN ? SYN : TCP;
    }

    /**
     * Whether a record of the vector {@link #TCP} may be a SYN flood after all. A collector that merges the flows of many
     * sources ORs their flags, so one honest ACK hides any number of bare SYNs.
     */
    static boolean mayHideSynFlood(FlowRecord record) {
        boolean merged = record.format() == FlowFormat.PMACCT
                ? !record.has(FlowField.SOURCE)
                        && record.optional(FlowField.PACKETS).number() != 1
                : record.isAggregatedByNfdump();
        return merged && (TcpFlags.parse(record.optional(FlowField.TCP_FLAGS)) & TcpFlags.SYN) != 0;
    }
}

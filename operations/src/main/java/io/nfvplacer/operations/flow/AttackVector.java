package io.nfvplacer.operations.flow;

import java.util.Locale;

/** The kinds into which traffic is split: reflectors by their UDP source port, SYN floods, and else the protocol. */
enum AttackVector {
    CHARGEN,
    CLDAP,
    DNS,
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

    private static final int SYN_BIT = 0x02;
    private static final int ACK_BIT = 0x10;

    String kind() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The vector of a record. Notes the fields that decided it. */
    static AttackVector of(FlowRecord record, ZeroedFields zeroed) {
        int protocol = protocol(record);
        zeroed.note(FlowField.PROTOCOL, protocol != 0);
        return switch (protocol) {
            case 17 -> {
                int port = (int) record.number(FlowField.SOURCE_PORT);
                zeroed.note(FlowField.SOURCE_PORT, port != 0);
                yield ofUdp(port);
            }
            case 6 -> {
                String flags = record.text(FlowField.TCP_FLAGS);
                zeroed.note(FlowField.TCP_FLAGS, flags.chars().anyMatch(flag -> flag != '.' && flag != '0'));
                yield isBareSyn(flags) ? SYN : TCP;
            }
            case 1, 58 -> ICMP;
            case 47 -> GRE;
            default -> OTHER;
        };
    }

    /** IANA's number, which a collector may give by name; -1 for a name that tells no vector. */
    private static int protocol(FlowRecord record) {
        String text = record.text(FlowField.PROTOCOL);
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "icmp", "icmp6", "icmpv6", "ipv6-icmp" -> 1;
            case "tcp" -> 6;
            case "udp" -> 17;
            case "gre" -> 47;
            case "" -> 0;
            default -> {
                double number = Character.isDigit(text.charAt(0)) ? FlowRecord.parse(text) : Double.NaN;
                yield Double.isNaN(number) ? -1 : (int) number;
            }
        };
    }

    private static AttackVector ofUdp(int sourcePort) {
        return switch (sourcePort) {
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

    /** nfdump writes flags as letters, such as {@code ...A..S.}, and the others as a number. */
    private static boolean isBareSyn(String flags) {
        if (!flags.isEmpty() && Character.isDigit(flags.charAt(0))) {
            return ((int) FlowRecord.parse(flags) & (SYN_BIT | ACK_BIT)) == SYN_BIT;
        }
        return flags.contains("S") && !flags.contains("A");
    }
}

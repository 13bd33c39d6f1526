package io.nfvplacer.operations.rules;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.operations.flow.AttackVector;
import io.nfvplacer.operations.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The packets of each kind that {@code placer attacks --kinds} measures, as nftables expressions. */
public final class KindMatch {
    private KindMatch() {}

    /**
     * The expressions of which a packet of this kind matches one; none for a kind that is not known. A fragment is of no
     * other kind, so its expressions are to be tried first.
     */
    public static List<String> of(String kind) {
        return vector(kind).map(KindMatch::of).orElse(List.of());
    }

    /** What is wrong with a kind that is not known, and the remedy. */
    public static String unknown(String kind) {
        return "it is not known which packets are of the kind " + Words.quote(kind) + ". Use the kinds that placer"
                + " attacks measures: "
                + Names.list(
                        Stream.of(AttackVector.values()).map(AttackVector::kind).toList()) + ".";
    }

    static Optional<AttackVector> vector(String kind) {
        return Stream.of(AttackVector.values())
                .filter(vector -> vector.kind().equals(Spelling.key(kind)))
                .findFirst();
    }

    static List<String> of(AttackVector vector) {
        return switch (vector) {
            case FRAGMENT ->
                List.of(
                        "ip frag-off & 0x1fff != 0",
                        "frag frag-off != 0",
                        "udp sport 0",
                        "tcp sport 0 tcp dport 0 tcp flags == 0x0");
            case CHARGEN -> List.of("udp sport 19");
            case DNS -> List.of("udp sport 53");
            case NTP -> List.of("udp sport 123");
            case SNMP -> List.of("udp sport 161");
            case CLDAP -> List.of("udp sport 389");
            case SSDP -> List.of("udp sport 1900");
            case MEMCACHED -> List.of("udp sport 11211");
            case UDP -> List.of("udp sport != { 19, 53, 123, 161, 389, 1900, 11211 }");
            case SYN -> List.of("tcp flags & (syn | ack) == syn");
            case TCP -> List.of("tcp flags & (syn | ack) != syn");
            case ICMP -> List.of("meta l4proto { 1, 58 }");
            case GRE -> List.of("meta l4proto 47");
            case OTHER -> List.of("meta l4proto != { 1, 6, 17, 47, 58 }");
        };
    }
}

package io.nfvplacer.operations.flow;

import io.nfvplacer.Attack;
import io.nfvplacer.io.table.FormulaEscape;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.operations.flow.Destinations.Destination;
import io.nfvplacer.operations.flow.PrefixTable.Target;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The traffic of one attack: from an ingress node, to the victims of one node and priority, of one vector. */
final class AttackSum {
    private final long number;
    private final String source;
    private final Target target;
    private final AttackVector vector;
    private final IntStream.Builder destinations = IntStream.builder();
    private double bytes;

    private AttackSum(long number, String source, Target target, AttackVector vector) {
        this.number = number;
        this.source = source;
        this.target = target;
        this.vector = vector;
    }

    /** The attacks on the victims, in the order of their numbers. */
    static List<AttackSum> of(TrafficMatrix matrix, Destinations all, Victims victims) {
        Map<Long, AttackSum> byNumber = new HashMap<>();
        matrix.forEach(false, (key, sum) -> {
            Destination destination = all.all().get(TrafficMatrix.destination(key));
            if (victims.contains(destination.index())) {
                AttackSum attack = byNumber.computeIfAbsent(
                        matrix.attack(key),
                        number -> new AttackSum(
                                number,
                                matrix.source(key),
                                all.targets().get(destination.target()),
                                TrafficMatrix.vector(key)));
                InputLimit.ATTACKS.check(byNumber.size(), () -> Place.of("the flow records"));
                attack.bytes += sum;
                attack.destinations.add(destination.index());
            }
        });
        return byNumber.values().stream()
                .sorted(Comparator.comparingLong(AttackSum::number))
                .toList();
    }

    /** Its number in the {@link TrafficMatrix}. */
    long number() {
        return number;
    }

    String source() {
        return source;
    }

    Target target() {
        return target;
    }

    /** The indices of the victims that it has sent traffic to, in rising order. It can be asked once. */
    int[] takeDestinations() {
        return destinations.build().sorted().toArray();
    }

    double bytes() {
        return bytes;
    }

    /** The attack, with an id such as {@code oslo>bern/dns/p1} that says what it is, and so never changes. */
    Attack toAttack(double volume, boolean withKind) {
        Attack attack = Attack.of(source, target.node(), volume);
        String id = encode(source) + ">" + encode(target.node());
        if (withKind) {
            attack = attack.withKind(vector.kind());
            id += "/" + vector.kind();
        }
        if (target.priority().isPresent()) {
            attack = attack.withPriority(target.priority().getAsInt());
            id += "/p" + target.priority().getAsInt();
        }
        return attack.withId(id);
    }

    /** Percent-encodes what would let two attacks share an id, or make the id look like a formula. */
    private static String encode(String node) {
        String name = node.replace("%", "%25").replace(">", "%3E").replace("/", "%2F");
        if (FormulaEscape.escape(name).equals(name)) {
            return name;
        }
        byte[] first = name.substring(0, 1).getBytes(StandardCharsets.UTF_8);
        return HexFormat.of().withPrefix("%").withUpperCase().formatHex(first) + name.substring(1);
    }
}

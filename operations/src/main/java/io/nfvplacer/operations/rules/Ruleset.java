package io.nfvplacer.operations.rules;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.operations.flow.AttackVector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one node's policers as an nftables script. Names from users' files appear only in comments. Single use. */
public final class Ruleset {
    /**
     * The most Mbps in one limit. The kernel prices a packet in whole nanoseconds, so a faster limit lets too many small
     * packets conform, and one past 147 Gbps overflows.
     */
    private static final double LARGEST_LIMIT = 10_000;

    private static final double LARGEST_RATE = 1e8;
    /** So that the largest packet can conform to the smallest rate. */
    private static final int BURST_BYTES = 65_535;
    /** Before connection tracking joins fragments, at -400, and spends memory on the flood. */
    private static final int HOOK_PRIORITY = -450;

    private static final String ANY_KIND = "any_kind";

    private final List<Policer> policers;
    private final Marking marking;
    private final StringBuilder script = new StringBuilder();
    /** The verdict for each prefix: of the classes that have a kind, and of those that have none. */
    private final Map<AttackVector, Map<String, String>> byKind = new EnumMap<>(AttackVector.class);

    private final Map<String, String> anyKind = new LinkedHashMap<>();

    private Ruleset(List<Policer> policers, Marking marking) {
        this.policers = policers;
        this.marking = marking;
    }

    /** A script that replaces the whole table in one transaction. */
    public static String of(String node, List<Policer> policers, Marking marking) {
        var ruleset = new Ruleset(policers, marking);
        ruleset.script
                .append("# The policers of " + Words.quote(node) + ", by NFV Placer. Load them with nft -f.\n")
                .append("table inet nfvplacer\ndelete table inet nfvplacer\ntable inet nfvplacer {\n");
        ruleset.chains();
        return ruleset.script.append("}\n").toString();
    }

    private void chains() {
        List<String> divert = new ArrayList<>(List.of("meta mark set " + marking.mark()));
        divert.addAll(inBothFamilies("IP dscp set " + marking.dscp()));
        divert.add("accept");
        chain("to_filters", "Marks a packet for this node's filters, and as filtered for all later nodes.", divert);
        for (int i = 0; i < policers.size(); i++) {
            policer("policer_" + (i + 1), policers.get(i));
        }
        chain(ANY_KIND, "Finds a packet's policer by its destination.", lookups(anyKind));
        byKind.forEach((vector, verdicts) -> {
            List<String> rules = lookups(verdicts);
            rules.add("goto " + ANY_KIND);
            chain(chainOf(vector), "The same for one kind.", rules);
        });
        chain("prerouting", "Trusts no mark from outside, and lets filtered traffic skip the policers.", prerouting());
    }

    private void policer(String name, Policer policer) {
        Optional<String> kind = policer.traffic().kind();
        Map<String, String> verdicts = kind.map(this::verdicts).orElse(anyKind);
        for (String prefix : policer.prefixes()) {
            verdicts.put(prefix, "goto " + name);
            policer.exceptKinds().forEach(other -> verdicts(other).putIfAbsent(prefix, "accept"));
        }
        String about = Words.number(policer.rate()) + " Mbps to "
                + policer.traffic().victim()
                + kind.map(known -> ", of the kind " + Words.quote(known)).orElse("") + ".";
        chain(name, about, limits(policer));
    }

    private Map<String, String> verdicts(String kind) {
        AttackVector vector =
                KindMatch.vector(kind).orElseThrow(() -> new InvalidInputException("", KindMatch.unknown(kind)));
        return byKind.computeIfAbsent(vector, first -> new LinkedHashMap<>());
    }

    /** What does not conform to one limit meets the next, so their rates add up. */
    private static List<String> limits(Policer policer) {
        if (policer.rate() > LARGEST_RATE) {
            throw new InvalidInputException(
                    "",
                    "no router can police " + Words.number(policer.rate()) + " Mbps at " + Words.quote(policer.node())
                            + ". Give volumes and filtering capacities in Mbps.");
        }
        int parts = (int) Math.ceil(policer.rate() / LARGEST_LIMIT);
        long bytes = (long) Math.ceil(Math.rint(policer.rate() * 1e6) / Byte.SIZE / parts);
        String limit = "limit rate " + bytes + " bytes/second burst " + BURST_BYTES + " bytes";
        if (policer.packetRate().isPresent()) {
            // A limit in bytes has a second's worth of burst by itself. One in packets would have five packets.
            long packets = (long) Math.ceil((double) policer.packetRate().getAsLong() / parts);
            limit += " limit rate " + packets + "/second burst " + packets + " packets";
        }
        List<String> rules = new ArrayList<>(Collections.nCopies(parts, limit + " counter goto to_filters"));
        rules.add("counter accept");
        return rules;
    }

    private List<String> prerouting() {
        List<String> rules = new ArrayList<>();
        rules.add("type filter hook prerouting priority " + HOOK_PRIORITY + "; policy accept;");
        rules.add("meta mark " + marking.mark() + " meta mark set 0");
        rules.addAll(inBothFamilies("iifgroup " + marking.insideGroup() + " IP dscp " + marking.dscp() + " accept"));
        rules.addAll(inBothFamilies("IP dscp " + marking.dscp() + " counter IP dscp set 0"));
        if (!byKind.isEmpty()) {
            Stream.concat(Stream.of(AttackVector.FRAGMENT), byKind.keySet().stream())
                    .distinct()
                    .forEach(vector ->
                            KindMatch.of(vector).forEach(match -> rules.add(match + " goto " + chainOf(vector))));
        }
        rules.add("goto " + ANY_KIND);
        return rules;
    }

    private String chainOf(AttackVector vector) {
        return byKind.containsKey(vector) ? "kind_" + vector.kind() : ANY_KIND;
    }

    private static List<String> inBothFamilies(String rule) {
        return List.of(rule.replace("IP", "ip"), rule.replace("IP", "ip6"));
    }

    private static List<String> lookups(Map<String, String> verdicts) {
        Map<String, StringJoiner> byFamily = new TreeMap<>();
        verdicts.forEach((prefix, verdict) -> byFamily.computeIfAbsent(
                        prefix.contains(":") ? "ip6" : "ip",
                        family -> new StringJoiner(",\n\t\t\t", family + " daddr vmap {\n\t\t\t", "\n\t\t}"))
                .add(prefix + " : " + verdict));
        return byFamily.values().stream().map(String::valueOf).collect(Collectors.toCollection(ArrayList::new));
    }

    private void chain(String name, String comment, List<String> rules) {
        script.append("\t# ").append(comment).append("\n\tchain ").append(name).append(" {\n");
        rules.forEach(rule -> script.append("\t\t").append(rule).append('\n'));
        script.append("\t}\n");
    }
}

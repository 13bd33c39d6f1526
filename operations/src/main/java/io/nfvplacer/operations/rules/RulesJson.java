package io.nfvplacer.operations.rules;

import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.json.JsonOutput;
import io.nfvplacer.io.json.Shape;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.operations.flow.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** The JSON form of policers. */
public final class RulesJson {
    private static final Shape DOCUMENT = Shape.of("a file of rules", "version rules", "");
    private static final Shape RULE =
            Shape.of("a rule", "node victim prefixes rate", "priority kind match exceptKinds packetRate types");

    private final JsonInput in;
    /** Each prefix as nftables is to see it, by how it was written. */
    private final Map<String, String> prefixes = new HashMap<>();

    private RulesJson(JsonInput in) {
        this.in = in;
    }

    /** The whole document. */
    public static String write(List<Policer> policers) {
        return JsonOutput.document(out -> out.count("version", 1).objects("rules", policers, RulesJson::write));
    }

    private static void write(JsonOutput out, Policer policer) {
        Victim victim = policer.traffic().victim();
        out.text("node", policer.node()).text("victim", victim.node());
        victim.priority().ifPresent(priority -> out.count("priority", priority));
        out.texts("prefixes", policer.prefixes());
        policer.traffic().kind().ifPresent(kind -> out.text("kind", kind).texts("match", KindMatch.of(kind)));
        if (!policer.exceptKinds().isEmpty()) {
            out.texts("exceptKinds", policer.exceptKinds());
        }
        out.number("rate", policer.rate());
        policer.packetRate().ifPresent(packets -> out.count("packetRate", packets));
        if (!policer.types().isEmpty()) {
            out.object("types", () -> policer.types().forEach(out::number));
        }
    }

    /** Reads a whole document. */
    public static List<Policer> read(Text text) {
        return JsonInput.read(text, in -> {
            var reader = new RulesJson(in);
            List<Policer> policers = new ArrayList<>();
            in.object(DOCUMENT, key -> {
                if (key.equals("version")) {
                    in.version();
                } else {
                    policers.addAll(in.list(reader::policer));
                }
            });
            return List.copyOf(policers);
        });
    }

    private Policer policer() {
        var rule = new Object() {
            String node = "";
            String victim = "";
            OptionalInt priority = OptionalInt.empty();
            Optional<String> kind = Optional.empty();
            List<String> exceptKinds = List.of();
            List<String> prefixes = List.of();
            double rate;
            OptionalLong packetRate = OptionalLong.empty();
            Map<String, Double> types = Map.of();
        };
        in.object(RULE, key -> {
            switch (key) {
                case "node" -> rule.node = in.id();
                case "victim" -> rule.victim = in.id();
                case "priority" -> rule.priority = OptionalInt.of(in.priority());
                case "kind" -> rule.kind = Optional.of(in.id());
                case "exceptKinds" -> rule.exceptKinds = List.copyOf(in.list(in::id));
                case "prefixes" -> rule.prefixes = List.copyOf(in.list(InputLimit.ENTRIES, this::prefix));
                case "rate" -> rule.rate = in.amount();
                case "packetRate" -> rule.packetRate = OptionalLong.of(in.count());
                case "types" -> rule.types = Collections.unmodifiableMap(in.map(InputLimit.TYPES, in::amount));
                // The match follows from the kind, so no text of this file can get into a ruleset.
                default -> in.skip();
            }
        });
        var traffic = new TrafficClass(new Victim(rule.victim, rule.priority), rule.kind);
        return new Policer(rule.node, traffic, rule.exceptKinds, rule.prefixes, rule.rate, rule.packetRate, rule.types);
    }

    private String prefix() {
        return prefixes.computeIfAbsent(
                in.text(), text -> Block.parse(text, in.place()).toString());
    }
}

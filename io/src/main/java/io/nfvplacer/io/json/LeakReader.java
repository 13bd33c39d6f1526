package io.nfvplacer.io.json;

import io.nfvplacer.AttackLeak;
import io.nfvplacer.FloodedLink;
import io.nfvplacer.PriorityLeak;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the parts of a solution that say what harm is left: the leaks of priorities and attacks, and flooded links. */
final class LeakReader {
    private static final Shape PRIORITY =
            Shape.of("a priority's leak", "volume leak", "priority bound proven bottleneck");
    private static final Shape ATTACK = Shape.of("an attack's leak", "attack leak", "failed");
    private static final Shape LINK = Shape.of("a flooded link", "from to bandwidth volume", "explanation");

    private LeakReader() {}

    static PriorityLeak priority(JsonInput in) {
        var read = new Object() {
            OptionalInt priority = OptionalInt.empty();
            double volume;
            double leak;
            double bound;
            boolean proven;
            List<String> bottleneck = List.of();
        };
        in.object(PRIORITY, key -> {
            switch (key) {
                case "priority" -> read.priority = OptionalInt.of(in.priority());
                case "volume" -> read.volume = in.amount();
                case "leak" -> read.leak = in.amount();
                case "bound" -> read.bound = in.amount();
                case "proven" -> read.proven = in.flag();
                default -> read.bottleneck = in.list(in::id);
            }
        });
        return new PriorityLeak(read.priority, read.volume, read.leak, read.bound, read.proven, read.bottleneck);
    }

    static AttackLeak attack(JsonInput in) {
        var read = new Object() {
            String attack = "";
            double leak;
            Optional<String> failed = Optional.empty();
        };
        in.object(ATTACK, key -> {
            switch (key) {
                case "attack" -> read.attack = in.id();
                case "leak" -> read.leak = in.amount();
                default -> read.failed = Optional.of(in.id());
            }
        });
        return new AttackLeak(read.attack, read.leak, read.failed);
    }

    static FloodedLink floodedLink(JsonInput in) {
        var read = new Object() {
            String from = "";
            String to = "";
            double bandwidth;
            double volume;
            String explanation = "";
        };
        in.object(LINK, key -> {
            switch (key) {
                case "from" -> read.from = in.id();
                case "to" -> read.to = in.id();
                case "bandwidth" -> read.bandwidth = in.amount();
                case "volume" -> read.volume = in.amount();
                default -> read.explanation = in.text();
            }
        });
        return new FloodedLink(read.from, read.to, read.bandwidth, read.volume, read.explanation);
    }
}

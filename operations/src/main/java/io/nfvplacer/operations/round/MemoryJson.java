package io.nfvplacer.operations.round;

import io.nfvplacer.Attack;
import io.nfvplacer.Filtering;
import io.nfvplacer.Placement;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.json.JsonOutput;
import io.nfvplacer.io.json.Shape;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.operations.rollout.Counts;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** The JSON form of a defence's state. Its last member is a checksum, since a changed digit could stop filters. */
public final class MemoryJson {
    private static final String CHECKSUM = "checksum";
    private static final Shape STATE = Shape.of(
            "a state", "version rounds time latest behind attacks wanted planned shares asked steered checksum", "");
    private static final Shape ATTACK = Shape.of("an attack", "id source target samples", "kind priority");
    private static final Shape SAMPLE = Shape.of("a sample", "age volume prefixes", "");
    private static final Shape WISH = Shape.of("a plan's filters", "age filters", "");
    private static final Shape FILTERS = Shape.of("a number of filters", "node type count", "");
    private static final Shape SHARE = Shape.of("a share", "attack node capacity", "");

    private final JsonInput in;
    private String checksum = "";

    private MemoryJson(JsonInput in) {
        this.in = in;
    }

    /** The whole document. */
    public static String write(Memory memory) {
        String blank = JsonOutput.document(out -> out.count("version", 1)
                .count("rounds", memory.rounds)
                .text("time", memory.clock.time().toString())
                .text("latest", memory.clock.latest().toString())
                .number("behind", memory.clock.behind())
                .objects("attacks", memory.envelope.held(), MemoryJson::write)
                .objects(
                        "wanted",
                        memory.wanted.wishes(),
                        (wish, one) -> wish.number("age", one.age())
                                .objects("filters", one.filters().entries(), MemoryJson::write))
                .objects("planned", memory.planned.entries(), MemoryJson::write)
                .objects("shares", memory.shares, MemoryJson::write)
                .objects("asked", memory.asked.entries(), MemoryJson::write)
                .objects("steered", memory.steered, MemoryJson::write)
                .text(CHECKSUM, ""));
        int inside = blank.lastIndexOf('"');
        return blank.substring(0, inside) + checksum(blank) + blank.substring(inside);
    }

    private static void write(JsonOutput out, HeldAttack held) {
        Attack attack = held.attack();
        out.text("id", attack.id()).text("source", attack.source()).text("target", attack.target());
        attack.kind().ifPresent(kind -> out.text("kind", kind));
        attack.priority().ifPresent(priority -> out.count("priority", priority));
        out.objects(
                "samples",
                held.samples(),
                (sample, one) -> sample.number("age", one.age())
                        .number("volume", one.volume())
                        .texts("prefixes", one.prefixes()));
    }

    private static void write(JsonOutput out, Placement entry) {
        out.text("node", entry.node()).text("type", entry.type()).count("count", entry.count());
    }

    private static void write(JsonOutput out, Filtering share) {
        out.text("attack", share.attack()).text("node", share.node()).number("capacity", share.capacity());
    }

    /** The CRC-32 of all that stands before the checksum's key, whatever its line ends. */
    private static String checksum(String document) {
        var sum = new CRC32();
        sum.update(document.substring(0, Math.max(0, document.lastIndexOf('"' + CHECKSUM + '"')))
                .replace("\r", "")
                .getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /** Reads a whole document. */
    public static Memory read(Content content) {
        Text text = Text.unicode(content);
        return JsonInput.read(text, in -> {
            var reader = new MemoryJson(in);
            Memory memory = reader.memory();
            if (!reader.checksum.equals(checksum(text.reader().lines().collect(Collectors.joining("\n"))))) {
                throw Place.of(content.name()).fault("its checksum is wrong, so it was changed after it was written.");
            }
            return memory;
        });
    }

    private Memory memory() {
        var state = new Object() {
            long rounds;
            Instant time = Instant.EPOCH;
            Instant latest = Instant.EPOCH;
            double behind;
            List<Optional<HeldAttack>> attacks = List.of();
            List<WantedFilters.Wish> wanted = List.of();
            Counts planned = Counts.NONE;
            List<Filtering> shares = List.of();
            Counts asked = Counts.NONE;
            List<Filtering> steered = List.of();
        };
        in.object(STATE, key -> {
            switch (key) {
                case "version" -> in.version();
                case "rounds" -> state.rounds = in.count();
                case "time" -> state.time = instant();
                case "latest" -> state.latest = instant();
                case "behind" -> state.behind = in.amount();
                case "attacks" -> state.attacks = in.list(InputLimit.ATTACKS, this::attack);
                case "wanted" -> state.wanted = in.list(this::wish);
                case "planned" -> state.planned = counts();
                case "shares" -> state.shares = in.list(this::share);
                case "asked" -> state.asked = counts();
                case "steered" -> state.steered = in.list(this::share);
                default -> checksum = in.text();
            }
        });
        return new Memory(
                state.rounds,
                new RoundClock(state.time, state.latest, state.behind, 0),
                new Envelope(state.attacks.stream().flatMap(Optional::stream).toList()),
                new WantedFilters(List.copyOf(state.wanted)),
                state.planned,
                state.shares,
                state.asked,
                state.steered);
    }

    private Instant instant() {
        String text = in.text();
        try {
            return Instant.parse(text);
        } catch (DateTimeException malformed) {
            throw in.place().fault(Words.quote(text) + " is not a time.");
        }
    }

    private Optional<HeldAttack> attack() {
        Map<String, String> names = new HashMap<>();
        List<Integer> priority = new ArrayList<>();
        List<HeldAttack.Sample> samples = new ArrayList<>();
        in.object(ATTACK, key -> {
            switch (key) {
                case "priority" -> priority.add(in.priority());
                case "samples" -> samples.addAll(in.list(this::sample));
                default -> names.put(key, in.id());
            }
        });
        Attack attack =
                Attack.of(member(names, "source"), member(names, "target"), 0).withId(member(names, "id"));
        attack = names.containsKey("kind") ? attack.withKind(member(names, "kind")) : attack;
        return HeldAttack.of(priority.isEmpty() ? attack : attack.withPriority(priority.get(0)), samples);
    }

    private HeldAttack.Sample sample() {
        Map<String, Double> numbers = new HashMap<>();
        List<String> prefixes = new ArrayList<>();
        in.object(SAMPLE, key -> {
            if (key.equals("prefixes")) {
                in.elements(() -> prefixes.add(in.text()));
            } else {
                numbers.put(key, in.amount());
            }
        });
        return new HeldAttack.Sample(member(numbers, "age"), member(numbers, "volume"), prefixes);
    }

    private WantedFilters.Wish wish() {
        var wish = new Object() {
            double age;
            Counts filters = Counts.NONE;
        };
        in.object(WISH, key -> {
            if (key.equals("age")) {
                wish.age = in.amount();
            } else {
                wish.filters = counts();
            }
        });
        return new WantedFilters.Wish(wish.age, wish.filters);
    }

    private Counts counts() {
        return Counts.of(in.list(() -> {
            Map<String, String> names = new HashMap<>();
            long[] count = {0};
            in.object(FILTERS, key -> {
                if (key.equals("count")) {
                    count[0] = in.count();
                } else {
                    names.put(key, in.id());
                }
            });
            return new Placement(member(names, "node"), member(names, "type"), count[0]);
        }));
    }

    private Filtering share() {
        Map<String, String> names = new HashMap<>();
        double[] capacity = {0};
        in.object(SHARE, key -> {
            if (key.equals("capacity")) {
                capacity[0] = in.amount();
            } else {
                names.put(key, in.id());
            }
        });
        return new Filtering(member(names, "attack"), member(names, "node"), capacity[0]);
    }

    /** A member that the object's shape requires. */
    private static <T> T member(Map<String, T> members, String key) {
        return Objects.requireNonNull(members.get(key));
    }
}

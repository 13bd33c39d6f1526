package io.nfvplacer.io.json;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads an instance, version 1. */
public final class InstanceReader {
    private static final Shape INSTANCE = Shape.of(
            "an instance",
            "nodes links nfvTypes attacks",
            "version name directed filterAtSource filterAtTarget groups $schema");
    private static final Shape NODE =
            Shape.of("a node", "id", "resources forwardingCapacity installed down label latitude longitude");
    private static final Shape LINK = Shape.of("a link", "from to", "bandwidth");
    private static final Shape TYPE =
            Shape.of("an NFV type", "id filteringCapacity cost", "resources costAt handles limit");
    private static final Shape ATTACK = Shape.of("an attack", "source target volume", "id kind scenario priority");

    private final JsonInput in;
    private final Instance.Builder instance = Instance.builder();
    private final Map<String, IntStream.Builder> lines = new HashMap<>();

    private int groupsLine;

    private InstanceReader(JsonInput in) {
        this.in = in;
    }

    /** Reads and checks the instance in a file. */
    public static Instance read(Text text) {
        String head = text.head(100).strip();
        if (!head.isEmpty() && "{[/".indexOf(head.charAt(0)) < 0) {
            throw Place.of(text.name())
                    .fault(
                            "this is not JSON, which starts with {. Make an instance of a topology or a table with placer import.");
        }
        InstanceReader reader = JsonInput.read(text, in -> new InstanceReader(in).document());
        try {
            return reader.instance.build();
        } catch (InvalidInputException fault) {
            throw text.line(reader.lineOf(fault.place())).at(fault.place()).fault(fault.detail());
        }
    }

    private InstanceReader document() {
        in.object(INSTANCE, key -> {
            switch (key) {
                case "version" -> in.version();
                case "name" -> instance.name(in.text());
                case "directed" -> instance.directed(in.flag());
                case "filterAtSource" -> instance.filterAtSource(in.flag());
                case "filterAtTarget" -> instance.filterAtTarget(in.flag());
                case "nodes" -> instance.nodes(items(key, InputLimit.NODES, this::node));
                case "links" -> instance.links(items(key, InputLimit.LINKS, this::link));
                case "nfvTypes" -> instance.nfvTypes(items(key, InputLimit.TYPES, this::type));
                case "groups" -> groups();
                case "attacks" -> instance.attacks(items(key, InputLimit.ATTACKS, this::attack));
                default -> in.skip();
            }
        });
        return this;
    }

    private void groups() {
        groupsLine = in.line().line();
        long[] members = {0};
        instance.groups(in.map(
                InputLimit.NODES,
                () -> in.list(InputLimit.NODES, () -> {
                    InputLimit.ENTRIES.check(++members[0], in::place);
                    return in.id();
                })));
    }

    private <T> List<T> items(String list, InputLimit limit, Supplier<T> item) {
        IntStream.Builder starts = IntStream.builder();
        lines.put(list, starts);
        return in.list(limit, () -> {
            starts.add(in.line().line());
            return item.get();
        });
    }

    /** The line on which the item of a place such as {@code attacks[2].source} starts. */
    private int lineOf(String place) {
        if (place.startsWith("groups")) {
            return groupsLine;
        }
        Matcher item = Pattern.compile("(\\w+)\\[(\\d+)]").matcher(place);
        IntStream.Builder starts = item.lookingAt() ? lines.get(item.group(1)) : null;
        return starts == null ? 0 : starts.build().toArray()[Integer.parseInt(item.group(2))];
    }

    private Node node() {
        var read = new Object() {
            String id = "";
            Map<String, Double> resources = Map.of();
            Map<String, Long> installed = Map.of();
            Map<String, Long> down = Map.of();
            OptionalDouble forwarding = OptionalDouble.empty();
            Optional<String> label = Optional.empty();
            double latitude = Double.NaN;
            double longitude = Double.NaN;
        };
        in.object(NODE, key -> {
            switch (key) {
                case "id" -> read.id = in.id();
                case "resources" -> read.resources = in.map(InputLimit.RESOURCE_NAMES, in::amount);
                case "installed" -> read.installed = in.map(InputLimit.TYPES, in::count);
                case "down" -> read.down = in.map(InputLimit.TYPES, in::count);
                case "forwardingCapacity" -> read.forwarding = OptionalDouble.of(in.amount());
                case "label" -> read.label = Optional.of(in.text());
                case "latitude" -> read.latitude = in.number();
                default -> read.longitude = in.number();
            }
        });
        if (Double.isNaN(read.latitude) != Double.isNaN(read.longitude)) {
            throw in.place().fault("it has only one of latitude and longitude. Give both, or neither.");
        }
        Node node = Node.of(read.id).withResources(read.resources);
        node = read.installed.isEmpty() ? node : node.withInstalled(read.installed);
        node = read.down.isEmpty() ? node : node.withDown(read.down);
        node = read.forwarding.isPresent() ? node.withForwardingCapacity(read.forwarding.getAsDouble()) : node;
        node = read.label.isPresent() ? node.withLabel(read.label.get()) : node;
        return Double.isNaN(read.latitude) ? node : node.withCoordinates(read.latitude, read.longitude);
    }

    private Link link() {
        var read = new Object() {
            String from = "";
            String to = "";
            double bandwidth = Double.NaN;
        };
        in.object(LINK, key -> {
            switch (key) {
                case "from" -> read.from = in.id();
                case "to" -> read.to = in.id();
                default -> read.bandwidth = in.amount();
            }
        });
        Link link = Link.of(read.from, read.to);
        return Double.isNaN(read.bandwidth) ? link : link.withBandwidth(read.bandwidth);
    }

    private NfvType type() {
        var read = new Object() {
            String id = "";
            double capacity;
            double cost;
            Map<String, Double> resources = Map.of();
            Map<String, Double> costAt = Map.of();
            Optional<List<String>> handles = Optional.empty();
            Optional<Long> limit = Optional.empty();
        };
        in.object(TYPE, key -> {
            switch (key) {
                case "id" -> read.id = in.id();
                case "filteringCapacity" -> read.capacity = in.amount();
                case "cost" -> read.cost = in.amount();
                case "resources" -> read.resources = in.map(InputLimit.RESOURCE_NAMES, in::amount);
                case "costAt" -> read.costAt = in.map(InputLimit.NODES, in::amount);
                case "limit" -> read.limit = Optional.of(in.count());
                default -> read.handles = Optional.of(in.list(in::id));
            }
        });
        NfvType type = NfvType.of(read.id, read.capacity, read.cost)
                .withResources(read.resources)
                .withCostsAt(read.costAt);
        type = read.limit.map(type::withLimit).orElse(type);
        return read.handles.map(type::withHandles).orElse(type);
    }

    private Attack attack() {
        var read = new Object() {
            String id = "";
            String source = "";
            String target = "";
            double volume;
            Optional<String> kind = Optional.empty();
            Optional<String> scenario = Optional.empty();
            Optional<Integer> priority = Optional.empty();
        };
        in.object(ATTACK, key -> {
            switch (key) {
                case "id" -> read.id = in.text();
                case "source" -> read.source = in.id();
                case "target" -> read.target = in.id();
                case "volume" -> read.volume = in.amount();
                case "scenario" -> read.scenario = Optional.of(in.id());
                case "priority" -> read.priority = Optional.of(in.priority());
                default -> read.kind = Optional.of(in.id());
            }
        });
        Attack attack = Attack.of(read.source, read.target, read.volume).withId(read.id);
        attack = read.scenario.map(attack::withScenario).orElse(attack);
        attack = read.priority.map(attack::withPriority).orElse(attack);
        return read.kind.map(attack::withKind).orElse(attack);
    }
}

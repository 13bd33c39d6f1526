package io.nfvplacer.io.topology;

import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Degrees;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.number.Measure;
import io.nfvplacer.io.number.Placeholder;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Warnings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a graph file says of one node or link. All formats share these names, in any letter case. */
final class Attributes {
    private static final List<String> LABEL = List.of("label", "name", "nodelabel");
    private static final List<String> LATITUDE = List.of("latitude", "lat");
    private static final List<String> LONGITUDE = List.of("longitude", "lon", "lng", "long");
    private static final List<String> BANDWIDTH = List.of("bandwidth", "capacity", "bw", "linkspeed", "speed");
    private static final List<String> RESOURCES = List.of("cpu", "memory");
    private static final List<String> OTHERS = List.of(
            "id",
            "source",
            "target",
            "from",
            "to",
            "directed",
            "pos",
            "x",
            "y",
            "linkspeedraw",
            "linkspeedunits",
            "forwardingcapacity");
    private static final Set<String> WANTED = Stream.of(LABEL, LATITUDE, LONGITUDE, BANDWIDTH, RESOURCES, OTHERS)
            .flatMap(List::stream)
            .collect(Collectors.toSet());

    private record Entry(Heading heading, String value) {}

    private final Place place;
    private final Warnings warnings;
    private final Map<String, Entry> entries = new HashMap<>();

    Attributes(Place place, Warnings warnings) {
        this.place = place;
        this.warnings = warnings;
    }

    /** Makes headings of attribute names, remembering the few that a file repeats. */
    static Function<String, Heading> headings() {
        Map<String, Heading> known = new HashMap<>();
        return name -> known.size() < InputLimit.COLUMNS.most() || known.containsKey(name)
                ? known.computeIfAbsent(name, Heading::of)
                : new Heading(name, name, Spelling.key(name), "");
    }

    static boolean wants(Heading heading) {
        return WANTED.contains(heading.key());
    }

    /** Reads true or false in the ways that graph files write them. */
    static boolean flag(String value, Place place) {
        return switch (Spelling.fold(value)) {
            case "1", "1.0", "true", "yes", "directed" -> true;
            case "0", "0.0", "false", "no", "undirected" -> false;
            default -> throw place.fault(Words.quote(value) + " is not a direction. Write true or false.");
        };
    }

    Place place() {
        return place;
    }

    /** Records an attribute, if it is of use. */
    void put(Heading heading, String text) {
        String value = Spelling.tidy(text);
        if (value.isEmpty() || !wants(heading)) {
            return;
        }
        Entry earlier = entries.get(heading.key());
        if (earlier == null || heading.text().equals(heading.key())) {
            entries.put(heading.key(), new Entry(heading, value));
        }
        if (earlier != null && heading.key().equals("pos")) {
            // GML writes a list by repeating its key.
            entries.put("pos", earlier.value.contains(",") ? earlier : new Entry(heading, earlier.value + "," + value));
        } else if (earlier != null && earlier.heading.equals(heading) && !earlier.value.equals(value)) {
            throw place.at(heading.text()).fault("it is given twice. Remove one, or close the entry before it.");
        }
    }

    /** Records a default, which an attribute that is already there overrules. */
    void putDefault(Heading heading, String text) {
        if (!entries.containsKey(heading.key())) {
            put(heading, text);
        }
    }

    /** The value of the first of these keys that is present, or the empty string. */
    String text(String... keys) {
        return first(List.of(keys)).map(Entry::value).orElse("");
    }

    Node node(String id) {
        Node node = Node.of(id);
        node = first(LABEL).map(Entry::value).map(node::withLabel).orElse(node);
        for (String resource : RESOURCES) {
            Optional<Entry> entry = known(List.of(resource));
            // In an inventory, "cpu" may as well name a make of processor.
            if (entry.flatMap(found -> Figure.parse(found.value)).isPresent()) {
                node = node.withResource(resource, amount(entry.get(), Measure.RESOURCE, ""));
            } else if (entry.isPresent()) {
                warnings.add(place.at(resource), "a value of " + resource + " is not a number, and is not used.");
            }
        }
        OptionalDouble forwarding = limit(known(List.of("forwardingcapacity")), "");
        return located(forwarding.isPresent() ? node.withForwardingCapacity(forwarding.getAsDouble()) : node);
    }

    private Node located(Node node) {
        Optional<Entry> latitude = known(LATITUDE);
        Optional<Entry> longitude = known(LONGITUDE);
        if (latitude.isPresent() && longitude.isPresent()) {
            return node.withCoordinates(degrees(latitude.get()), degrees(longitude.get()));
        }
        if (latitude.isPresent() || longitude.isPresent()) {
            warnings.add(place, "the node has only one of latitude and longitude, which is not used.");
        }
        String[] pos = text("pos").replaceAll("[\\[\\]()!]", " ").strip().split("[\\s,]+", -1);
        return pos.length < 2
                ? node
                : pair(pos[0], pos[1])
                        .map(xy -> node.withCoordinates(xy[1], xy[0]))
                        .orElse(node);
    }

    Optional<double[]> drawingPosition() {
        return pair(text("x"), text("y"));
    }

    OptionalDouble bandwidth() {
        Optional<Entry> raw = known(List.of("linkspeedraw"));
        String unit = text("linkspeedunits");
        return raw.isPresent()
                ? limit(raw, "bit/s")
                : limit(known(BANDWIDTH), unit.length() == 1 ? unit + "bit/s" : unit);
    }

    Optional<Boolean> directed() {
        return first(List.of("directed")).map(entry -> flag(entry.value, place));
    }

    private OptionalDouble limit(Optional<Entry> entry, String defaultUnit) {
        return entry.isEmpty() || Placeholder.isUnlimited(entry.get().value)
                ? OptionalDouble.empty()
                : OptionalDouble.of(amount(entry.get(), Measure.TRAFFIC, defaultUnit));
    }

    private double amount(Entry entry, Measure measure, String defaultUnit) {
        Place at = place.at(entry.heading.text());
        Figure figure = Figure.parse(entry.value)
                .filter(found -> !found.isAmbiguous() || entry.value.contains("."))
                .orElseThrow(
                        () -> at.fault(Words.quote(entry.value) + " is not a clear number. Write one such as 1200.5."));
        String unit = figure.unit().isEmpty() ? entry.heading.unit() : figure.unit();
        return measure.convert(figure.ungrouped(), unit.isEmpty() ? defaultUnit : unit, at, warnings);
    }

    private double degrees(Entry entry) {
        return Degrees.read(entry.value, place.at(entry.heading.text()));
    }

    private static Optional<double[]> pair(String x, String y) {
        double[] xy = Stream.of(x, y)
                .flatMap(value -> Figure.parse(value).stream())
                .mapToDouble(figure -> figure.ungrouped().doubleValue())
                .filter(Double::isFinite)
                .toArray();
        return xy.length == 2 ? Optional.of(xy) : Optional.empty();
    }

    private Optional<Entry> first(List<String> keys) {
        for (String key : keys) {
            if (entries.containsKey(key)) {
                return Optional.of(entries.get(key));
            }
        }
        return Optional.empty();
    }

    /** Like {@link #first}, but igraph's NaN and its like count as absent. */
    private Optional<Entry> known(List<String> keys) {
        return first(keys).filter(entry -> !Placeholder.isUnknown(entry.value));
    }
}

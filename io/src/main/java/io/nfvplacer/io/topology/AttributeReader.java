package io.nfvplacer.io.topology;

import io.nfvplacer.Node;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Degrees;
import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.number.LineRate;
import io.nfvplacer.io.number.Measure;
import io.nfvplacer.io.number.Placeholder;
import io.nfvplacer.io.number.Unit;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.io.topology.Attributes.Attribute;
import io.nfvplacer.io.topology.Attributes.Position;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes nodes and bandwidths of the attributes that all graph formats share, and reports the figures it passes over. */
final class AttributeReader {
    private static final List<String> LABEL = List.of("label", "name", "nodelabel");
    private static final List<String> LATITUDE = List.of("latitude", "lat");
    private static final List<String> LONGITUDE = List.of("longitude", "lon", "lng", "long");
    private static final List<String> RESOURCES = List.of("cpu", "memory");
    private static final List<String> FORWARDING = List.of("forwardingcapacity");
    private static final List<String> BANDWIDTH = List.of("bandwidth", "capacity", "bw", "linkspeed", "speed");
    private static final List<String> UNIT = Stream.concat(BANDWIDTH.stream(), Stream.of(""))
            .flatMap(key -> Stream.of(key + "unit", key + "units"))
            .toList();

    /** What drawing tools, the Topology Zoo and TopoHub write everywhere, and what never bears on a plan. */
    private static final String DECORATION =
            "id key index suid sharedname description type x y z r g b color width" + " height size opacity selected ";

    private static final Set<String> EXPECTED_OF_NODES = keys(
            DECORATION + "pos value parent gid isgroup internal hyperedge doubted geocodeid",
            List.of(LABEL, LATITUDE, LONGITUDE, RESOURCES, FORWARDING));
    private static final Set<String> EXPECTED_OF_LINKS = keys(
            DECORATION + "source target from to directed name edgeid dist linkspeedraw linklabel linknote linktype",
            List.of(BANDWIDTH));
    private static final int MOST_LISTED = 12;

    /** A limit on traffic. One without a unit is still in the unit of its graph, which may come later in the file. */
    record Bandwidth(OptionalDouble value, boolean unitless) {
        static final Bandwidth UNLIMITED = new Bandwidth(OptionalDouble.empty(), false);
    }

    private final Dialect dialect;
    private final Warnings warnings;
    private final Optional<String> chosen;
    private final List<String> bandwidthKeys;
    private final Set<String> unusedOfNodes = new LinkedHashSet<>();
    private final Set<String> unusedOfLinks = new LinkedHashSet<>();
    private boolean chosenMissing;
    private boolean chosenFound;

    AttributeReader(Dialect dialect, Optional<String> bandwidthName) {
        this.dialect = dialect;
        warnings = dialect.warnings();
        chosen = bandwidthName;
        bandwidthKeys = chosen.map(name -> List.of(Heading.of(name).key())).orElse(BANDWIDTH);
    }

    private static Set<String> keys(String words, List<List<String>> lists) {
        return Stream.concat(Stream.of(words.split(" ")), lists.stream().flatMap(List::stream))
                .collect(Collectors.toSet());
    }

    /** Whether an attribute of this name is read, and so is worth parsing even if it is a list. */
    static boolean reads(Heading heading) {
        return EXPECTED_OF_NODES.contains(heading.key()) || EXPECTED_OF_LINKS.contains(heading.key());
    }

    /** The unit of bandwidths that a link or a graph states, or the empty string. A plain "unit" may be kilometres. */
    static String unit(Attributes owner) {
        return owner.first(UNIT)
                .filter(unit -> !unit.heading().key().startsWith("unit")
                        || Unit.traffic(unit.value()).isPresent())
                .map(unit -> unit.value().length() == 1 ? unit.value() + "bit/s" : unit.value())
                .orElse("");
    }

    Node node(String id, Attributes attributes) {
        Node node = Node.of(id);
        node = attributes
                .first(LABEL)
                .map(Attribute::value)
                .map(node::withLabel)
                .orElse(node);
        for (String resource : RESOURCES) {
            Optional<Attribute> amount = known(attributes, List.of(resource));
            // In an inventory, "cpu" may as well name a make of processor.
            if (amount.flatMap(found -> Figure.parse(found.value())).isPresent()) {
                node = node.withResource(resource, amount(attributes, amount.get(), Measure.RESOURCE, ""));
            } else if (amount.isPresent()) {
                warnings.add(
                        attributes.place(amount.get()),
                        "a value of " + resource + " is not a number, and is not used.");
            }
        }
        boolean limited = attributes.first(FORWARDING).isPresent();
        noteUnused(attributes, EXPECTED_OF_NODES, unusedOfNodes, limited ? "" : "forwardingCapacity");
        return located(node, attributes);
    }

    Bandwidth forwardingCapacity(Attributes node) {
        return limit(node, known(node, FORWARDING), "");
    }

    Bandwidth bandwidth(Attributes link) {
        chosenFound |= link.first(bandwidthKeys).isPresent();
        chosenMissing = chosen.isPresent() && !chosenFound;
        Optional<Attribute> raw = chosen.isEmpty() || bandwidthKeys.contains("linkspeedraw")
                ? known(link, List.of("linkspeedraw"))
                : Optional.empty();
        Bandwidth bandwidth =
                raw.isPresent() ? limit(link, raw, "bit/s") : limit(link, known(link, bandwidthKeys), unit(link));
        if (chosen.isEmpty()) {
            noteUnused(link, EXPECTED_OF_LINKS, unusedOfLinks, bandwidth.value.isEmpty() ? "bandwidth" : "");
        }
        return bandwidth;
    }

    /** Says what the whole file held that was not used. */
    void report(Place file) {
        if (chosenMissing) {
            throw file.fault("no link has the attribute " + Words.quote(chosen.orElseThrow())
                    + ". Correct --bandwidth-column, or leave it out.");
        }
        if (!unusedOfNodes.isEmpty()) {
            warnings.add(
                    file,
                    "these attributes of nodes are not used: " + String.join(", ", unusedOfNodes)
                            + ". Resources other than cpu and memory go in a node table (--nodes).");
        }
        if (!unusedOfLinks.isEmpty()) {
            warnings.add(
                    file,
                    "these attributes of links are not used: " + String.join(", ", unusedOfLinks)
                            + ". If one is the bandwidth, name it with --bandwidth-column.");
        }
    }

    /** A near miss of a missing limit is refused, so that it cannot turn into "unlimited". */
    private void noteUnused(Attributes owner, Set<String> expected, Set<String> unused, String missingLimit) {
        for (Attribute attribute : owner.all()) {
            Heading heading = attribute.heading();
            if (expected.contains(heading.key()) || !isAmount(attribute.value())) {
                continue;
            }
            String guess = missingLimit.isEmpty() ? "" : Suggestion.orElse(heading.key(), List.of(missingLimit), "");
            if (!guess.isEmpty()) {
                throw owner.place(attribute).fault("no such attribute is known. " + guess + " If not, rename it.");
            }
            if (unused.size() < MOST_LISTED) {
                unused.add(Words.quote(heading.text()));
            }
        }
    }

    private static boolean isAmount(String value) {
        return Figure.parse(value)
                        .filter(figure -> figure.unit().isEmpty()
                                || Unit.resource(figure.unit()).isPresent())
                        .isPresent()
                || LineRate.isKnown(value);
    }

    private Node located(Node node, Attributes attributes) {
        Optional<Attribute> latitude = known(attributes, LATITUDE);
        Optional<Attribute> longitude = known(attributes, LONGITUDE);
        if (latitude.isPresent() && longitude.isPresent()) {
            OptionalDouble north = Degrees.parse(latitude.get().value());
            OptionalDouble east = Degrees.parse(longitude.get().value());
            if (north.isPresent() && east.isPresent()) {
                return node.withCoordinates(north.getAsDouble(), east.getAsDouble());
            }
            warnings.add(attributes.place(), "the node's coordinates are not decimal degrees, and are not used.");
        } else if (latitude.isPresent() || longitude.isPresent()) {
            warnings.add(attributes.place(), "the node has only one of latitude and longitude, which is not used.");
        }
        if (attributes.text("pos").isEmpty()) {
            return node;
        }
        String[] pos =
                attributes.text("pos").replaceAll("[\\[\\]()!]", " ").strip().split("[\\s,]+", -1);
        return pos.length < 2
                ? node
                : Position.of(pos[0], pos[1])
                        .map(position -> node.withCoordinates(position.y(), position.x()))
                        .orElse(node);
    }

    private Bandwidth limit(Attributes owner, Optional<Attribute> attribute, String defaultUnit) {
        if (attribute.isEmpty() || Placeholder.isUnlimited(attribute.get().value())) {
            return Bandwidth.UNLIMITED;
        }
        Attribute limit = attribute.get();
        if (LineRate.isName(limit.value())) {
            return new Bandwidth(LineRate.limit(limit.value(), owner.place(limit), warnings), false);
        }
        boolean unitless = defaultUnit.isEmpty()
                && limit.heading().unit().isEmpty()
                && Figure.parse(limit.value()).orElseThrow().unit().isEmpty();
        return new Bandwidth(OptionalDouble.of(amount(owner, limit, Measure.TRAFFIC, defaultUnit)), unitless);
    }

    private double amount(Attributes owner, Attribute attribute, Measure measure, String defaultUnit) {
        Place place = owner.place(attribute);
        Figure figure = Figure.parse(attribute.value()).orElseThrow();
        BigDecimal value = figure.ungrouped();
        // Programs write these files, so a point is a decimal point.
        if (figure.isAmbiguous() && !attribute.value().contains(".")) {
            value = dialect.decimalMark()
                    .flatMap(figure::value)
                    .orElseThrow(() -> place.fault(Words.quote(attribute.value())
                            + " is not a clear number. Write one such as 1200.5, or give --decimal-mark."));
        }
        String unit = figure.unit().isEmpty() ? attribute.heading().unit() : figure.unit();
        return measure.convert(value, unit.isEmpty() ? defaultUnit : unit, place, warnings);
    }

    /** The first of these attributes, if it has one value; igraph's NaN and its like count as absent. */
    private Optional<Attribute> known(Attributes owner, List<String> keys) {
        Optional<Attribute> found = owner.first(keys).filter(attribute -> !Placeholder.isUnknown(attribute.value()));
        if (found.isPresent() && found.get().repeated()) {
            warnings.add(owner.place(found.get()), "an attribute with several values is not used. Keep one.");
            return Optional.empty();
        }
        return found;
    }
}

package io.nfvplacer.io.topology;

import io.nfvplacer.io.number.Figure;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a graph file says of one node, link or graph. Names are compared as {@link Spelling#key} reduces them. */
final class Attributes {
    /** NetworkX starts a list of one element with this, in GML. */
    private static final String LIST_MARK = "_networkx_list_start";

    /** An attribute; if it is repeated with different values, the first of them. */
    record Attribute(Heading heading, String value, boolean repeated) {}

    /** A place in a plane whose y points up. */
    record Position(double x, double y) {
        static Optional<Position> of(String x, String y) {
            return number(x).flatMap(east -> number(y).map(north -> new Position(east, north)));
        }

        Position flipped() {
            return new Position(x, 0 - y);
        }

        private static Optional<Double> number(String text) {
            return Figure.parse(text)
                    .map(figure -> figure.ungrouped().doubleValue())
                    .filter(Double::isFinite);
        }
    }

    private final Place place;
    private final Map<String, Attribute> entries = new LinkedHashMap<>();
    private Optional<Position> drawn = Optional.empty();

    Attributes(Place place) {
        this.place = place;
    }

    /** Makes headings of attribute names, remembering the few that a file repeats. */
    static Function<String, Heading> headings() {
        Map<String, Heading> known = new HashMap<>();
        return name -> known.size() < InputLimit.COLUMNS.most() || known.containsKey(name)
                ? known.computeIfAbsent(name, Heading::of)
                : new Heading(name, name, Spelling.key(name), "");
    }

    Place place() {
        return place;
    }

    Place place(Attribute attribute) {
        return place.at(attribute.heading.text());
    }

    void put(Heading heading, String text) {
        String value = Spelling.tidy(text);
        if (value.isEmpty() || value.equals(LIST_MARK)) {
            return;
        }
        Attribute earlier = entries.get(heading.key());
        // GML writes a list by repeating its key.
        if (earlier != null && heading.key().equals("pos")) {
            String pair = earlier.value.contains(",") ? earlier.value : earlier.value + "," + value;
            entries.put("pos", new Attribute(heading, pair, false));
        } else if (earlier != null && earlier.heading.equals(heading)) {
            boolean repeated = earlier.repeated || !earlier.value.equals(value);
            entries.put(heading.key(), new Attribute(heading, earlier.value, repeated));
        } else if (earlier == null || heading.text().equals(heading.key())) {
            entries.put(heading.key(), new Attribute(heading, value, false));
        }
        InputLimit.COLUMNS.check(entries.size(), () -> place);
    }

    /** Records a default, which an attribute that is already there overrules. */
    void putDefault(Heading heading, String text) {
        if (!entries.containsKey(heading.key())) {
            put(heading, text);
        }
    }

    /** Records where a drawing shows the node; the first position stands. */
    void drawAt(Optional<Position> position) {
        drawn = drawn.or(() -> position);
    }

    /** The position in a drawing, or else the attributes x and y. */
    Optional<Position> position() {
        return Position.of(text("x"), text("y")).or(() -> drawn);
    }

    Collection<Attribute> all() {
        return entries.values();
    }

    /** The first of these keys that is present. */
    Optional<Attribute> first(List<String> keys) {
        for (String key : keys) {
            if (entries.containsKey(key)) {
                return Optional.of(entries.get(key));
            }
        }
        return Optional.empty();
    }

    /** The value of the first of these keys that is present, or the empty string. */
    String text(String... keys) {
        return first(List.of(keys)).map(Attribute::value).orElse("");
    }

    /** Like {@link #text}, for a value that identifies a node and so cannot be a list. */
    String id(String... keys) {
        first(List.of(keys)).filter(Attribute::repeated).ifPresent(twice -> {
            throw place(twice).fault("it is given twice. Remove one, or close the entry before it.");
        });
        return text(keys);
    }
}

package io.nfvplacer.io.topology;

import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The {@code topology-data.json} of a deployed containerlab. Older releases have no {@code endpoints} around a link's ends. */
final class ContainerlabJson {
    private final JsonInput in;
    private final TopologyBuilder builder;
    private final Function<String, Heading> headings = Attributes.headings();
    private final Attributes graph;

    private ContainerlabJson(JsonInput in, TopologyBuilder builder, Attributes graph) {
        this.in = in;
        this.builder = builder;
        this.graph = graph;
    }

    /** The nodes are read first, wherever they stand: they tell whether an end called "host" is in the lab. */
    static void read(Text text, TopologyBuilder builder) {
        var graph = new Attributes(Place.of(text.name()));
        JsonInput.read(text, in -> new ContainerlabJson(in, builder, graph).document(Set.of("name", "nodes")));
        JsonInput.read(text, in -> new ContainerlabJson(in, builder, graph).document(Set.of("links")));
        builder.describe(graph);
        builder.list(TopologyBuilder.Listing.EACH_CABLE);
    }

    private ContainerlabJson document(Set<String> wanted) {
        in.members(key -> {
            switch (wanted.contains(key) && !in.isNull() ? key : "") {
                case "name" -> graph.put(headings.apply(key), in.text());
                case "nodes" -> in.members(this::node);
                case "links" -> in.elements(this::link);
                default -> in.skip();
            }
        });
        return this;
    }

    private void node(String name) {
        builder.node(Spelling.tidy(name), new Attributes(in.line()));
        in.skip();
    }

    private void link() {
        var link = new Attributes(in.place());
        Map<String, String> ends = new TreeMap<>();
        in.members(key -> {
            if (key.equals("endpoints")) {
                in.members(side -> end(side, ends));
            } else if (key.equals("vars") && in.isObject()) {
                in.members(name -> variable(name, link));
            } else {
                end(key, ends);
            }
        });
        if (ends.isEmpty()) {
            throw link.place()
                    .fault("a containerlab link has the endpoints \"a\" and \"z\", each with its \"node\". Add them.");
        }
        Containerlab.link(List.copyOf(ends.values()), link, builder);
    }

    private void end(String side, Map<String, String> ends) {
        if (!side.equals("a") && !side.equals("z")) {
            in.skip();
            return;
        }
        ends.put(side, "");
        in.members(key -> {
            if (key.equals("node")) {
                ends.put(side, Spelling.tidy(in.text()));
            } else {
                in.skip();
            }
        });
    }

    private void variable(String name, Attributes link) {
        if (in.isObject() || in.isList() || in.isNull()) {
            in.skip();
        } else {
            link.put(headings.apply(name), in.literal());
        }
    }
}

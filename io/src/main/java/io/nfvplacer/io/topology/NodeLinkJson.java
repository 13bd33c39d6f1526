package io.nfvplacer.io.topology;

import io.nfvplacer.io.json.JsonInput;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The node-link JSON of NetworkX and D3. */
final class NodeLinkJson implements TopologyFormat {
    private static final Pattern START = Pattern.compile("(?:(?://|```).*+\\s*+)?(?:\\{|\\[\\s*+[\\[{\\]])");
    private static final Pattern WHOLE = Pattern.compile("(-?\\d+)\\.0+");
    private static final int LONGEST_TUPLE = 8;

    /** Whether the JSON is one of our own instances. */
    static boolean isInstance(Text text) {
        Set<String> keys = new HashSet<>();
        return JsonInput.read(text, in -> {
            in.members(key -> {
                keys.add(key);
                in.skip();
            });
            return keys.contains("nfvTypes");
        });
    }

    @Override
    public boolean recognises(String head) {
        return START.matcher(head).lookingAt();
    }

    @Override
    public void read(Text text, Dialect dialect, TopologyBuilder builder) {
        Function<String, Heading> headings = Attributes.headings();
        Set<String> keys = new HashSet<>();
        JsonInput.read(text, in -> {
            in.members(key -> {
                keys.add(key);
                member(key, in, headings, builder);
            });
            return builder;
        });
        if (!keys.contains("nodes") || !(keys.contains("links") || keys.contains("edges"))) {
            throw Place.of(text.name())
                    .fault("node-link JSON needs the lists \"nodes\" and \"links\" or \"edges\". In NetworkX, write it"
                            + " with node_link_data.");
        }
        // NetworkX 1 and D3 refer to nodes by position.
        builder.resolvePositions();
    }

    private static void member(String key, JsonInput in, Function<String, Heading> headings, TopologyBuilder builder) {
        switch (key) {
            case "nodes" ->
                in.elements(() -> {
                    Attributes node = attributes(in, headings, builder);
                    builder.node(node.text("id", "name", "label"), node);
                });
            case "links", "edges" ->
                in.elements(() -> {
                    Attributes link = attributes(in, headings, builder);
                    builder.link(link.text("source", "from"), link.text("target", "to"), link);
                });
            case "directed" -> builder.directed(!in.isNull() && Attributes.flag(in.literal(), in.place()));
            case "graph" -> {
                if (in.isObject()) {
                    builder.name(attributes(in, headings, builder).text("name", "label"));
                } else {
                    in.skip();
                }
            }
            default -> in.skip();
        }
    }

    private static Attributes attributes(JsonInput in, Function<String, Heading> headings, TopologyBuilder builder) {
        Attributes attributes = builder.attributes(in.place());
        Consumer<String> attribute = key -> {
            Heading heading = headings.apply(key);
            if (Attributes.wants(heading)) {
                attributes.put(heading, value(in));
            } else {
                in.skip();
            }
        };
        in.members(key -> {
            if (key.equals("resources") && in.isObject()) {
                in.members(attribute);
            } else {
                attribute.accept(key);
            }
        });
        return attributes;
    }

    /** A scalar as text, and a list as Python prints a tuple. An object says nothing. */
    private static String value(JsonInput in) {
        if (in.isList()) {
            List<String> parts = new ArrayList<>();
            in.elements(() -> {
                if (parts.size() < LONGEST_TUPLE && !in.isList()) {
                    parts.add(value(in));
                } else {
                    in.skip();
                }
            });
            return "(" + String.join(", ", parts) + ")";
        }
        if (in.isObject() || in.isNull()) {
            in.skip();
            return "";
        }
        // pandas turns the id 3 into 3.0.
        Matcher whole = WHOLE.matcher(in.literal());
        return in.isNumber() && whole.matches() ? whole.group(1) : in.literal();
    }
}

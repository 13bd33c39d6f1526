package io.nfvplacer.io.topology;

import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.number.Heading;
import io.nfvplacer.io.text.InputLimit;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Spelling;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.yaml.YamlNode;
import io.nfvplacer.io.yaml.YamlNode.Mapping;
import io.nfvplacer.io.yaml.YamlNode.Scalar;
import io.nfvplacer.io.yaml.YamlNode.Sequence;
import io.nfvplacer.io.yaml.YamlReader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A containerlab topology file, with links in the brief or the extended form. */
final class Containerlab implements TopologyFormat {
    private static final Pattern START = Pattern.compile("(?m)^[ \t]*+[\"']?topology[\"']?[ \t]*+:(?:\\s|$)");
    private static final Pattern TEMPLATE_LOGIC = Pattern.compile("\\{\\{-?\\s*+(?:range|if|with|template|block)\\b");
    private static final Pattern VARIABLE = Pattern.compile("\\{\\{|\\$[{\\w]");
    private static final String UNEXPANDED =
            "Only containerlab can fill in its templates and variables: give the topology-data.json that containerlab deploy writes.";

    /** What stands for the world outside a lab in place of a node's name. */
    private static final Set<String> OUTSIDE = Set.of("host", "mgmt-net", "macvlan", "vxlan", "vxlan-stitch", "dummy");

    @Override
    public boolean recognises(String head, Text text) {
        Matcher key = START.matcher(head);
        // A table may have such a title too.
        return key.find()
                && (head.indexOf("nodes", key.end()) >= 0 || head.indexOf("links", key.end()) >= 0)
                && head.indexOf(':', key.end()) >= 0;
    }

    @Override
    public void read(Text text, TopologyBuilder builder) {
        Place file = Place.of(text.name());
        if (TEMPLATE_LOGIC.matcher(text.head(InputLimit.YAML_CHARACTERS.most())).find()) {
            throw file.fault("this containerlab topology is a template. " + UNEXPANDED);
        }
        List<YamlNode> documents = YamlReader.documents(text, UNEXPANDED);
        if (documents.size() > 1) {
            throw documents.get(1).place().fault("a second document starts here. Keep one lab in a file.");
        }
        YamlNode lab = documents.stream()
                .filter(document -> document.get("topology")
                                .flatMap(topology -> topology.get("nodes"))
                                .orElse(null)
                        instanceof Mapping)
                .findFirst()
                .orElseThrow(
                        () -> file.fault(
                                "a containerlab topology has its nodes by name under topology.nodes. Add them, or give the links as a table with the columns from and to."));
        YamlNode topology = lab.get("topology").orElseThrow();
        ((Mapping) topology.get("nodes").orElseThrow())
                .members()
                .forEach((name, node) -> builder.node(name(name, node.place()), new Attributes(node.place())));
        Function<String, Heading> headings = Attributes.headings();
        topology.get("links")
                .map(Containerlab::elements)
                .orElse(List.of())
                .forEach(link -> link(ends(link), attributes(link, headings), builder));
        var graph = new Attributes(file);
        lab.get("name")
                .map(Containerlab::text)
                .filter(name -> !VARIABLE.matcher(name).find())
                .ifPresent(name -> graph.put(Heading.of("name"), name));
        builder.describe(graph);
        builder.list(TopologyBuilder.Listing.EACH_CABLE);
    }

    /** Adds a link of either of containerlab's formats, unless it leaves the lab. */
    static void link(List<String> ends, Attributes link, TopologyBuilder builder) {
        if (ends.size() == 1 || ends.stream().anyMatch(end -> OUTSIDE.contains(end) && !builder.has(end))) {
            builder.warnings().add(link.place(), "the link does not join two of the lab's nodes, and was skipped.");
        } else {
            builder.link(ends.get(0), ends.get(1), link);
        }
    }

    private static List<String> ends(YamlNode link) {
        Optional<YamlNode> only = link.get("endpoint");
        List<YamlNode> ends = only.map(List::of)
                .or(() -> link.get("endpoints").map(Containerlab::elements))
                .orElse(List.of());
        if (only.isEmpty() && ends.size() != 2) {
            throw link.place()
                    .fault("a containerlab link has two endpoints. Write endpoints: [\"a:eth1\", \"b:eth1\"].");
        }
        return ends.stream().map(Containerlab::end).toList();
    }

    /** An endpoint is {@code node:interface}, or a mapping of the two. */
    private static String end(YamlNode endpoint) {
        String node = endpoint instanceof Scalar brief
                ? brief.text().split(":", 2)[0]
                : text(
                        endpoint.get("node")
                                .orElseThrow(
                                        () -> endpoint.place()
                                                .fault(
                                                        "the endpoint names no node. Write it as \"a:eth1\", or give it the key node.")));
        return name(node, endpoint.place());
    }

    private static Attributes attributes(YamlNode link, Function<String, Heading> headings) {
        var attributes = new Attributes(link.place());
        for (String group : List.of("vars", "labels")) {
            if (link.get(group).orElse(null) instanceof Mapping mapping) {
                mapping.members().forEach((key, value) -> {
                    if (value instanceof Scalar scalar && !scalar.isNull()) {
                        attributes.putDefault(headings.apply(key), scalar.text());
                    }
                });
            }
        }
        return attributes;
    }

    private static String name(String name, Place place) {
        if (VARIABLE.matcher(name).find()) {
            throw place.fault("the name " + Words.quote(name) + " holds a variable. " + UNEXPANDED);
        }
        return Spelling.tidy(name);
    }

    private static String text(YamlNode node) {
        if (node instanceof Scalar scalar) {
            return scalar.text();
        }
        throw node.place().fault("containerlab has a name here. Give one.");
    }

    private static List<YamlNode> elements(YamlNode node) {
        if (node instanceof Sequence sequence) {
            return sequence.elements();
        }
        throw node.place().fault("containerlab has a list here. Start each entry with a dash.");
    }
}

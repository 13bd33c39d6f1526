package io.nfvplacer.io;

import io.nfvplacer.Instance;
import java.util.stream.Collectors;

/** Writes a network in each topology format, independently of the readers. */
enum NetworkText {
    GML(
            "graph [\n",
            "node [ id \"%s\" Latitude %s Longitude %s ]\n",
            "",
            "edge [ source \"%s\" target \"%s\" bandwidth %s ]\n",
            "]\n"),
    GRAPHML(
            "<graphml><key id='a' attr.name='lat'/><key id='o' attr.name='lon'/><key id='b' attr.name='capacity'/><graph>\n",
            "<node id=\"%s\"><data key='a'>%s</data><data key='o'>%s</data></node>\n",
            "",
            "<edge source=\"%s\" target=\"%s\"><data key='b'>%s</data></edge>\n",
            "</graph></graphml>\n"),
    NODE_LINK(
            "{\"nodes\": [",
            "{\"id\": \"%s\", \"lat\": %s, \"lon\": %s}\n",
            "], \"links\": [",
            "{\"source\": \"%s\", \"target\": \"%s\", \"bandwidth\": %s}\n",
            "]}"),
    SNDLIB("NODES (\n", "\"%1$s\" ( %3$s %2$s )\n", ")\nLINKS (\n", "L ( \"%s\" \"%s\" ) %s 0 0 0 ( )\n", ")\n"),
    DOT("graph {\n", "\"%s\" [lat=\"%s\", lon=\"%s\"]\n", "", "\"%s\" -- \"%s\" [bandwidth=\"%s\"]\n", "}\n"),
    CSV("from,to,bandwidth\n", "", "", "\"%s\",\"%s\",%s\n", "");

    private final String start;
    private final String node;
    private final String middle;
    private final String link;
    private final String end;

    NetworkText(String start, String node, String middle, String link, String end) {
        this.start = start;
        this.node = node;
        this.middle = middle;
        this.link = link;
        this.end = end;
    }

    /** The text of a network whose nodes all have coordinates. A link without bandwidth gets 1000. */
    String of(Instance network) {
        var separator = Collectors.joining(this == NODE_LINK ? "," : "");
        return start
                + network.nodes().stream()
                        .map(site -> node.formatted(
                                escape(site.id()),
                                site.latitude().orElseThrow(),
                                site.longitude().orElseThrow()))
                        .collect(separator)
                + middle
                + network.links().stream()
                        .map(span -> link.formatted(
                                escape(span.from()),
                                escape(span.to()),
                                span.bandwidth().orElse(1000)))
                        .collect(separator)
                + end;
    }

    private String escape(String name) {
        return switch (this) {
            case GML, GRAPHML ->
                name.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
            case NODE_LINK, SNDLIB, DOT -> name.replace("\"", "\\\"");
            case CSV -> name.replace("\"", "\"\"");
        };
    }
}

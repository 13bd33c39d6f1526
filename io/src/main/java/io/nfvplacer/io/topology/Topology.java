package io.nfvplacer.io.topology;

import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.io.json.InstanceReader;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Text;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A network as a topology file gives it.
 *
 * @param network its nodes and links, and all the rest if the file was an instance
 * @param listsNodes whether the file lists its nodes, rather than only the ends of links
 */
public record Topology(Instance network, boolean listsNodes) {
    private static final int HEAD = 1 << 16;

    /** Reads a file of any format; the direction, if given, overrules the file's. */
    public static Topology read(Text text, Dialect dialect, TopologyOptions options) {
        Optional<Boolean> directed = options.directed();
        String head = text.head(HEAD).stripLeading();
        TopologyFormat format = TopologyFormat.ALL.stream()
                .filter(candidate -> candidate.recognises(head))
                .findFirst()
                .orElseThrow();
        if (format instanceof NodeLinkJson && NodeLinkJson.isInstance(text)) {
            Instance instance = InstanceReader.read(text);
            return new Topology(
                    directed.map(oneWay -> instance.toBuilder().directed(oneWay).build())
                            .orElse(instance),
                    true);
        }
        var builder = new TopologyBuilder(text, dialect.warnings());
        format.read(text, dialect, builder);
        return new Topology(builder.finish(directed), !(format instanceof LinkTable));
    }

    /** A link with the bandwidth, if there is one. */
    public static Link link(String from, String to, OptionalDouble bandwidth) {
        Link link = Link.of(from, to);
        return bandwidth.isPresent() ? link.withBandwidth(bandwidth.getAsDouble()) : link;
    }
}

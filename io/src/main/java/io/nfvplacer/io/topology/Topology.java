package io.nfvplacer.io.topology;

import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.io.json.InstanceReader;
import io.nfvplacer.io.number.TrafficUnits;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Place;
import io.nfvplacer.io.text.Text;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A network as a topology file gives it.
 *
 * @param network its nodes and links, and all the rest if the file was an instance
 * @param listsNodes whether the file lists its nodes, rather than only the ends of links
 * @param units how its bandwidths are written
 */
public record Topology(Instance network, boolean listsNodes, TrafficUnits units) {
    private static final int HEAD = 1 << 16;

    /** In the order in which they are tried; a table takes what is left. */
    private static final List<TopologyFormat> FORMATS = Stream.of(
                    List.of(
                            new NodeLinkJson(),
                            new SndlibXml(),
                            new GraphMl(),
                            new Dot(),
                            new Sndlib(),
                            new Gml(),
                            new Repetita(),
                            new Containerlab()),
                    UnreadFormat.ALL,
                    List.of(new NetworkxEdgeList(), new Tgf(), new LinkTable()))
            .flatMap(List::stream)
            .toList();

    /** Reads a file of any format; the options overrule what it says. */
    public static Topology read(Text text, Dialect dialect, TopologyOptions options) {
        String head = text.head(HEAD).stripLeading();
        TopologyFormat format = FORMATS.stream()
                .filter(candidate -> candidate.recognises(head, text))
                .findFirst()
                .orElseThrow();
        if (!options.endColumns().isEmpty() && !(format instanceof LinkTable)) {
            dialect.warnings()
                    .add(Place.of(text.name()), "this is no table, so --from-column and --to-column are not used.");
        }
        JsonTopology json = format instanceof NodeLinkJson ? JsonTopology.of(text) : JsonTopology.NODE_LINK;
        if (json == JsonTopology.INSTANCE) {
            Instance instance = InstanceReader.read(text);
            return new Topology(
                    options.directed()
                            .map(oneWay -> instance.toBuilder().directed(oneWay).build())
                            .orElse(instance),
                    true,
                    new TrafficUnits());
        }
        var builder = new TopologyBuilder(text, dialect, options);
        switch (json) {
            case CONTAINERLAB -> new Containerlab().read(text, builder);
            case CONTAINERLAB_EXPORT -> ContainerlabJson.read(text, builder);
            default -> format.read(text, builder);
        }
        return new Topology(builder.finish(), format.listsNodes(), builder.units());
    }

    static Link reversed(Link link) {
        return link(link.to(), link.from(), link.bandwidth());
    }

    /** A link with the bandwidth, if there is one. */
    public static Link link(String from, String to, OptionalDouble bandwidth) {
        Link link = Link.of(from, to);
        return bandwidth.isPresent() ? link.withBandwidth(bandwidth.getAsDouble()) : link;
    }
}

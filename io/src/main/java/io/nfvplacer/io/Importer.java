package io.nfvplacer.io;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.inventory.Inventory;
import io.nfvplacer.io.number.DecimalMark;
import io.nfvplacer.io.table.Dialect;
import io.nfvplacer.io.text.Content;
import io.nfvplacer.io.text.Decoder;
import io.nfvplacer.io.text.Text;
import io.nfvplacer.io.text.Warnings;
import io.nfvplacer.io.topology.Topology;
import io.nfvplacer.io.topology.TopologyOptions;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Makes an instance of a topology and an operator's tables. Immutable: each {@code with} method returns a copy.
 *
 * <p>The topology is GML, GraphML, DOT, node-link or Cytoscape JSON, SNDlib, REPETITA, containerlab, TGF, an edge list,
 * a table of links or an instance; its content tells which. Messages name the settings as the command line does:
 * {@code --encoding} is {@link #withEncoding}.
 *
 * <pre>{@code
 * Imported imported = Importer.of(Input.of(Path.of("Geant2012.gml")))
 *         .withNodes(Input.of(Path.of("nodes.csv")))
 *         .withAttacks(Input.of(Path.of("attacks.csv")))
 *         .read();
 * }</pre>
 */
public final class Importer {
    private final Content topology;
    private final Inventory tables;
    private final TopologyOptions options;
    private final Optional<Charset> encoding;
    private final Optional<DecimalMark> decimalMark;
    private final ComputeSource compute;

    private Importer(
            Content topology,
            Inventory tables,
            TopologyOptions options,
            Optional<Charset> encoding,
            Optional<DecimalMark> decimalMark,
            ComputeSource compute) {
        this.topology = topology;
        this.tables = tables;
        this.options = options;
        this.encoding = encoding;
        this.decimalMark = decimalMark;
        this.compute = compute;
    }

    /** Starts from a topology, with no tables. */
    public static Importer of(Input topology) {
        var none = new Inventory(Optional.empty(), Optional.empty(), Optional.empty());
        return new Importer(
                topology.content(),
                none,
                TopologyOptions.NONE,
                Optional.empty(),
                Optional.empty(),
                (instance, warnings) -> instance);
    }

    /** Sets the table of nodes and their resources. */
    public Importer withNodes(Input table) {
        return with(new Inventory(Optional.of(table.content()), tables.types(), tables.attacks()));
    }

    /** Sets the table of NFV types. Without one, the paper's single type is used. */
    public Importer withTypes(Input table) {
        return with(new Inventory(tables.nodes(), Optional.of(table.content()), tables.attacks()));
    }

    /** Sets the table of attacks. */
    public Importer withAttacks(Input table) {
        return with(new Inventory(tables.nodes(), tables.types(), Optional.of(table.content())));
    }

    /** Sets where the nodes' spare compute and running NFVs come from, such as a cluster. It overrules the tables. */
    public Importer withCompute(ComputeSource source) {
        return new Importer(topology, tables, options, encoding, decimalMark, source);
    }

    /** Makes every link one-way, or two-way, whatever the topology says. */
    public Importer withDirected(boolean oneWay) {
        return new Importer(topology, tables, options.withDirected(oneWay), encoding, decimalMark, compute);
    }

    /** Names the two columns of a table of links that hold a link's ends, where their headings are not recognised. */
    public Importer withEndColumns(String from, String to) {
        return new Importer(topology, tables, options.withEndColumns(from, to), encoding, decimalMark, compute);
    }

    /** Names the column of a table of links, or the attribute in a graph file, that holds a link's bandwidth. */
    public Importer withBandwidthColumn(String name) {
        return new Importer(topology, tables, options.withBandwidthColumn(name), encoding, decimalMark, compute);
    }

    /** Sets the code page of those files that are not Unicode. */
    public Importer withEncoding(Charset codePage) {
        return new Importer(topology, tables, options, Optional.of(codePage), decimalMark, compute);
    }

    /**
     * Sets the decimal mark, for cells such as {@code 1,200} that can be read in two ways.
     *
     * @param mark {@code '.'} or {@code ','}
     */
    public Importer withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InvalidInputException(
                    "decimal mark", Words.quote(String.valueOf(mark)) + " is not allowed. Give a point or a comma.");
        }
        return new Importer(
                topology,
                tables,
                options,
                encoding,
                Optional.of(mark == '.' ? DecimalMark.POINT : DecimalMark.COMMA),
                compute);
    }

    /**
     * Reads the topology and the tables.
     *
     * @throws InvalidInputException at the first fault, with its file, line and column
     */
    public Imported read() {
        var warnings = new Warnings();
        Topology network = network(warnings);
        Instance tabled = tables.layOver(network, new Decoder(encoding, warnings), new Dialect(decimalMark, warnings));
        List<String> lines = new ArrayList<>(warnings.lines());
        Instance instance = compute.equip(tabled, lines::add);
        lines.addAll(tables.doubts(network, instance));
        return new Imported(instance, lines);
    }

    /** Reads the topology alone, as a {@link Generator} needs it: no table is read and no NFV type is added. */
    public Imported readNetwork() {
        var warnings = new Warnings();
        Instance network = network(warnings).network();
        return new Imported(network, warnings.lines());
    }

    private Topology network(Warnings warnings) {
        Stream<Content> naming = Stream.concat(tables.nodes().stream(), tables.attacks().stream());
        Text text = new Decoder(encoding, warnings).decode(topology, Decoder.mentionedIn(naming));
        return Topology.read(text, new Dialect(decimalMark, warnings), options);
    }

    private Importer with(Inventory changed) {
        return new Importer(topology, changed, options, encoding, decimalMark, compute);
    }
}

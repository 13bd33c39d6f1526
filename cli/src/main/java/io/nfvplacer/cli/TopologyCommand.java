package io.nfvplacer.cli;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.Imported;
import io.nfvplacer.io.Importer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands that read a topology share: how to read it, and telling what was assumed. */
abstract class TopologyCommand extends Subcommand {
    static final String FORMATS =
            "GML, GraphML, DOT, JSON, SNDlib, REPETITA, containerlab, TGF, an edge list, a CSV of links, or an instance.";

    @Option(names = "--directed", order = 20, description = "Links are one-way, whatever the file says.")
    private boolean directed;

    @Option(names = "--undirected", order = 21, description = "Links are two-way, whatever the file says.")
    private boolean undirected;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 22,
            description = "The code page of files that are not Unicode, such as windows-1250.")
    private @Nullable Charset encoding;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            order = 23,
            description = "\".\" or \",\": settles a cell such as 1,200.")
    private @Nullable Character decimalMark;

    @Option(
            names = "--from-column",
            paramLabel = "NAME",
            order = 24,
            description = "In a CSV of links, the column with one end. Needs --to-column.")
    private @Nullable String fromColumn;

    @Option(names = "--to-column", paramLabel = "NAME", order = 25, description = "The column with the other end.")
    private @Nullable String toColumn;

    @Option(
            names = "--bandwidth-column",
            paramLabel = "NAME",
            order = 26,
            description = "The column or attribute with a link's bandwidth.")
    private @Nullable String bandwidthColumn;

    TopologyCommand(Console console) {
        super(console);
    }

    final @Nullable Charset encoding() {
        return encoding;
    }

    final Importer importer(Path topology) {
        if (directed && undirected) {
            throw new InvalidInputException("", "--directed and --undirected contradict each other. Give one of them.");
        }
        if ((fromColumn == null) != (toColumn == null)) {
            throw new InvalidInputException("", "a link has two ends. Give both --from-column and --to-column.");
        }
        Importer importer = Importer.of(input(topology));
        importer = fromColumn == null || toColumn == null ? importer : importer.withEndColumns(fromColumn, toColumn);
        importer = bandwidthColumn == null ? importer : importer.withBandwidthColumn(bandwidthColumn);
        importer = directed || undirected ? importer.withDirected(directed) : importer;
        importer = encoding == null ? importer : importer.withEncoding(encoding);
        return decimalMark == null ? importer : importer.withDecimalMark(decimalMark);
    }

    final Instance afterWarnings(Imported imported) {
        imported.warnings().forEach(console::warn);
        return imported.instance();
    }
}

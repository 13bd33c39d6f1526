package io.nfvplacer.cli;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.Importer;
import io.nfvplacer.io.InstanceJson;
import io.nfvplacer.operations.Cluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code placer import}. */
@Command(
        name = "import",
        description = "Make an instance of a topology and tables.",
        footer = "%nExample:%n  placer import net.gml --nodes nodes.csv --attacks attacks.csv -o instance.json")
final class ImportCommand extends TopologyCommand {
    static final String TYPES = "The NFV types. Default: the paper's.";

    @Parameters(paramLabel = "TOPOLOGY", description = FORMATS)
    private Path topology = Path.of("");

    @Option(names = "--nodes", paramLabel = "CSV", order = 1, description = "The nodes' resources and capacities.")
    private @Nullable Path nodes;

    @Option(names = "--types", paramLabel = "CSV", order = 2, description = TYPES)
    private @Nullable Path types;

    @Option(names = "--attacks", paramLabel = "CSV", order = 3, description = "The attacks: source, target, volume.")
    private @Nullable Path attacks;

    @Option(
            names = "--cluster",
            paramLabel = "LISTING",
            order = 4,
            description = "Spare compute and running filters, from kubectl get nodes,pods -A -o json.")
    private @Nullable Path cluster;

    @Option(names = "--site-label", paramLabel = "KEY", order = 5, description = ManifestsCommand.SITE_LABEL)
    private @Nullable String siteLabel;

    @Option(
            names = "--template",
            paramLabel = "YAML",
            order = 6,
            description = "As for manifests: count only its namespace, and the hosts that it can run on.")
    private List<Path> templates = new ArrayList<>();

    ImportCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return Stream.concat(Stream.of(topology, nodes, types, attacks, cluster), templates.stream())
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    int run() {
        Importer importer = importer(topology);
        importer = nodes == null ? importer : importer.withNodes(input(nodes));
        importer = types == null ? importer : importer.withTypes(input(types));
        importer = attacks == null ? importer : importer.withAttacks(input(attacks));
        if (cluster != null) {
            Cluster listed = this.<Cluster>read(cluster, Cluster::read, Cluster::read)
                    .withTemplates(templates.stream().map(this::input).toList());
            importer = importer.withCompute(siteLabel == null ? listed : listed.withSiteLabel(siteLabel));
        } else if (siteLabel != null) {
            throw new InvalidInputException(
                    "--site-label", "it names a label of a cluster's hosts. Give --cluster too.");
        } else if (!templates.isEmpty()) {
            throw new InvalidInputException("--template", "it chooses among a cluster's hosts. Give --cluster too.");
        }
        emit(InstanceJson.toJson(afterWarnings(importer.read())));
        return ExitCode.RESULT;
    }
}

package io.nfvplacer.cli;

import io.nfvplacer.Options;
import io.nfvplacer.io.Importer;
import io.nfvplacer.operations.Cluster;
import io.nfvplacer.operations.DefenceState;
import io.nfvplacer.operations.Defender;
import io.nfvplacer.operations.FlowImporter;
import io.nfvplacer.operations.MeasuredAttacks;
import io.nfvplacer.operations.Nftables;
import io.nfvplacer.operations.Round;
import io.nfvplacer.operations.StateFolder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code placer defend}. */
@Command(
        name = "defend",
        description = "Run one round of a live defence: flows in; manifests and rules out.",
        footer = "%n@FILE stands for the options in that file.%n%nExample:%n"
                + "  placer defend @defend.options --flows flows.json --cluster cluster.json \\%n"
                + "      --state /var/lib/nfv-placer")
final class DefendCommand extends TopologyCommand {
    /** Reading that takes longer comes out of the time limit, so that a large round still ends soon after it. */
    private static final double FREE_READING_SECONDS = 2;

    @Parameters(index = "0", paramLabel = "TOPOLOGY", description = FORMATS)
    private Path topology = Path.of("");

    /** The rest of {@code --template *.yaml}, as for manifests. */
    @Parameters(index = "1..*", hidden = true)
    private List<Path> moreTemplates = new ArrayList<>();

    @Option(
            names = "--flows",
            paramLabel = "FILE",
            arity = "1..*",
            required = true,
            order = -9,
            description = "The last window's flow records, as for attacks.")
    private List<Path> flows = new ArrayList<>();

    @Option(
            names = "--cluster",
            paramLabel = "LISTING",
            required = true,
            order = -8,
            description = "A fresh kubectl get nodes,pods -A -o json.")
    private Path cluster = Path.of("");

    @Option(
            names = "--state",
            paramLabel = "FOLDER",
            required = true,
            order = -7,
            description = "Holds what rounds remember, and in latest/ the rules, report and metrics.")
    private Path state = Path.of("");

    @Option(
            names = "--template",
            paramLabel = "YAML",
            required = true,
            order = -6,
            description = ManifestsCommand.TEMPLATE)
    private List<Path> templates = new ArrayList<>();

    @Option(names = "--types", paramLabel = "CSV", order = -5, description = ImportCommand.TYPES)
    private @Nullable Path types;

    @Option(names = "--nodes", paramLabel = "CSV", order = -4, description = "The nodes' groups and other resources.")
    private @Nullable Path nodes;

    @Mixin
    private FlowOptions measuring = new FlowOptions();

    @Option(
            names = "--hold",
            paramLabel = "SECONDS",
            order = 12,
            description = "Plan for an attack this long after it was seen. Default: 600.")
    private @Nullable Double hold;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 13,
            description = "For all solves of the round. Default: 10.")
    private double timeLimit = 10;

    @Option(
            names = "--budget",
            paramLabel = "B",
            order = 14,
            description = "The most that all running filters may cost.")
    private @Nullable Double budget;

    @Option(names = "--backend", paramLabel = "NAME", order = 15, description = SolvingCommand.BACKEND)
    private @Nullable String backend;

    @Option(
            names = "--now",
            paramLabel = "INSTANT",
            order = 16,
            description = "The time, such as 2026-12-16T05:47:00Z. Default: the clock's.")
    private @Nullable Instant now;

    @Option(names = "--site-label", paramLabel = "KEY", order = 17, description = ManifestsCommand.SITE_LABEL)
    private @Nullable String siteLabel;

    @Mixin
    private NftablesOptions marks = new NftablesOptions();

    @Option(names = "--format", paramLabel = "FORMAT", order = 80, description = ManifestsCommand.FORMAT)
    private ManifestsCommand.Syntax syntax = ManifestsCommand.Syntax.YAML;

    DefendCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return Stream.of(
                        Stream.of(topology, cluster, types, nodes, state.resolve("state.json")),
                        flows.stream(),
                        templateFiles(),
                        measuring.tables())
                .flatMap(files -> files)
                .filter(Objects::nonNull)
                .toList();
    }

    private Stream<Path> templateFiles() {
        return Stream.concat(templates.stream(), moreTemplates.stream());
    }

    @Override
    int run() {
        long start = System.nanoTime();
        Nftables nftables = marks.nftables();
        Defender defender = defender();
        FlowImporter importer = measuring.importer(this, encoding()).tolerant(true);
        try (var folder = StateFolder.open(state)) {
            DefenceState last = folder.read();
            Instant time = Objects.requireNonNullElseGet(now, Instant::now);
            Cluster listed = this.<Cluster>read(cluster, Cluster::read, Cluster::read);
            MeasuredAttacks measured = FlowOptions.measure(this, importer, flows);
            double overdue = Math.max(0, (System.nanoTime() - start) / 1e9 - FREE_READING_SECONDS);
            Defender timed = defender.withOptions(options(timeLimit - Math.min(overdue, timeLimit / 2)));
            Round round = console.descriptors().withOutputDiverted(() -> timed.round(last, measured, listed, time));
            folder.save(round, nftables);
            round.changes().forEach(console::tell);
            round.warnings().forEach(console::warn);
            SolvingCommand.warnings(List.of(), round.plan().floodedLinks()).forEach(console::warn);
            emit(syntax.of(round.manifests()));
        }
        return ExitCode.RESULT;
    }

    private Options options(double seconds) {
        Options options = Options.defaults().withTimeLimit(FlowOptions.seconds(seconds));
        options = budget == null ? options : options.withBudget(budget);
        return backend == null ? options : options.withBackend(backend);
    }

    private Defender defender() {
        Importer network = importer(topology);
        network = nodes == null ? network : network.withNodes(input(nodes));
        network = types == null ? network : network.withTypes(input(types));
        Defender defender =
                Defender.of(network, templateFiles().map(this::input).toList()).withOptions(options(timeLimit));
        defender = hold == null ? defender : defender.withHold(FlowOptions.seconds(hold));
        return siteLabel == null ? defender : defender.withSiteLabel(siteLabel);
    }
}

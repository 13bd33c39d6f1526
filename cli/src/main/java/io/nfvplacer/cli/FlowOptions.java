package io.nfvplacer.cli;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.operations.FlowImporter;
import io.nfvplacer.operations.FlowInput;
import io.nfvplacer.operations.MeasuredAttacks;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that measure attacks in flow records. */
final class FlowOptions {
    @Option(
            names = "--routers",
            paramLabel = "CSV",
            required = true,
            order = 1,
            description = "Each exporter's address, node and outward-facing interfaces.")
    private Path routers = Path.of("");

    @Option(
            names = "--prefixes",
            paramLabel = "CSV",
            required = true,
            order = 2,
            description = "Each prefix, the node behind which it lies, and maybe its priority.")
    private Path prefixes = Path.of("");

    @Option(
            names = "--window",
            paramLabel = "SECONDS",
            required = true,
            order = 3,
            description = "The time that the records cover.")
    private double window;

    @Option(
            names = "--victim",
            paramLabel = "PREFIX",
            order = 4,
            description = "An address or prefix under attack. May be repeated.")
    private List<String> victims = new ArrayList<>();

    @Option(
            names = "--above",
            paramLabel = "RATE",
            order = 5,
            description =
                    "Or: every listed prefix that receives more than this, such as 1Gbps or 500kpps. May be given once in each unit.")
    private List<String> above = new ArrayList<>();

    @Option(
            names = "--peak",
            paramLabel = "SECONDS",
            order = 6,
            description = "Take the highest rate over any such span, in place of the window's mean.")
    private @Nullable Double peak;

    @Option(
            names = "--packet-size",
            paramLabel = "BYTES",
            order = 7,
            description = "Count a packet as at least this long: 500 for a filter of 10 Gbps and 2.5 Mpps.")
    private @Nullable Integer packetSize;

    @Option(names = "--headroom", paramLabel = "FRACTION", order = 8, description = "0.25 adds 25%% to every volume.")
    private double headroom;

    @Option(
            names = "--sampling",
            paramLabel = "N",
            order = 9,
            description = "One packet in N, for unscaled records that carry no rate.")
    private @Nullable Integer sampling;

    @Option(names = "--kinds", order = 10, description = "Also split by vector: dns, ntp, syn, udp and others.")
    private boolean kinds;

    Stream<Path> tables() {
        return Stream.of(routers, prefixes);
    }

    FlowImporter importer(Subcommand command, @Nullable Charset encoding) {
        FlowImporter importer = FlowImporter.of(command.input(routers), command.input(prefixes), seconds(window))
                .headroom(headroom)
                .kinds(kinds);
        victims.forEach(importer::victim);
        above.forEach(importer::above);
        importer = peak == null ? importer : importer.peak(seconds(peak));
        importer = packetSize == null ? importer : importer.packetSize(packetSize);
        importer = sampling == null ? importer : importer.sampling(sampling);
        return encoding == null ? importer : importer.encoding(encoding);
    }

    static Duration seconds(double seconds) {
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    /** Reads the records, with progress on the terminal. */
    static MeasuredAttacks measure(Subcommand command, FlowImporter importer, List<Path> flows) {
        List<FlowInput> inputs = new ArrayList<>();
        for (Path file : flows) {
            if (!file.equals(Subcommand.STANDARD_STREAM)
                    && flows.subList(0, inputs.size()).stream().anyMatch(earlier -> Subcommand.same(earlier, file))) {
                throw new InvalidInputException(
                        file.toString(), "it is given twice, and would count twice. Give it once.");
            }
            inputs.add(command.read(file, FlowInput::of, FlowInput::of));
        }
        try (var progress = ProgressLine.start(command.console, ProgressLine.DELAY_MILLIS)) {
            return importer.listener(records -> progress.show(String.format(Locale.ROOT, "%,d records", records)))
                    .read(inputs);
        }
    }
}

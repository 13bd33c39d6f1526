package io.nfvplacer.cli;

import io.nfvplacer.operations.MeasuredAttacks;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code placer attacks}. */
@Command(
        name = "attacks",
        description = "Measure attacks in flow records, as a table for import.",
        footer = "%nExample:%n  placer attacks flows.json --routers routers.csv --prefixes prefixes.csv \\%n"
                + "      --window 60 --above 1Gbps > attacks.csv")
final class AttacksCommand extends Subcommand {
    @Parameters(
            paramLabel = "FLOWS",
            arity = "1..*",
            description = "The output of nfdump, goflow2, pmacct or Akvorado, maybe gzipped; - reads standard input.")
    private List<Path> flows = new ArrayList<>();

    @Mixin
    private FlowOptions measuring = new FlowOptions();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 11,
            description = "The code page of tables that are not Unicode.")
    private @Nullable Charset encoding;

    AttacksCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return Stream.concat(flows.stream(), measuring.tables()).toList();
    }

    @Override
    int run() {
        MeasuredAttacks measured = FlowOptions.measure(this, measuring.importer(this, encoding), flows);
        measured.summary().forEach(console::tell);
        measured.warnings().forEach(console::warn);
        emit(measured.toCsv());
        return ExitCode.RESULT;
    }
}

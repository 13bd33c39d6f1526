package io.nfvplacer.cli;

import io.nfvplacer.Method;
import io.nfvplacer.io.Mps;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code placer export}. */
@Command(
        name = "export",
        description = "Write Model 1 as MPS, for any other solver.",
        footer = "%nExample:%n  placer export examples/europe.json -o europe.mps")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "INSTANCE", description = INSTANCE)
    private Path instanceFile = Path.of("");

    @Option(names = "--method", paramLabel = "METHOD", order = 1, description = "compact (default) or exp.")
    private Method method = Method.COMPACT;

    ExportCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return List.of(instanceFile);
    }

    @Override
    int run() {
        emit(Mps.toText(readInstance(instanceFile), method));
        return ExitCode.RESULT;
    }
}

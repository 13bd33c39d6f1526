package io.nfvplacer.cli;

import io.nfvplacer.Formulation;
import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Placer;
import io.nfvplacer.io.mps.MpsWriter;
import io.nfvplacer.io.report.TopologyWarning;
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

    @Option(
            names = SolvingCommand.SURVIVE,
            paramLabel = "N",
            order = 2,
            description = "1 also states the failure of each node. Default: 0.")
    private int survive;

    ExportCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return List.of(instanceFile);
    }

    @Override
    int run() {
        Instance instance = readInstance(instanceFile);
        Formulation formulation = Placer.formulate(instance, method, survive);
        TopologyWarning.sentences(formulation.unreachable(), "The file's comments list")
                .forEach(console::warn);
        emit(MpsWriter.text(instance.name(), formulation));
        return ExitCode.RESULT;
    }
}

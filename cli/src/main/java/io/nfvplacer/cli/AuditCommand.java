package io.nfvplacer.cli;

import io.nfvplacer.Audit;
import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.io.AuditJson;
import io.nfvplacer.io.HtmlReport;
import io.nfvplacer.io.SolutionJson;
import io.nfvplacer.io.TextReport;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code placer audit}. */
@Command(
        name = "audit",
        description = "Find the worst routing against a plan, and what the plan breaks.",
        footer = "%nExample:%n  placer audit examples/europe.json examples/europe-by-hand.json")
final class AuditCommand extends SolvingCommand {
    @Parameters(
            index = "1",
            paramLabel = "SOLUTION",
            description = "A solution as JSON, or any file with a \"placement\".")
    private Path planFile = Path.of("");

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            order = 1,
            description = "node-arc or arc-path. Default: arc-path if the plan names paths.")
    private Model model = Model.FULL;

    @Option(
            names = SolvingCommand.KEEP_UNNEEDED,
            order = 2,
            description = "The NFVs that SOLUTION said to stop still run.")
    private boolean keepUnneeded;

    @Option(
            names = SURVIVE,
            paramLabel = "N",
            order = 3,
            description = "1 also lets the NFVs of each node fail in turn, and names the worst case. Default: 0.")
    private int survive;

    @Option(
            names = BEST_EFFORT,
            order = 4,
            description =
                    "Judge as solve --best-effort does: by weakest paths, whatever the bandwidths, and by priority.")
    private boolean bestEffort;

    AuditCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return Stream.concat(super.sources().stream(), Stream.of(planFile)).toList();
    }

    @Override
    int run() {
        Options options = commonOptions().withModel(model).withSurvive(survive).withBestEffort(bestEffort);
        Instance instance = instanceBeside(planFile);
        Plan written = read(planFile, SolutionJson::readPlan, SolutionJson::readPlan);
        Plan plan = keepUnneeded ? written.withUnneeded(List.of()) : written;
        Audit audit = watch(
                options,
                ProgressLine.Captions.LEAK,
                watched -> blaming(planFile, () -> Placer.audit(instance, plan, watched)));
        publish(
                warnings(audit.unreachable(), audit.floodedLinks()),
                () -> TextReport.of(instance, audit, textOptions(planFile, keepUnneeded, survive, bestEffort)),
                () -> AuditJson.toJson(audit),
                () -> HtmlReport.of(instance, audit));
        return ExitCode.RESULT;
    }
}

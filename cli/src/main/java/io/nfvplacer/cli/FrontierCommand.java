package io.nfvplacer.cli;

import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.io.FrontierJson;
import io.nfvplacer.io.HtmlReport;
import io.nfvplacer.io.TextReport;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code placer frontier}. */
@Command(
        name = "frontier",
        description = "Trace cost against worst leak, with a plan for each point.",
        footer = "%nExample:%n  placer frontier examples/overrun.json --report frontier.html")
final class FrontierCommand extends SolvingCommand {
    @Option(names = "--points", paramLabel = "N", order = 1, description = "The most points, 2 to 1000. Default: 8.")
    private int points = 8;

    @Option(names = "--model", paramLabel = "MODEL", order = 2, description = "node-arc (default) or arc-path.")
    private Model model = Model.NODE_ARC;

    @Option(names = "--budget", paramLabel = "B", order = 3, description = "End the curve at this cost.")
    private @Nullable Double budget;

    FrontierCommand(Console console) {
        super(console);
    }

    @Override
    int run() {
        if (model == Model.FULL) {
            throw new InvalidInputException("--model", "full allows no leak, so it has no curve. Choose node-arc.");
        }
        Options unlimited = commonOptions().withModel(model);
        Options options = budget == null ? unlimited : unlimited.withBudget(budget);
        Instance instance = instance();
        Frontier frontier =
                watch(options, ProgressLine.Captions.LEAK, watched -> Placer.frontier(instance, points, watched));
        publish(
                warnings(frontier.unreachable(), List.of()),
                () -> TextReport.of(instance, frontier, textOptions()),
                () -> FrontierJson.toJson(frontier),
                () -> HtmlReport.of(instance, frontier));
        return ExitCode.RESULT;
    }
}

package io.nfvplacer.cli;

import io.nfvplacer.Capacity;
import io.nfvplacer.Instance;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.io.CapacityJson;
import io.nfvplacer.io.HtmlReport;
import io.nfvplacer.io.TextReport;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code placer capacity}. */
@Command(
        name = "capacity",
        description = "Find the largest attack that can be stopped, today and with all spare compute.",
        footer = "%nExample:%n  placer capacity examples/ahead.json --survive 1")
final class CapacityCommand extends SolvingCommand {
    @Option(
            names = SURVIVE,
            paramLabel = "N",
            order = 1,
            description = "1 lets the NFVs of any one node fail, and names the worst failure. Default: 0.")
    private int survive;

    CapacityCommand(Console console) {
        super(console);
    }

    @Override
    int run() {
        Options options = commonOptions().withSurvive(survive);
        Instance instance = instance();
        Capacity capacity =
                watch(options, ProgressLine.Captions.OBJECTIVE, watched -> Placer.capacity(instance, watched));
        publish(
                warnings(capacity.unreachable(), List.of()),
                () -> TextReport.of(instance, capacity, textOptions()),
                () -> CapacityJson.toJson(capacity),
                () -> HtmlReport.of(instance, capacity));
        return ExitCode.RESULT;
    }
}

package io.nfvplacer.cli;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.io.HtmlReport;
import io.nfvplacer.io.SolutionJson;
import io.nfvplacer.io.TextReport;
import io.nfvplacer.io.report.Figures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code placer solve}. */
@Command(
        name = "solve",
        description = "Find the best placement of filters.",
        footer = "%nExample:%n  placer solve examples/europe.json --report europe.html")
final class SolveCommand extends SolvingCommand {
    @Option(
            names = BEST_EFFORT,
            order = 0,
            description =
                    "Always give a plan: the least leak of priority 1, then of 2 and so on, and last the least cost.")
    private boolean bestEffort;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            order = 1,
            description = "full (default) stops every attack on every route. node-arc and arc-path weigh cost against"
                    + " the worst leak, and need --penalty or --budget.")
    private @Nullable Model model;

    @Option(
            names = "--penalty",
            paramLabel = "P",
            order = 2,
            description = "The cost of each unit of traffic that reaches a victim. Implies --model node-arc.")
    private @Nullable Double penalty;

    @Option(
            names = "--budget",
            paramLabel = "B",
            order = 3,
            description = "Find the least leak that B buys. Without --best-effort, it implies --model node-arc.")
    private @Nullable Double budget;

    @Option(
            names = "--installed",
            paramLabel = "SOLUTION",
            order = 4,
            description =
                    "An earlier solution as JSON, which was carried out: its NFVs run, except those that it said to stop.")
    private @Nullable Path installed;

    @Option(names = KEEP_UNNEEDED, order = 5, description = "The NFVs that --installed said to stop still run.")
    private boolean keepUnneeded;

    @Option(
            names = SURVIVE,
            paramLabel = "N",
            order = 6,
            description = "1 keeps every attack stopped when the NFVs of any one node fail. Default: 0.")
    private int survive;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 7,
            description = "auto (default), or a baseline: exp, lcg or compact.")
    private Method method = Method.AUTO;

    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            order = 13,
            description = "Stop within this fraction of the optimum: 0.01 is 1%%.")
    private double gap;

    SolveCommand(Console console) {
        super(console);
    }

    @Override
    int run() {
        Options options = options();
        if (keepUnneeded && installed == null) {
            throw new InvalidInputException(
                    KEEP_UNNEEDED, "it speaks of an earlier solution. Give that with --installed.");
        }
        Instance instance = installed == null ? instance() : withInstalled(installed);
        Solution solution = watch(options, ProgressLine.Captions.OBJECTIVE, watched -> Placer.solve(instance, watched));
        publish(
                warnings(solution.unreachable(), solution.floodedLinks()),
                () -> TextReport.of(instance, solution, textOptions(installed, keepUnneeded, survive, false)),
                () -> SolutionJson.toJson(solution),
                () -> HtmlReport.of(instance, solution));
        return ExitCode.of(solution.status());
    }

    private Options options() {
        Options options = commonOptions()
                .withMethod(method)
                .withGap(gap)
                .withSurvive(survive)
                .withBestEffort(bestEffort);
        options = model == null ? options : options.withModel(model);
        options = penalty == null ? options : options.withPenalty(penalty);
        return budget == null ? options : options.withBudget(budget);
    }

    private Instance withInstalled(Path file) {
        checkRecordSurvives(file);
        Instance listed = instanceBeside(file);
        Plan earlier = read(file, SolutionJson::readInstalled, SolutionJson::readInstalled);
        Plan carriedOut = keepUnneeded ? earlier.withUnneeded(List.of()) : earlier;
        Instance running = blaming(file, () -> listed.withInstalled(carriedOut));
        long stopped =
                carriedOut.unneeded().stream().mapToLong(Placement::count).sum();
        long gone = missing(listed, running);
        if (stopped > 0) {
            console.warn(nameOf(file) + " said to stop " + Figures.count(stopped, "NFV")
                    + ", which is taken as done. If they still run, add " + KEEP_UNNEEDED + ".");
        }
        if (survive == 0 && !earlier.failovers().isEmpty()) {
            console.warn(nameOf(file) + " survives a failed node. The new plan need not, and may stop the reserves."
                    + " To keep that protection, add " + SURVIVE + " 1.");
        }
        if (gone > stopped) {
            console.warn(nameOf(file) + " counts " + Figures.count(gone, "NFV") + " of the instance as stopped."
                    + " If the instance is up to date, leave out --installed.");
        }
        return running;
    }

    /** How many installed NFVs one version of an instance has, and another lacks. */
    private static long missing(Instance before, Instance after) {
        long missing = 0;
        for (int v = 0; v < before.nodes().size(); v++) {
            Map<String, Long> left = after.nodes().get(v).installed();
            for (var running : before.nodes().get(v).installed().entrySet()) {
                missing += Math.max(0, running.getValue() - left.getOrDefault(running.getKey(), 0L));
            }
        }
        return missing;
    }

    @Override
    boolean expectsBackend(Options options) {
        return options.backend().isPresent() || options.method() != Method.AUTO || options.model() != Model.FULL;
    }
}

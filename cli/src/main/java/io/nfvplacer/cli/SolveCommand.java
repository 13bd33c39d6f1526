package io.nfvplacer.cli;

import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.io.HtmlReport;
import io.nfvplacer.io.SolutionJson;
import io.nfvplacer.io.TextReport;
import java.nio.file.Path;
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
            description = "The cost of each unit of traffic that reaches a victim.")
    private @Nullable Double penalty;

    @Option(
            names = "--budget",
            paramLabel = "B",
            order = 3,
            description = "Find the least leak that B buys. Implies --model node-arc.")
    private @Nullable Double budget;

    @Option(
            names = "--installed",
            paramLabel = "SOLUTION",
            order = 4,
            description = "An earlier solution as JSON, whose NFVs already run.")
    private @Nullable Path installed;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 5,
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
        Instance instance = installed == null ? instance() : withInstalled(instance(), installed);
        Solution solution = watch(options, watched -> Placer.solve(instance, watched));
        publish(
                () -> TextReport.of(instance, solution),
                () -> SolutionJson.toJson(solution),
                () -> HtmlReport.of(instance, solution));
        return ExitCode.of(solution.status());
    }

    private Options options() {
        Options options = commonOptions().withMethod(method).withGap(gap);
        options = model == null ? options : options.withModel(model);
        options = penalty == null ? options : options.withPenalty(penalty);
        return budget == null ? options : options.withBudget(budget);
    }

    private Instance withInstalled(Instance instance, Path file) {
        Plan earlier = readPlan(file);
        return blaming(file, () -> instance.withInstalled(earlier));
    }
}

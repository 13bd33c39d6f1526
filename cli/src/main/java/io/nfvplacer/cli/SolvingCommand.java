package io.nfvplacer.cli;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Options;
import io.nfvplacer.Plan;
import io.nfvplacer.io.OutputFile;
import io.nfvplacer.io.SolutionJson;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that run a solver share: an instance, limits, progress, Ctrl-C, and a result in three forms. */
abstract class SolvingCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "INSTANCE", description = INSTANCE)
    private Path instanceFile = Path.of("");

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            order = 10,
            description = "scip, ortools or ojalgo. Default: the fastest that loads.")
    private @Nullable String backend;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 11,
            description = "Stop then, with the best result so far. Ctrl-C does the same.")
    private @Nullable Double timeLimit;

    @Option(names = "--threads", paramLabel = "N", order = 12, description = "The most threads to use. Default: 1.")
    private int threads = 1;

    @Option(names = "--format", paramLabel = "FORMAT", order = 80, description = "text (default) or json.")
    private @Nullable Format format;

    @Option(names = "--report", paramLabel = "PAGE.html", order = 81, description = "Also write a page with a map.")
    private @Nullable Path report;

    SolvingCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return List.of(instanceFile);
    }

    @Override
    final int call() {
        if (report != null) {
            if (report.equals(STANDARD_STREAM) || same(report, outputFile().orElse(STANDARD_STREAM))) {
                throw new InvalidInputException(
                        "--report", "the result goes there too. Give the page a file of its own.");
            }
            checkWritable("--report", report);
        }
        return super.call();
    }

    final Plan readPlan(Path file) {
        return read(file, SolutionJson::readPlan, SolutionJson::readPlan);
    }

    /** Adds the file's name to a fault that the library finds in a plan, which it knows by its entry alone. */
    static <T> T blaming(Path planFile, Supplier<T> use) {
        try {
            return use.get();
        } catch (InvalidInputException misfit) {
            if (!misfit.place().matches("(placement|filtering|installed|nodes).*")) {
                throw misfit;
            }
            throw new InvalidInputException(
                    planFile.equals(STANDARD_STREAM) ? "standard input" : planFile.toString(),
                    String.valueOf(misfit.getMessage()));
        }
    }

    final Instance instance() {
        return readInstance(instanceFile);
    }

    /** The options that all these commands take. */
    final Options commonOptions() {
        Options options = Options.defaults().withThreads(threads);
        options = backend == null ? options : options.withBackend(backend);
        return timeLimit == null
                ? options
                : options.withTimeLimit(Duration.ofNanos((long) Math.floor(timeLimit * 1e9)));
    }

    /** Calls the library with progress on the terminal, and lets Ctrl-C stop it. */
    final <T> T watch(Options options, Function<Options, T> call) {
        return console.descriptors().withOutputDiverted(() -> {
            try (var progress = ProgressLine.start(console)) {
                return call.apply(options.withListener(progress)
                        .withCancellation(console.interruption().arm()));
            }
        });
    }

    final void publish(Supplier<String> text, Supplier<String> json, Supplier<String> page) {
        emit(format == Format.JSON ? json.get() : text.get());
        if (report != null) {
            OutputFile.write(report, page.get());
        }
        if (format == null) {
            outputFile()
                    .filter(file -> file.toString().endsWith(".json"))
                    .ifPresent(file -> console.warn(file + " holds text. For JSON, add --format json."));
        }
    }
}

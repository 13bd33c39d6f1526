package io.nfvplacer.cli;

import io.nfvplacer.Instance;
import io.nfvplacer.Options;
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
    @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance as JSON; - reads standard input.")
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

    SolvingCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return List.of(instanceFile);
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

    final void publish(Supplier<String> text, Supplier<String> json) {
        emit(format == Format.JSON ? json.get() : text.get());
        if (format == null) {
            outputFile()
                    .filter(file -> file.toString().endsWith(".json"))
                    .ifPresent(file -> console.warn(file + " holds text. For JSON, add --format json."));
        }
    }
}

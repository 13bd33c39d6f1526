package io.nfvplacer.cli;

import io.nfvplacer.FloodedLink;
import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Options;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.InstanceJson;
import io.nfvplacer.io.OutputFile;
import io.nfvplacer.io.SolutionJson;
import io.nfvplacer.io.TextOptions;
import io.nfvplacer.io.report.FloodWarning;
import io.nfvplacer.io.report.TopologyWarning;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that run a solver share: an instance, limits, progress, Ctrl-C, and a result in three forms. */
abstract class SolvingCommand extends Subcommand {
    static final String KEEP_UNNEEDED = "--keep-unneeded";
    static final String BEST_EFFORT = "--best-effort";
    static final String BACKEND = "scip, ortools or ojalgo. Default: the fastest that loads.";
    static final String SURVIVE = "--survive";
    /** The least time limit in a command that advice offers: it should answer soon, whatever the network's size. */
    private static final double ADVISED_SECONDS = 10;

    @Parameters(index = "0", paramLabel = "INSTANCE", description = INSTANCE)
    private Path instanceFile = Path.of("");

    @Option(names = "--backend", paramLabel = "NAME", order = 10, description = BACKEND)
    private @Nullable String backend;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 11,
            description = "Stop then, with the best result so far. Ctrl-C does the same.")
    private @Nullable Double timeLimit;

    @Option(names = "--threads", paramLabel = "N", order = 12, description = "The most threads to use. Default: 1.")
    private int threads = 1;

    @Option(names = "--verbose", order = 14, description = "Log the search on standard error.")
    private boolean verbose;

    @Option(names = "--format", paramLabel = "FORMAT", order = 80, description = "text (default) or json.")
    private @Nullable Format format;

    @Option(names = "--details", order = 79, description = "Show every attack, and where it is filtered.")
    private boolean details;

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
        if (verbose) {
            // The logger reads this when the library first asks for it.
            System.setProperty("org.slf4j.simpleLogger.log.io.nfvplacer", "debug");
        }
        if (report != null) {
            if (report.equals(STANDARD_STREAM) || same(report, outputFile().orElse(STANDARD_STREAM))) {
                throw new InvalidInputException(
                        "--report", "the result goes there too. Give the page a file of its own.");
            }
            checkWritable("--report", report);
        }
        return super.call();
    }

    /** Refuses to let anything but a JSON result replace a file, which records what runs. */
    final void checkRecordSurvives(Path file) {
        if (report != null && same(file, report)) {
            throw new InvalidInputException(
                    "--report", report + " is an input, and would be lost. Choose another file.");
        }
        if (format != Format.JSON
                && outputFile().filter(output -> same(file, output)).isPresent()) {
            throw new InvalidInputException(
                    "--output", "text would replace " + file + ", which records what runs. Add --format json.");
        }
    }

    /** Adds the file's name to a fault that the library finds in a plan, which it knows by its entry alone. */
    static <T> T blaming(Path planFile, Supplier<T> use) {
        try {
            return use.get();
        } catch (InvalidInputException misfit) {
            if (!misfit.place().matches("(placement|filtering|failovers|installed|unneeded|nodes).*")) {
                throw misfit;
            }
            throw new InvalidInputException(nameOf(planFile), String.valueOf(misfit.getMessage()));
        }
    }

    static String nameOf(Path input) {
        return input.equals(STANDARD_STREAM) ? "standard input" : input.toString();
    }

    final Instance instance() {
        return readInstance(instanceFile);
    }

    /** The instance of a command that also takes a plan, so that the two can be mixed up. */
    final Instance instanceBeside(Path planFile) {
        try {
            return instance();
        } catch (InvalidInputException fault) {
            boolean swapped = !planFile.equals(STANDARD_STREAM)
                    && isReadable(() -> InstanceJson.read(planFile))
                    && (instanceFile.equals(STANDARD_STREAM)
                            || isReadable(() -> SolutionJson.readInstalled(instanceFile)));
            if (swapped) {
                throw new InvalidInputException(
                        "",
                        "the two files are swapped: " + planFile + " is the instance, and " + nameOf(instanceFile)
                                + " is not. Give the instance first.");
            }
            throw fault;
        }
    }

    private static boolean isReadable(Runnable read) {
        try {
            read.run();
            return true;
        } catch (InvalidInputException unreadable) {
            return false;
        }
    }

    final TextOptions textOptions() {
        return TextOptions.defaults().withDetails(details);
    }

    /** The same, with the command that solves this instance on top of a plan, if there is one. */
    final TextOptions textOptions(@Nullable Path installed, boolean keepUnneeded, int survive, boolean bestEffort) {
        List<String> words = new ArrayList<>(List.of("solve", ShellCommand.argument(instanceFile)));
        if (installed != null) {
            words.addAll(List.of("--installed", ShellCommand.argument(installed)));
        }
        if (keepUnneeded) {
            words.add(KEEP_UNNEEDED);
        }
        if (survive > 0) {
            words.addAll(List.of(SURVIVE, Integer.toString(survive)));
        }
        if (bestEffort) {
            words.add(BEST_EFFORT);
        }
        if (backend != null) {
            words.addAll(List.of("--backend", backend));
        }
        words.addAll(
                List.of("--time-limit", Words.number(Math.max(ADVISED_SECONDS, timeLimit == null ? 0 : timeLimit))));
        return textOptions().withSolveCommand(ShellCommand.of(words));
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
    final <T> T watch(Options options, ProgressLine.Captions captions, Function<Options, T> call) {
        Supplier<T> work = () -> {
            try (var progress = ProgressLine.start(console, verbose ? Long.MAX_VALUE : ProgressLine.DELAY_MILLIS)) {
                return call.apply(options.withListener(progress.listener(captions))
                        .withCancellation(console.interruption().arm()));
            }
        };
        // Diverting loads JNA, which is a large part of a quick solve's time.
        return expectsBackend(options) ? console.descriptors().withOutputDiverted(work) : work.get();
    }

    /** Whether the call is likely to run a backend, whose native code may print. */
    boolean expectsBackend(Options options) {
        return true;
    }

    static List<String> warnings(List<UnreachableAttack> unreachable, List<FloodedLink> flooded) {
        return Stream.concat(TopologyWarning.sentences(unreachable).stream(), FloodWarning.sentences(flooded).stream())
                .toList();
    }

    final void publish(List<String> warnings, Supplier<String> text, Supplier<String> json, Supplier<String> page) {
        // Text on standard output says this itself.
        if (format == Format.JSON || outputFile().isPresent()) {
            warnings.forEach(console::warn);
        }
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

package io.nfvplacer.cli;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.internal.text.Suggestion;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.spi.SolverException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code placer} itself: it picks the subcommand, and turns every failure into one message and an exit code. */
@Command(
        name = "placer",
        description = "Places virtual filters that stop a DDoS attack on every route, at least cost.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footer = "%nRun 'placer COMMAND --help' for a command's options.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:a result",
            "1:a fault of the program or of a solver",
            "2:bad usage, bad input, or input past a limit",
            "3:proven infeasible",
            "4:stopped with no plan"
        })
final class PlacerCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 100,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private PlacerCommand() {}

    /** Runs a command line, and returns its exit code. */
    static int run(Console console, String... args) {
        try {
            return execute(console, parse(console, withOptionFiles(withHelpAsOption(args))));
        } catch (ParameterException misuse) {
            console.tell("error: " + describe(misuse));
            return ExitCode.BAD_INPUT;
        } catch (InvalidInputException refusal) {
            console.tell("error: " + refusal.getMessage());
            return ExitCode.BAD_INPUT;
        } catch (SolverException failure) {
            console.tell("error: " + failure.getMessage());
            return ExitCode.FAULT;
        } catch (OutOfMemoryError exhausted) {
            console.tell(
                    "error: this needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB of memory that Java may use. Allow more with JAVA_OPTS, such as JAVA_OPTS=-Xmx8g.");
            return ExitCode.BAD_INPUT;
        } catch (RuntimeException | StackOverflowError | LinkageError bug) {
            console.tell("error: a fault of NFV Placer. Please report it, with the input and these lines:");
            var trace = new StringWriter();
            bug.printStackTrace(new PrintWriter(trace));
            trace.toString().replace('\t', ' ').lines().forEach(console::tell);
            return ExitCode.FAULT;
        }
    }

    /** Reads {@code help solve} as {@code solve --help}. */
    private static String[] withHelpAsOption(String[] args) {
        return args.length > 0 && args[0].equals("help")
                ? Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new)
                : args;
    }

    /** To all other commands, a name that begins with {@code @} is a file like any other. */
    private static String[] withOptionFiles(String[] args) {
        return args.length > 0 && args[0].equals("defend") ? OptionFiles.expand(args) : args;
    }

    private static ParseResult parse(Console console, String[] args) {
        List<Subcommand> all = List.of(
                new SolveCommand(console),
                new AuditCommand(console),
                new FrontierCommand(console),
                new CapacityCommand(console),
                new DefendCommand(console),
                new AttacksCommand(console),
                new ImportCommand(console),
                new ManifestsCommand(console),
                new RulesCommand(console),
                new GenerateCommand(console),
                new ExportCommand(console),
                new BackendsCommand(console));
        // Picocli reads a command's options by reflection, which is slow. So it gets only the one that is named.
        List<Subcommand> named = all.stream()
                .filter(command -> args.length > 0 && nameOf(command).equals(args[0]))
                .toList();
        var line = new CommandLine(new PlacerCommand());
        for (Subcommand command : named.isEmpty() ? all : named) {
            line.addSubcommand(command);
        }
        line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        Converters.register(line);
        return line.parseArgs(args);
    }

    private static String nameOf(Subcommand command) {
        Command annotation = command.getClass().getAnnotation(Command.class);
        return Objects.requireNonNull(annotation).name();
    }

    private static int execute(Console console, ParseResult parsed) {
        CommandLine chosen = (parsed.hasSubcommand() ? parsed.subcommand() : parsed)
                .commandSpec()
                .commandLine();
        if (parsed.isVersionHelpRequested()) {
            String built = PlacerCommand.class.getPackage().getImplementationVersion();
            console.print("NFV Placer " + Objects.requireNonNullElse(built, "(unpackaged)") + "\n");
            return ExitCode.RESULT;
        }
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            console.print(usage(chosen));
            return ExitCode.RESULT;
        }
        if (chosen.getCommand() instanceof Subcommand command) {
            return command.call();
        }
        console.err().print(usage(chosen));
        return ExitCode.BAD_INPUT;
    }

    private static String usage(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .longOptionsMaxWidth(24)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%n");
        return command.setSeparator(" ").getUsageMessage(Help.Ansi.OFF);
    }

    private static String describe(ParameterException misuse) {
        var command = misuse.getCommandLine().getCommandSpec();
        String remedy = "See '" + command.qualifiedName() + " --help'.";
        if (misuse instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                String option = word.split("=", 2)[0];
                return "no option " + Words.quote(option) + ". "
                        + Suggestion.orElse(option, command.optionsMap().keySet(), remedy);
            }
            return command.subcommands().isEmpty()
                    ? Words.quote(word) + " is one argument too many. " + remedy
                    : "no command " + Words.quote(word) + ". "
                            + Suggestion.orElse(word, command.subcommands().keySet(), remedy);
        }
        String message = String.valueOf(misuse.getMessage());
        return message.endsWith(".") || message.endsWith("?") ? message : message + ". " + remedy;
    }
}

package io.nfvplacer.cli;

import io.nfvplacer.Instance;
import io.nfvplacer.InvalidInputException;
import io.nfvplacer.io.Input;
import io.nfvplacer.io.InstanceJson;
import io.nfvplacer.io.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** What all commands share: their input files, and one result that goes to standard output or to a file. */
abstract class Subcommand {
    static final String INSTANCE = "The instance as JSON; - reads standard input.";
    static final Path STANDARD_STREAM = Path.of("-");

    final Console console;
    private boolean inputTaken;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 90,
            description = "Write the result to FILE, whole or not at all.")
    private Path output = STANDARD_STREAM;

    Subcommand(Console console) {
        this.console = console;
    }

    /** Does the work, and returns the exit code. */
    abstract int run();

    /** The files that a result must not replace. */
    abstract List<Path> sources();

    /** Checks the destination, does the work, and returns the exit code. */
    int call() {
        outputFile().ifPresent(file -> checkWritable("--output", file));
        return run();
    }

    final Optional<Path> outputFile() {
        return output.equals(STANDARD_STREAM) ? Optional.empty() : Optional.of(output);
    }

    /** Refuses a bad destination before the work rather than after it. */
    final void checkWritable(String option, Path file) {
        OutputFile.check(file);
        if (sources().stream().anyMatch(source -> same(source, file))) {
            throw new InvalidInputException(option, file + " is an input, and would be lost. Choose another file.");
        }
    }

    static boolean same(Path one, Path other) {
        try {
            return Files.exists(one)
                    ? Files.isRegularFile(one) && Files.isSameFile(one, other)
                    : one.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize());
        } catch (IOException otherIsMissing) {
            return false;
        }
    }

    /** Reads a file or, for {@code -}, standard input. */
    final <T> T read(Path file, Function<Path, T> fromFile, BiFunction<InputStream, String, T> fromStream) {
        if (!file.equals(STANDARD_STREAM)) {
            return fromFile.apply(file);
        }
        if (inputTaken) {
            throw new InvalidInputException(
                    "", "standard input can be read only once. Give one file as \"-\" at most.");
        }
        inputTaken = true;
        return fromStream.apply(console.in(), "standard input");
    }

    final Input input(Path file) {
        return read(file, Input::of, Input::of);
    }

    final Instance readInstance(Path file) {
        return read(file, InstanceJson::read, InstanceJson::read);
    }

    /** Has the library audit a solution and make something of it. A refusal without a place is the solution's. */
    final <T> T carryOut(Path solutionFile, Supplier<T> writer) {
        try {
            return console.descriptors().withOutputDiverted(writer);
        } catch (InvalidInputException refusal) {
            throw refusal.place().isEmpty()
                    ? new InvalidInputException(SolvingCommand.nameOf(solutionFile), refusal.detail())
                    : refusal;
        }
    }

    final void emit(String result) {
        outputFile().ifPresentOrElse(file -> OutputFile.write(file, result), () -> console.print(result));
    }
}

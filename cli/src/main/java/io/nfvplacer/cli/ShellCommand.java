package io.nfvplacer.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Command lines that advice offers, written so that they can be pasted into the shell that ran this one. */
final class ShellCommand {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./:=,+@%-]+");

    private ShellCommand() {}

    /** This program with the given arguments. The launcher says by which name it was called. */
    static String of(List<String> arguments) {
        return quote(program(
                        Objects.requireNonNullElse(System.getenv("PLACER_COMMAND"), "placer"),
                        Objects.requireNonNullElse(System.getenv("PATH"), "")))
                + arguments.stream().map(word -> " " + quote(word)).collect(Collectors.joining());
    }

    /** A shell passes on the whole path of a program that it found on the search path. */
    static String program(String called, String searchPath) {
        var file = new File(called);
        return file.isAbsolute()
                        && List.of(searchPath.split(File.pathSeparator, -1)).contains(file.getParent())
                ? file.getName()
                : called;
    }

    /** A file as an argument that cannot be taken for an option. */
    static String argument(Path file) {
        String name = file.toString();
        return name.startsWith("-") && !file.equals(Subcommand.STANDARD_STREAM) ? "./" + name : name;
    }

    private static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}

package io.nfvplacer.cli;

/** The entry point of {@code placer.jar}. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its code. */
    public static void main(String[] args) {
        // Picocli would load these packages by reflection, for converters that no option needs.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Console console = Console.ofProcess();
        int code = ExitCode.FAULT;
        try {
            code = PlacerCommand.run(console, args);
        } finally {
            console.interruption().finish(code);
        }
        System.exit(code);
    }
}

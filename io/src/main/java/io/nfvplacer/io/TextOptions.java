package io.nfvplacer.io;

import java.util.Objects;

/** How much a {@link TextReport} says. Immutable: each {@code with} method returns a copy. */
public final class TextOptions {
    private static final TextOptions DEFAULTS = new TextOptions(false, "");

    private final boolean details;
    private final String command;

    private TextOptions(boolean details, String command) {
        this.details = details;
        this.command = command;
    }

    /** What to do, in about one screen. */
    public static TextOptions defaults() {
        return DEFAULTS;
    }

    /** Sets whether to show every victim, site and attack, and where each attack is filtered. */
    public TextOptions withDetails(boolean wanted) {
        return new TextOptions(wanted, command);
    }

    /**
     * Sets the command line that solves the instance again, such as {@code placer solve attack.json}; for an audit, on
     * top of the audited plan. Advice to solve again then comes as a command that is ready to run.
     */
    public TextOptions withSolveCommand(String commandLine) {
        return new TextOptions(details, Objects.requireNonNull(commandLine));
    }

    boolean details() {
        return details;
    }

    String solveCommand() {
        return command;
    }
}

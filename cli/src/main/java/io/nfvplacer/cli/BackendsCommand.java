package io.nfvplacer.cli;

import io.nfvplacer.BackendStatus;
import io.nfvplacer.Placer;
import io.nfvplacer.internal.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;

/** {@code placer backends}. */
@Command(name = "backends", description = "List the solvers that load here, and why the others do not.")
final class BackendsCommand extends Subcommand {
    BackendsCommand(Console console) {
        super(console);
    }

    @Override
    List<Path> sources() {
        return List.of();
    }

    @Override
    int run() {
        var text = new StringBuilder();
        String usable = "available (default)";
        for (BackendStatus backend : console.descriptors().withOutputDiverted(Placer::backends)) {
            String state = backend.available() ? usable : "unavailable";
            text.append(String.format(Locale.ROOT, "%-8s %-20s ", backend.name(), state));
            text.append(Words.printable(backend.detail())).append('\n');
            usable = backend.available() ? "available" : usable;
        }
        emit(text.toString());
        return ExitCode.RESULT;
    }
}

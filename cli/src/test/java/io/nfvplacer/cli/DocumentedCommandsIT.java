package io.nfvplacer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DocumentedCommandsIT {
    /** A command after a prompt, with its continuation lines, and then the first line of output if one is shown. */
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (\\./placer (?:.*\\\\\n)*.*)\n([^$`\n].*)?");

    @Test
    void eachCommandInTheManualRunsAndBeginsItsOutputAsShown(@TempDir Path folder) throws Exception {
        Exit.linkCheckout(folder);
        List<MatchResult> commands = COMMAND.matcher(Files.readString(Exit.ROOT.resolve("docs/cli.md")))
                .results()
                .toList();
        assertThat(commands).hasSizeGreaterThan(7);
        for (MatchResult command : commands) {
            String shown = Objects.requireNonNullElse(command.group(2), "");
            Exit exit = Exit.shell(folder, command.group(1));
            assertThat(exit.code())
                    .as("%s%n%s", command.group(1), exit.err())
                    .isEqualTo(shown.startsWith("INFEASIBLE") ? 3 : 0);
            assertThat(exit.out()).as(command.group(1)).startsWith(shown);
        }
    }
}

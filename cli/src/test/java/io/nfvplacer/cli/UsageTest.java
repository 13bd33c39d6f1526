package io.nfvplacer.cli;

import static io.nfvplacer.cli.Exit.EUROPE;
import static io.nfvplacer.cli.Exit.piped;
import static io.nfvplacer.cli.Exit.placer;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sovle E                             | Did you mean "solve"?
            solve                               | INSTANCE
            solve E E                           | one argument too many
            solve E --time-limt 5               | Did you mean "--time-limit"?
            solve E --time-limit                | --time-limit
            solve E --time-limit 5s             | without a unit
            solve E --time-limit NaN            | not a number
            solve E --time-limit -1e-12         | negative
            solve E --gap 5                     | 0.01
            solve E --gap 0,01                  | like 30 or 0.5
            solve E --threads 0                 | 1 or more
            solve E --threads 1.5               | whole number
            solve E --threads 99999999999       | out of range
            solve E --model nodearc             | Did you mean "node-arc"?
            solve E --model node-arc            | penalty
            solve E --model node-arc --penalty -1 | penalty
            solve E --budget 1e999              | budget
            solve E --format xml                | "text" or "json"
            solve E --backend gurobi            | scip, ortools, ojalgo
            solve missing.json                  | missing.json
            solve @missing                      | @missing
            solve E --report -                  | a file of its own
            solve E --output no/such/plan.json  | folder does not exist
            audit E                             | SOLUTION
            frontier E --points 1               | points
            frontier E --model full             | node-arc
            export E --method lcg               | compact or exp
            generate                            | TOPOLOGY or --size
            generate E --size 9                 | TOPOLOGY or --size
            import E --directed --undirected    | contradict
            import E --encoding klingon         | windows-1250
            import E --decimal-mark ;           | "." or ","
            """)
    void badUsageGetsOneLineWithTheRemedy(String line, String remedy) {
        Object[] args = Arrays.stream(line.split(" "))
                .map(word -> word.equals("E") ? EUROPE : word)
                .toArray();
        assertThat(placer(args).refusal()).contains(remedy);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "audit",
                "frontier",
                "capacity",
                "attacks",
                "import",
                "manifests",
                "generate",
                "export",
                "backends"
            })
    void everyCommandAndOptionIsInTheHelpAndInTheDocs(String command) throws IOException {
        String help = placer(command, "--help").result();
        assertThat(help)
                .startsWith("Usage: placer " + command)
                .contains("--output")
                .isEqualTo(placer("help", command).result());
        assertThat(placer("--help").result()).contains("  " + command + " ");
        String docs = Files.readString(Exit.ROOT.resolve("docs/cli.md"))
                + Files.readString(Exit.ROOT.resolve("docs/operations.md"));
        Pattern.compile("--[a-z-]+")
                .matcher(help)
                .results()
                .forEach(option -> assertThat(docs).contains("`" + option.group()));
    }

    @Test
    void noCommandShowsTheHelpAsAnError() {
        assertThat(placer()).isEqualTo(new Exit(2, "", placer("--help").result()));
    }

    @Test
    void standardInputServesOneFile() throws IOException {
        assertThat(piped(Files.readString(Path.of(EUROPE)), "audit", "-", "-").refusal())
                .contains("only once");
    }

    @Test
    void aResultNeverReplacesAnInputOrTheOtherResult() throws IOException {
        Path instance = Files.copy(Path.of(EUROPE), folder.resolve("instance.json"));
        Path alias = Files.createSymbolicLink(folder.resolve("alias.json"), instance);
        assertThat(placer("solve", instance, "--output", alias).refusal()).contains("is an input");
        assertThat(placer("solve", instance, "--report", instance).refusal()).contains("is an input");
        assertThat(placer("solve", instance, "--report", folder.resolve("x"), "-o", folder.resolve("./x"))
                        .refusal())
                .contains("of its own");
        assertThat(instance).hasSameBinaryContentAs(Path.of(EUROPE));
    }

    @Test
    void aFailedCommandLeavesItsOutputFileAlone() throws IOException {
        Path output = Files.writeString(folder.resolve("plan.json"), "earlier");
        assertThat(piped("{", "solve", "-", "--output", output).refusal()).contains("standard input");
        assertThat(output).hasContent("earlier");
    }

    @Test
    void messagesHoldNoControlCharacters() {
        for (Exit exit : List.of(
                placer("solve", "a\u001b[2J\nb"), placer("\u001b[2J"), placer("solve", EUROPE, "--gap", "\u001b[2J"))) {
            assertThat(exit.refusal()).contains("\\u001b[2J").doesNotContain("\u001b");
        }
    }
}

package io.nfvplacer.cli;

import static io.nfvplacer.cli.Exit.OVERRUN;
import static io.nfvplacer.cli.Exit.example;
import static io.nfvplacer.cli.Exit.placer;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongFileTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeOneFileOfEachKind() throws IOException {
        Files.copy(Path.of(OVERRUN), folder.resolve("INSTANCE"));
        Files.copy(Path.of(example("tables/attacks.csv")), folder.resolve("TABLE"));
        run("solve INSTANCE --budget 0 --format json -o SOLUTION --report PAGE").result();
        run("solve INSTANCE --budget 0 -o TEXT").result();
        run("audit INSTANCE SOLUTION --format json -o AUDIT").result();
        run("frontier INSTANCE --budget 0 --format json -o FRONTIER").result();
        run("export INSTANCE -o MPS").result();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            audit SOLUTION INSTANCE             | the two files are swapped
            solve SOLUTION --installed INSTANCE | the two files are swapped
            audit MISSING INSTANCE              | no such file
            audit INSTANCE INSTANCE             | this is an instance, not a solution or plan
            audit INSTANCE TEXT                 | printed as text, not a solution or plan. Solve with --format json
            solve INSTANCE --installed TEXT     | printed as text, not a solution or plan. Solve with --format json
            audit INSTANCE PAGE                 | this is an HTML report
            audit INSTANCE AUDIT                | Give the plan that was audited
            solve INSTANCE --installed FRONTIER | Save one of its "points"
            audit INSTANCE TABLE                | this is not a JSON object
            solve SOLUTION                      | this is a solution or plan, not an instance
            frontier TEXT                       | this is a result printed as text, not an instance
            export MPS                          | this is an MPS file, not an instance
            solve INSTANCE --keep-unneeded      | Give that with --installed
            """)
    void theRealMistakeIsNamed(String line, String mistake) {
        assertThat(run(line).refusal()).contains(mistake);
    }

    /** A word in capitals is a file. */
    private static Exit run(String line) {
        return placer(Arrays.stream(line.split(" "))
                .map(word -> word.matches("[A-Z]+") ? folder.resolve(word).toString() : word)
                .toArray());
    }
}

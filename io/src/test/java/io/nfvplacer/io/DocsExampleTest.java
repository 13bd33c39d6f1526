package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first example of {@code docs/formats.md}, with the tables that it shows. */
class DocsExampleTest {
    private static final String DOCS = Samples.text(Path.of("../docs/formats.md"));

    @TempDir
    Path folder;

    private static List<String> blocks(String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(DOCS)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private Solution plan(Path topology) throws IOException {
        Files.copy(topology, folder.resolve("Abilene.gml"));
        Files.writeString(folder.resolve("attacks.csv"), blocks("csv").get(0));
        Files.writeString(folder.resolve("nodes.csv"), blocks("csv").get(1));

        Imported imported = Importer.of(Input.of(folder.resolve("Abilene.gml")))
                .withNodes(Input.of(folder.resolve("nodes.csv")))
                .withAttacks(Input.of(folder.resolve("attacks.csv")))
                .read();
        Solution solution = Placer.solve(imported.instance());
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        return solution;
    }

    @Test
    void theDocsShowThisCode() {
        String source = Samples.text(Path.of("src/test/java/io/nfvplacer/io/DocsExampleTest.java"));
        assertThat(source).containsIgnoringWhitespaces(blocks("java").get(0));
    }

    @Test
    void onAFileInTheZoosFormat() throws IOException {
        // 300 + 200 Mbps need 32 filters of 16, and the nodes of this tree have room for them.
        assertThat(plan(Samples.RESOURCES.resolve("topologies/zoo.gml")).cost()).isEqualTo(32 * 130);
    }

    @Test
    void onAbilene() throws IOException {
        assertThat(DOCS)
                .contains("costs "
                        + (long) plan(Samples.data().resolve("topologies/zoo/Abilene.gml"))
                                .cost());
    }
}

package io.nfvplacer.verification.bilevel;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Instance;
import io.nfvplacer.Model;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.io.InstanceJson;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders of instances whose {@code expected.csv} brackets each optimum. */
class KnownOptimaTest {
    @ParameterizedTest
    @ValueSource(strings = {"scip", "ortools", "ojalgo"})
    void solvesTheEdgeCases(String backend) throws IOException, URISyntaxException {
        check(Path.of(getClass().getResource("expected.csv").toURI()), backend);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scip", "ortools", "ojalgo"})
    void aHighPenaltyPaysForNoNeedlessFilter(String backend) throws URISyntaxException {
        Instance instance = InstanceJson.read(
                Path.of(getClass().getResource("high-penalty.json").toURI()));
        for (double penalty : new double[] {1e3, 1e6, 1e9, 1e12}) {
            Solution solution = Placer.solve(
                    instance, Options.defaults().withPenalty(penalty).withBackend(backend));
            assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
            assertThat(solution.leak()).isEqualTo(27);
            assertThat(solution.cost()).as("at a penalty of %s", penalty).isEqualTo(164);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"node-arc", "arc-path"})
    @EnabledIfSystemProperty(named = "nfvplacer.data", matches = ".+")
    void solvesTheRealNetworksButCogentco(String set) throws IOException {
        check(Path.of(System.getProperty("nfvplacer.data"), "instances", set, "expected.csv"), "scip");
    }

    // The columns are instance, model, penalty, bound and best.
    private static void check(Path table, String backend) throws IOException {
        List<String[]> rows = Files.readAllLines(table).stream()
                .skip(1)
                .filter(line -> !line.startsWith("cogentco"))
                .map(line -> line.split(","))
                .toList();
        assertThat(rows).isNotEmpty();
        for (String[] row : rows) {
            Options options = Options.defaults()
                    .withModel(row[1].equals("arc-path") ? Model.ARC_PATH : Model.NODE_ARC)
                    .withPenalty(Double.parseDouble(row[2]))
                    .withBackend(backend);
            Solution solution = Placer.solve(InstanceJson.read(table.resolveSibling(row[0] + ".json")), options);
            assertThat(solution.status()).as(row[0]).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective())
                    .as(row[0])
                    .isBetween(Double.parseDouble(row[3]) * (1 - 1e-4), Double.parseDouble(row[4]) * (1 + 1e-4));
        }
    }
}

package io.nfvplacer.cli;

import static io.nfvplacer.cli.Exit.placer;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Attack;
import io.nfvplacer.Conflict;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.Solution;
import io.nfvplacer.io.InstanceJson;
import io.nfvplacer.io.SolutionJson;
import io.nfvplacer.io.TextReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios and {@code --survive}, from the files that go in to those that come out. */
class StandingCommandsTest {
    private static final String STANDING = Exit.example("standing.json");

    @TempDir
    Path folder;

    private Path solved(String name, int survive) {
        Path file = folder.resolve(name);
        placer("solve", STANDING, "--survive", survive, "--format", "json", "-o", file)
                .result();
        return file;
    }

    @Test
    void theTextShowsWhatEachScenarioAndFailureNeeds() {
        assertThat(placer("solve", STANDING).result())
                .startsWith("OPTIMAL: cost 1240")
                .contains("By scenario")
                .doesNotContain("If a node fails");
        assertThat(placer("solve", STANDING, "--survive", 1).result())
                .startsWith("OPTIMAL: cost 2170")
                .contains("If a node fails", "Taken over by");
    }

    @Test
    void aNodeThatFiltersOnlyAfterAFailureIsInReserve() throws IOException {
        Instance pair = Instance.builder()
                .node(Node.of("Oslo").withResource("cpu", 1))
                .node(Node.of("Lyon").withResource("cpu", 1))
                .link("Oslo", "Lyon")
                .nfvType(NfvType.of("f", 10, 1).withResource("cpu", 1))
                .attack(Attack.of("Oslo", "Lyon", 10))
                .build();
        // Which optimal filtering a search returns is open, so the plan's is replaced.
        String json = SolutionJson.toJson(Placer.solve(pair, Options.defaults().withSurvive(1)))
                .replaceFirst(
                        "(?s)\"filtering\": \\[.*?]",
                        "\"filtering\": [{\"attack\": \"a1\", \"node\": \"Oslo\", \"capacity\": 10}]");
        Solution solution = SolutionJson.read(Files.writeString(folder.resolve("pair.json"), json));
        assertThat(TextReport.of(pair, solution)).containsOnlyOnce("in reserve").containsPattern("Lyon .*in reserve");
    }

    @Test
    void filesKeepScenariosAndFailovers() throws IOException {
        Instance instance = InstanceJson.read(Path.of(STANDING));
        assertThat(instance.scenarios()).containsExactly("bank", "games", "shop");
        assertThat(InstanceJson.read(Files.writeString(folder.resolve("copy.json"), InstanceJson.toJson(instance))))
                .isEqualTo(instance);
        Solution solution = Placer.solve(instance, Options.defaults().withSurvive(1));
        assertThat(solution.failovers()).isNotEmpty();
        assertThat(SolutionJson.read(Files.writeString(folder.resolve("plan.json"), SolutionJson.toJson(solution))))
                .isEqualTo(solution);
        assertThat(Files.readString(solved("plain.json", 0))).doesNotContain("survive", "failovers");
    }

    @Test
    void aConflictKeepsItsCase() throws IOException {
        Path big = Files.writeString(
                folder.resolve("big.json"), Files.readString(Path.of(STANDING)).replace("14000", "130000"));
        Path answer = folder.resolve("answer.json");
        assertThat(placer("solve", big, "--survive", 1, "--format", "json", "-o", answer)
                        .code())
                .isEqualTo(3);
        Conflict conflict = SolutionJson.read(answer).conflict().orElseThrow();
        assertThat(conflict.scenario()).contains("bank");
        assertThat(conflict.failed()).isPresent();
        assertThat(placer("solve", big, "--survive", 1).out())
                .contains("without --survive")
                .doesNotContain("--budget");
    }

    @Test
    void anAuditFindsTheSinglePointsOfFailureAndHowToMendThem() {
        Path plain = solved("plain.json", 0);
        assertThat(placer("audit", STANDING, plain).result()).startsWith("NO LEAK");
        Path report = folder.resolve("weak.html");
        assertThat(placer("audit", STANDING, plain, "--survive", 1, "--report", report)
                        .result())
                .startsWith("LEAKS")
                .contains("--survive 1", "The worst case is the scenario", "Single points of failure");
        assertThat(report).content().contains("as --installed, and with --survive 1");
        assertThat(placer("audit", STANDING, plain, "--survive", 1, "--format", "json")
                        .result())
                .contains("\"worstCase\"", "\"failed\"");
        assertThat(placer("audit", STANDING, solved("safe.json", 1), "--survive", 1)
                        .result())
                .startsWith("NO LEAK");
    }

    @Test
    void planningAgainWarnsBeforeItGivesUpTheReserves() {
        Path safe = solved("safe.json", 1);
        assertThat(placer("solve", STANDING, "--installed", safe).err()).contains("add --survive 1");
        Exit same = placer("solve", STANDING, "--installed", safe, "--survive", 1);
        assertThat(same.result()).startsWith("OPTIMAL: cost 0,").doesNotContain("Stop");
        assertThat(same.err()).isEmpty();
    }

    @Test
    void manifestsStartTheReservesTooAndCheckEachFailover() throws IOException {
        String template = Exit.example("incident/filter.yaml");
        Path safe = solved("safe.json", 1);
        assertThat(placer("manifests", STANDING, safe, "--template", template)
                        .result()
                        .lines())
                .filteredOn(line -> line.contains("replicas:"))
                .map(line -> Integer.parseInt(line.replaceAll("\\D", "")))
                .satisfies(counts -> assertThat(
                                counts.stream().mapToInt(count -> count).sum())
                        .isEqualTo(7));
        Path bare = Files.writeString(
                folder.resolve("bare.json"),
                Files.readString(solved("plain.json", 0)).replaceFirst("\"status\"", "\"survive\": 1, \"status\""));
        assertThat(placer("manifests", STANDING, bare, "--template", template).code())
                .isEqualTo(2);
    }

    @Test
    void theExportHasEveryCase() {
        assertThat(placer("export", STANDING).result()).doesNotContain("_no_");
        assertThat(placer("export", STANDING, "--survive", 1).result()).contains("_no_London", "_no_Vienna");
        assertThat(placer("export", STANDING, "--survive", 2).refusal()).contains("Give 1");
    }

    @Test
    void aTableNamesAScenarioOnEveryRowOrOnNone() throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "from,to\nOslo,Lyon\n");
        String rows = "source,target,volume,scenario\nOslo,Lyon,9,Bank\nLyon,Oslo,9,bank \nLyon,Oslo,9,";
        Path attacks = Files.writeString(folder.resolve("attacks.csv"), rows + "games\n");
        Path imported = folder.resolve("imported.json");
        placer("import", links, "--attacks", attacks, "-o", imported).result();
        assertThat(InstanceJson.read(imported).scenarios()).containsExactly("Bank", "games");
        Files.writeString(attacks, rows + "\n");
        Exit refused = placer("import", links, "--attacks", attacks);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("4", "no scenario");
    }

    @Test
    void aCapacityThatOnePathLimitsNamesThatPath() {
        assertThat(placer("capacity", Exit.example("ahead.json")).result())
                .contains("stop 160 Gbps", "could stop 720 Gbps", "add compute at Hamburg, Frankfurt, Zurich.");
    }
}

package io.nfvplacer.cli;

import static io.nfvplacer.cli.Exit.EUROPE;
import static io.nfvplacer.cli.Exit.OVERRUN;
import static io.nfvplacer.cli.Exit.example;
import static io.nfvplacer.cli.Exit.piped;
import static io.nfvplacer.cli.Exit.placer;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Instance;
import io.nfvplacer.Method;
import io.nfvplacer.Placement;
import io.nfvplacer.Solution;
import io.nfvplacer.io.Generated;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import io.nfvplacer.io.Mps;
import io.nfvplacer.io.SolutionJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    /** 100 to stop, and room for three filters of 40 at the victim. */
    private static final String PAIR = """
            {"nodes": [{"id": "s"}, {"id": "t", "resources": {"cpu": 3}}],
             "links": [{"from": "s", "to": "t"}],
             "nfvTypes": [{"id": "f", "filteringCapacity": 40, "cost": 10, "resources": {"cpu": 1}}],
             "attacks": [{"source": "s", "target": "t", "volume": 100}]}""";

    @TempDir
    Path folder;

    @Test
    void solvePrintsTheVerdictFirstAndNothingOnStandardError() {
        Exit exit = piped(PAIR, "solve", "-");
        assertThat(exit.result()).startsWith("OPTIMAL: cost 30, gap 0%\n").containsPattern("t +3 × f +a1 \\(1[02]0\\)");
        assertThat(exit.err()).isEmpty();
    }

    @Test
    void optionsReachTheLibrary() {
        Path file = folder.resolve("plan.json");
        Exit exit =
                piped(PAIR, "solve", "-", "--backend", "ojalgo", "--method=compact", "--format", "json", "-o", file);
        assertThat(exit).isEqualTo(new Exit(0, "", ""));
        Solution solution = SolutionJson.read(file);
        assertThat(solution.backend()).isEqualTo("ojalgo");
        assertThat(solution.method()).isEqualTo(Method.COMPACT);
        assertThat(solution.placement()).containsExactly(new Placement("t", "f", 3));
    }

    @Test
    void textInAJsonFileGetsAWarning() {
        assertThat(piped(PAIR, "solve", "-", "-o", folder.resolve("plan.json")).err())
                .contains("add --format json");
    }

    @Test
    void anInfeasibleInstanceIsExplainedAndStillGetsItsReport() {
        Exit exit = placer("solve", OVERRUN, "--report", folder.resolve("why.html"));
        assertThat(exit.code()).isEqualTo(3);
        assertThat(exit.out()).containsSubsequence("INFEASIBLE: shortfall at least 200", "--best-effort", "a2 and a3");
        assertThat(folder.resolve("why.html")).content().contains("INFEASIBLE", "a2 and a3");
    }

    @Test
    void stoppingWithNoPlanExitsWithFour() {
        Exit exit = placer("solve", OVERRUN, "--method", "compact", "--time-limit", 0);
        assertThat(exit.code()).isEqualTo(4);
        assertThat(exit.out()).startsWith("UNKNOWN").contains("--time-limit");
    }

    @Test
    void planningAgainMayReplaceTheEarlierPlan() {
        Path plan = folder.resolve("plan.json");
        piped(PAIR.replace("100", "80"), "solve", "-", "--format", "json", "-o", plan)
                .result();
        piped(PAIR, "solve", "-", "--installed", plan, "--format", "json", "-o", plan)
                .result();
        assertThat(SolutionJson.read(plan).placement()).containsExactly(new Placement("t", "f", 1));
        assertThat(piped(PAIR.replace("100", "30"), "solve", "-", "--installed", plan)
                        .result())
                .containsSubsequence("cost 0", "Start nothing", "No longer needed", "2 × f");
    }

    @Test
    void aBudgetShowsTheLeakOfEachAttack() {
        assertThat(piped(PAIR, "solve", "-", "--budget", 25).result())
                .startsWith("OPTIMAL: cost 20, leak 20 Mbps, gap 0%")
                .containsPattern("a1 +s +t +100 +100 +20");
    }

    @Test
    void anAuditChoosesTheFilteringAndSaysSo() throws IOException {
        Path plan = plan("t", 1);
        assertThat(piped(PAIR, "audit", "-", plan).result())
                .startsWith("LEAKS: cost 10, leak 60 Mbps\n")
                .contains("the audit chose the best", "s → t");
        assertThat(piped(PAIR, "audit", "-", plan, "--format", "json").result())
                .contains("\"leak\": 60,", "\"exact\": true", "\"filteringChosen\": true", "\"violations\": []")
                .contains("{\"attack\": \"a1\", \"nodes\": [\"s\", \"t\"], \"filtered\": 40}");
        assertThat(piped(PAIR, "audit", "-", plan("t", 3)).result()).startsWith("NO LEAK: cost 30, leak 0 Mbps\n");
    }

    @Test
    void anAuditNamesWhatIsBroken() throws IOException {
        assertThat(piped(PAIR, "audit", "-", plan("t", 5)).result())
                .startsWith("BROKEN PLAN")
                .contains("cpu");
        assertThat(piped(PAIR, "audit", "-", plan("t", 5), "--format", "json").result())
                .contains(
                        "{\"kind\": \"RESOURCE\", \"node\": \"t\", \"resource\": \"cpu\", \"used\": 5, \"available\": 3,");
    }

    @Test
    void aPlanWithAnUnknownNodeIsBlamedByItsFile() throws IOException {
        Path plan = plan("nowhere", 1);
        assertThat(piped(PAIR, "audit", "-", plan).refusal()).contains(plan + ": placement[0].node", "nowhere");
        assertThat(piped(PAIR, "solve", "-", "--installed", plan).refusal()).contains(plan + ": placement[0].node");
    }

    @Test
    void aFrontierRunsFromNothingToNoLeak() {
        assertThat(piped(PAIR, "frontier", "-", "--format", "json").result())
                .containsSubsequence(
                        "\"complete\": true",
                        "{\"cost\": 0, \"leak\": 100, \"proven\": true",
                        "{\"cost\": 10, \"leak\": 60,",
                        "{\"cost\": 20, \"leak\": 20,",
                        "{\"cost\": 30, \"leak\": 0,");
        assertThat(piped(PAIR, "frontier", "-", "--points", 2).result())
                .startsWith("FRONTIER: points 2, least leak 0 Mbps, its cost 30\n")
                .containsPattern("30 +0 +yes +3 × f at t");
    }

    @Test
    void importedTablesGoStraightIntoASolve() {
        String instance = placer(
                        "import", example("tables/links.csv"),
                        "--nodes", example("tables/nodes.csv"),
                        "--types", example("tables/types.csv"),
                        "--attacks", example("tables/attacks.excel-europe.csv"))
                .result();
        assertThat(piped(instance, "solve", "-").result()).startsWith("OPTIMAL: cost 11050,");
    }

    @Test
    void importWarnsOnStandardError() {
        Exit exit = piped("from,to\na,b\n", "import", "-", "--directed");
        assertThat(exit.result()).startsWith("{").contains("\"directed\": true");
        assertThat(exit.err()).startsWith("warning: ");
    }

    @Test
    void generateDrawsWhatTheLibraryDraws() {
        Generated drawn =
                Generator.backbone(40).withSeed(7).withAttacks(4).withTargets(2).generate();
        Exit exit = placer("generate", "--size", 40, "--seed", 7, "--attacks", 4, "--targets", 2);
        assertThat(exit.result()).isEqualTo(InstanceJson.toJson(drawn.instance()));
        assertThat(exit.err()).endsWith(": " + drawn.redraws() + ".\n");
        assertThat(placer("generate", EUROPE).result()).contains("Lisbon");
    }

    @Test
    void exportWritesWhatTheLibraryWrites() {
        Instance instance = InstanceJson.read(Path.of(OVERRUN));
        assertThat(placer("export", OVERRUN).result()).isEqualTo(Mps.toText(instance, Method.COMPACT));
        assertThat(placer("export", OVERRUN, "--method", "exp").result()).isEqualTo(Mps.toText(instance, Method.EXP));
    }

    @Test
    void backendsListsAllThreeAndOneDefault() {
        assertThat(placer("backends").result())
                .containsSubsequence("scip", "ortools", "ojalgo")
                .containsOnlyOnce("(default)");
    }

    private Path plan(String node, int count) throws IOException {
        return Files.writeString(
                folder.resolve("by-hand.json"),
                "{\"placement\": [{\"node\": \"" + node + "\", \"type\": \"f\", \"count\": " + count + "}]}");
    }
}

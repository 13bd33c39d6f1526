package io.nfvplacer.cli;

import static io.nfvplacer.cli.Exit.EUROPE;
import static io.nfvplacer.cli.Exit.OVERRUN;
import static io.nfvplacer.cli.Exit.example;
import static io.nfvplacer.cli.Exit.placer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.Method;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.Options;
import io.nfvplacer.Placement;
import io.nfvplacer.Placer;
import io.nfvplacer.Plan;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.UnreachableAttack;
import io.nfvplacer.io.InstanceJson;
import io.nfvplacer.io.SolutionJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An operator who does as the output says must never be worse off for it. */
class AdviceTest {
    private static final Instance INSTANCE = InstanceJson.read(Path.of(EUROPE));
    private static final Solution PLAN = Placer.solve(INSTANCE);

    @TempDir
    Path folder;

    @Test
    void whatASolutionSaidToStopIsStartedAgain() {
        Path calm = solved("calm.json", file("europe-calm.json", calm()), "--installed", plan());
        long stopped = count(SolutionJson.read(calm).unneeded());
        assertThat(stopped).as("of 69, when 23 would do").isBetween(1L, 46L);

        Exit again = placer("solve", EUROPE, "--installed", calm);
        assertThat(again.result()).contains("Start " + stopped + " NFVs");
        assertThat(again.err()).contains("said to stop " + stopped, "--keep-unneeded");
        assertThat(count(Placer.solve(INSTANCE.withInstalled(SolutionJson.readPlan(calm)))
                        .placement()))
                .isEqualTo(stopped);

        Exit kept = placer("solve", EUROPE, "--installed", calm, "--keep-unneeded");
        assertThat(kept.result()).startsWith("OPTIMAL: cost 0,");
        assertThat(kept.err()).isEmpty();
    }

    @Test
    void aStopOutlastsAnInstanceThatStillListsTheNfvs() {
        Path quiet = file("quiet.json", line(0));
        Path record = solved("record.json", quiet);
        solved("record.json", quiet, "--installed", record);
        Exit exit = placer("solve", file("loud.json", line(30)), "--installed", record);
        assertThat(exit.result()).contains("Start 3 NFVs");
        assertThat(exit.err()).contains("counts 3 NFVs of the instance as stopped");
    }

    @Test
    void anAuditDoesNotCountOnWhatWasStopped() {
        Path stopsAll = solved("stop.json", file("quiet.json", line(0)));
        Path loud = file("loud.json", line(30));
        assertThat(placer("audit", loud, stopsAll).result())
                .startsWith("LEAKS: cost 0, leak 30")
                .contains("--keep-unneeded");
        assertThat(placer("audit", loud, stopsAll, "--keep-unneeded").result()).startsWith("NO LEAK");
    }

    @Test
    void aSolveWithNoPlanKeepsTheRecordOfWhatRuns() {
        List<Attack> attacks = new ArrayList<>(INSTANCE.attacks());
        attacks.set(0, Attack.of("Dublin", "Frankfurt", 90_000).withId("a1"));
        Path surge =
                file("europe-surge.json", INSTANCE.toBuilder().attacks(attacks).build());
        Path plan = plan();
        for (int round = 0; round < 2; round++) {
            assertThat(placer("solve", surge, "--installed", plan, "-o", plan, "--format", "json")
                            .code())
                    .isEqualTo(3);
            assertThat(SolutionJson.read(plan).plan().installed()).containsExactlyElementsOf(PLAN.placement());
        }
        assertThat(placer("solve", EUROPE, "--installed", plan).result()).startsWith("OPTIMAL: cost 0,");
        Solution stopped = Placer.solve(
                INSTANCE.withInstalled(SolutionJson.readPlan(plan)),
                Options.defaults().withMethod(Method.COMPACT).withTimeLimit(Duration.ZERO));
        assertThat(stopped.status()).isEqualTo(Status.UNKNOWN);
        assertThat(count(stopped.plan().installed())).isEqualTo(69);
    }

    @Test
    void aSolutionWithNoPlanAndNothingRunningIsAcceptedAsInstalled() {
        Path none = folder.resolve("none.json");
        placer("solve", OVERRUN, "--format", "json", "-o", none);
        assertThat(placer("solve", EUROPE, "--installed", none).result()).startsWith("OPTIMAL: cost 8970,");
        assertThat(placer("audit", EUROPE, none).refusal()).contains("INFEASIBLE holds no plan");
    }

    @Test
    void onlyJsonMayReplaceTheRecord() {
        Path plan = plan();
        assertThat(placer("solve", EUROPE, "--installed", plan, "-o", plan).refusal())
                .contains("--format json");
        assertThat(placer("solve", EUROPE, "--installed", plan, "--report", plan)
                        .refusal())
                .contains("is an input");
        assertThat(SolutionJson.read(plan)).isEqualTo(PLAN);
    }

    @Test
    void aPlanThatLeaksStopsOnlyWhatIsProvenUseless() {
        Options noMoney = Options.defaults().withBudget(0);
        Instance withSpare = line(50).toBuilder()
                .node(Node.of("aside").withResource("cpu", 2).withInstalled("f", 2))
                .build();
        Solution cutShort =
                Placer.solve(withSpare, noMoney.withMethod(Method.LCG).withTimeLimit(Duration.ZERO));
        assertThat(cutShort.leak()).isGreaterThan(cutShort.bound());
        assertThat(cutShort.unneeded()).isEmpty();
        // Without a price on the leak, any use of the filters is optimal.
        Solution careless = Placer.solve(withSpare, Options.defaults().withPenalty(0));
        assertThat(careless.unneeded()).isEmpty();
        Solution proven = Placer.solve(withSpare, noMoney);
        assertThat(proven.leak()).isEqualTo(20);
        assertThat(proven.unneeded()).containsExactly(new Placement("aside", "f", 2));
    }

    @Test
    void stoppingWhatIsUnneededNeverRaisesTheLeastLeak() {
        var random = new Random(12);
        int advised = 0;
        for (int draw = 0; draw < 40; draw++) {
            var tree = Instance.builder().nfvType(NfvType.of("f", 10, 10));
            for (int v = 0; v < 6; v++) {
                tree.node(Node.of("n" + v).withInstalled("f", random.nextInt(3)));
                tree.link("n" + v, "n" + random.nextInt(Math.max(1, v)));
            }
            Instance instance = tree.attack(Attack.of("n5", "n0", 1 + random.nextInt(60)))
                    .attack(Attack.of("n4", "n1", 1 + random.nextInt(60)))
                    .build();
            Options options = Options.defaults().withGap(random.nextInt(3) / 2.0);
            Solution solution = Placer.solve(
                    instance, draw % 2 == 0 ? options.withBudget(10) : options.withPenalty(random.nextInt(3) / 4.0));
            Plan obeyed = solution.plan().withFiltering(List.of());
            advised += solution.leak() > 0 && !solution.unneeded().isEmpty() ? 1 : 0;
            assertThat(Placer.audit(instance, obeyed).leak())
                    .isCloseTo(
                            Placer.audit(instance, obeyed.withUnneeded(List.of()))
                                    .leak(),
                            within(0.02));
        }
        assertThat(advised).isPositive();
    }

    @Test
    void anAttackWithNoRouteIsReportedEverywhere() {
        Path backwards = file(
                "backwards.json",
                line(30).toBuilder()
                        .directed(true)
                        .links(List.of(Link.of("t", "s")))
                        .build());
        Path solution = solved("solution.json", backwards);
        String cause = "a1 has no route from s to Target: the link Target → s is one-way.";
        assertThat(SolutionJson.read(solution).unreachable())
                .extracting(UnreachableAttack::oneWayLinks)
                .containsExactly(List.of(Link.of("t", "s")));
        Path page = folder.resolve("page.html");
        for (List<Object> command : List.<List<Object>>of(
                List.of("solve", backwards),
                List.of("solve", backwards, "--budget", 9),
                List.of("audit", backwards, solution),
                List.of("frontier", backwards))) {
            assertThat(run(command, "--report", page).result())
                    .contains("attacks with no route 1\nCheck the topology", cause)
                    .doesNotContain("Every attack is stopped");
            assertThat(page).content().contains("<p>" + cause);
            Exit json = run(command, "--format", "json");
            assertThat(json.result()).contains("\"unreachable\"", "{\"from\": \"t\", \"to\": \"s\"}");
            assertThat(json.err()).contains("warning: " + cause);
        }
        Exit export = placer("export", backwards);
        assertThat(export.result()).contains("* The attack \"a1\" is left out");
        assertThat(export.err()).contains("warning: " + cause);
        assertThat(placer("export", EUROPE).err()).isEmpty();
    }

    @Test
    void theCommandsThatAreOfferedWorkAsPrinted() {
        assertThat(runOffered(placer("solve", OVERRUN), "For a plan with the least leak, run:"))
                .startsWith("OPTIMAL: cost 8190, leak 200");
        assertThat(runOffered(placer("audit", EUROPE, example("europe-by-hand.json")), "To close the leak, run:"))
                .contains("stops every attack on every route", "Keep running");
    }

    @Test
    void anOfferedCommandKeepsWhatRunsAndQuotesItsFiles() throws IOException {
        Path instance = file("it's big.json", line(500));
        Path running = Files.writeString(
                folder.resolve("running.json"),
                "{\"placement\": [{\"node\": \"target\", \"type\": \"f\", \"count\": 1}]}");
        assertThat(placer("solve", instance, "--installed", running).out())
                .contains("it'\\''s big.json' --installed " + running + " --time-limit 10 --best-effort\n")
                .contains("the 4 NFVs on 1 node running");
        assertThat(ShellCommand.program("/opt/bin/placer", "/usr/bin:/opt/bin")).isEqualTo("placer");
        assertThat(ShellCommand.program("./placer", ".")).isEqualTo("./placer");
    }

    private static String runOffered(Exit exit, String offer) {
        var command = Pattern.compile(offer + "\\s+placer (.*)").matcher(exit.out());
        assertThat(command.find()).as(exit.out()).isTrue();
        return placer(Pattern.compile("'([^']*)'|\\S+")
                        .matcher(command.group(1))
                        .results()
                        .map(word -> word.group(1) == null ? word.group() : word.group(1))
                        .toArray())
                .result();
    }

    /** Three filters of 10 run at the victim, which has room for five. */
    private static Instance line(double volume) {
        return Instance.builder()
                .node(Node.of("s"))
                .node(Node.of("t").withLabel("Target").withResource("cpu", 5).withInstalled("f", 3))
                .link("s", "t")
                .nfvType(NfvType.of("f", 10, 10).withResource("cpu", 1))
                .attack(Attack.of("s", "t", volume))
                .build();
    }

    private static Instance calm() {
        return INSTANCE.toBuilder().attacks(INSTANCE.attacks().subList(0, 1)).build();
    }

    private static long count(List<Placement> nfvs) {
        return nfvs.stream().mapToLong(Placement::count).sum();
    }

    private static Exit run(List<Object> command, Object... more) {
        return placer(Stream.concat(command.stream(), Stream.of(more)).toArray());
    }

    private Path file(String name, Instance instance) {
        InstanceJson.write(instance, folder.resolve(name));
        return folder.resolve(name);
    }

    private Path plan() {
        SolutionJson.write(PLAN, folder.resolve("plan.json"));
        return folder.resolve("plan.json");
    }

    private Path solved(String name, Object... arguments) {
        run(List.of("solve", "--format", "json", "-o", folder.resolve(name)), arguments)
                .result();
        return folder.resolve(name);
    }
}

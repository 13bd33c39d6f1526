package io.nfvplacer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DefendCommandTest {
    @TempDir
    Path folder;

    private Exit defend(Object flows, Object... more) throws IOException {
        String text =
                "\uFEFF# The sample's tables\r\n'@/links.csv' --types \"@/types.csv\" \\\r\n--routers='@/routers.csv'\n"
                        + "--prefixes '@/prefixes.csv' --template '@/filter.yaml' --cluster '@/cluster.json'\n"
                        + "--window 60 --above '1 Gbps' # in all\n";
        Path options = Files.writeString(folder.resolve("options"), text.replace("@", Exit.example("incident")));
        return Exit.placer(Stream.concat(
                        Stream.of("defend", "@" + options, "--flows", flows, "--state", folder.resolve("state")),
                        Stream.of(more))
                .toArray());
    }

    private Path latest(String file) {
        return folder.resolve("state/latest").resolve(file);
    }

    @Test
    void printsTheManifestsSavesTheRoundAndOutlivesAMissingFile() throws IOException {
        Exit first = defend(Exit.example("incident/flows.json"), "--now", "2026-12-16T05:47:00Z", "--mark", "0x10");
        assertThat(first.result()).contains("kind: Deployment").isEqualTo(Files.readString(latest("manifests.yaml")));
        assertThat(first.err()).startsWith("round 1: 7 attacks measured.");
        assertThat(latest("warsaw.nft")).content().contains("meta mark set 16");
        assertThat(latest("report.html")).content().contains("zurich");
        assertThat(Exit.placer(
                                "rules",
                                latest("instance.json"),
                                latest("plan.json"),
                                "--attacks",
                                latest("attacks.csv"))
                        .result())
                .contains("203.0.113.128/25");

        Exit blind = defend(folder.resolve("none.json"), "--now", "2026-12-16T09:00:00+01:00");
        assertThat(blind.result()).isEqualTo(first.out());
        assertThat(blind.err()).contains("none.json", "no filter stops");
        assertThat(latest("metrics.prom"))
                .content()
                .contains("nfvplacer_round_timestamp_seconds 1797408000\n", "{reason=\"flows_incomplete\"} 1\n");

        Files.writeString(folder.resolve("state/state.json"), "{");
        assertThat(defend(Exit.example("incident/flows.json")).refusal()).contains("state.json", "delete the file");
    }

    @Test
    void refusesBadOptionsBeforeItMakesAState() throws IOException {
        assertThat(defend("f", "--now", "noon").refusal()).contains("--now", "2026-12-16T05:47:00Z");
        assertThat(defend("f", "--hold", -1).refusal()).contains("--hold", "negative");
        assertThat(defend("f", "@none").refusal()).contains("none");
        Path open = Files.writeString(folder.resolve("open"), "--hold 1\n--above '1 Gbps\n");
        assertThat(defend("f", "@" + open).refusal()).contains("line 2", "quote");
        assertThat(folder.resolve("state")).doesNotExist();
    }

    @Test
    void theReportShowsTheRoundsRules() {
        String files = Exit.example("tutorial") + "/";
        List<Object> command = new ArrayList<>(List.of("defend", files + "links.csv", "--window", 60, "--above", 1));
        for (String file : List.of("types.csv", "routers.csv", "prefixes.csv", "flows.json", "cluster.json")) {
            command.addAll(List.of("--" + file.substring(0, file.indexOf('.')), files + file));
        }
        command.addAll(List.of("--template", files + "filter.yaml", "--state", folder.resolve("state")));
        Exit.placer(command.toArray()).result();
        assertThat(latest("report.html")).content().contains("<h2>Rules</h2>", "<td>203.0.113.0/24</td>");
    }
}

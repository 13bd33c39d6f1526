package io.nfvplacer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesCommandTest {
    @TempDir
    Path folder;

    private Exit rules(Object... options) {
        Path instance = folder.resolve("lab.json");
        Path plan = folder.resolve("plan.json");
        String attacks = Exit.example("lab/attacks.csv");
        if (!Files.exists(plan)) {
            Exit.placer(
                            "import",
                            Exit.example("lab/links.csv"),
                            "--nodes",
                            Exit.example("lab/nodes.csv"),
                            "--types",
                            Exit.example("lab/types.csv"),
                            "--attacks",
                            attacks,
                            "-o",
                            instance)
                    .result();
            Exit.placer("solve", instance, "--format", "json", "-o", plan).result();
        }
        return Exit.placer(Stream.concat(Stream.of("rules", instance, plan, "--attacks", attacks), Stream.of(options))
                .toArray());
    }

    @Test
    void printsAllRulesOrOneNodesRuleset() {
        assertThat(rules().result()).contains("\"node\": \"west\"", "\"node\": \"home\"");
        assertThat(rules("--node", "upper", "--packet-size", 500).result())
                .contains("\"rate\": 2, \"packetRate\": 500")
                .doesNotContain("west");
        assertThat(rules("--format", "nftables", "--node", "Upper", "--mark", "0x10", "--inside-group", 9)
                        .result())
                .contains("limit rate 250000 bytes/second", "meta mark set 16", "iifgroup 9 ");
    }

    @Test
    void neverPrintsAnEmptyRulesetForASlipOfTheHand() {
        assertThat(rules("--format", "nftables").refusal()).contains("--node");
        assertThat(rules("--format", "nftables", "--node", "uper").refusal()).contains("no node \"uper\"", "upper");
        assertThat(rules("--mark", 0).refusal()).contains("from 1 to 4294967295");
    }
}

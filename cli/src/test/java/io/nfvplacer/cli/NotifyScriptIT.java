package io.nfvplacer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.operations.StateFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The scripts of examples/incident, called as FastNetMon calls them. */
@EnabledOnOs(OS.LINUX)
class NotifyScriptIT {
    private static final String LIVE = "PLACER_FLOWS='cat examples/incident/flows.json'"
            + " PLACER_CLUSTER='cat examples/incident/cluster.json' PLACER_APPLY='echo manifests >>order; cat >applied' ";

    @TempDir
    Path folder;

    @BeforeEach
    void prepare() throws IOException {
        Exit.linkCheckout(folder);
    }

    /** The details are more than a pipe holds, so a script that does not read them fails their writer. */
    private Exit alarm(String settings, String action) throws Exception {
        Exit exit = Exit.shell(
                folder,
                "{ head -c 200000 /dev/zero || touch unread; } | PLACER_STATE=state %s examples/incident/notify 203.0.113.231 incoming 9 %s"
                        .formatted(settings, action));
        assertThat(folder.resolve("unread")).doesNotExist();
        return exit;
    }

    @Test
    void aBanStartsARoundThatLoadsTheRulesBeforeItAppliesTheManifests() throws Exception {
        assertThat(alarm("", "ban").result()).startsWith("Nothing was applied.");
        String manifests = Files.readString(folder.resolve("state/latest/manifests.yaml"));
        assertThat(manifests).contains("kind: Deployment");

        Exit troubled = alarm(
                LIVE + "PLACER_FLOWS=false PLACER_LOAD='grep -q nfvplacer && [ $1 != paris ] && echo $1 >>order'",
                "ban");
        assertThat(troubled.code()).isOne();
        assertThat(troubled.err()).contains("Check PLACER_FLOWS", "no filter stops", "old rules: paris.");
        assertThat(Files.readAllLines(folder.resolve("order"))).hasSize(10).endsWith("zurich", "manifests");
        assertThat(folder.resolve("applied")).hasContent(manifests);
    }

    @Test
    void appliesNothingOnAnUnbanOrAfterAFault() throws Exception {
        assertThat(alarm(LIVE, "unban").result()).isEmpty();
        assertThat(alarm(LIVE, "bann").refusal()).contains("ban, unban or attack_details");
        assertThat(alarm("PLACER_APPLY='cat >applied'", "ban").refusal()).contains("sample files");
        assertThat(alarm(LIVE + "PLACER_CLUSTER=false", "ban").err()).contains("Check PLACER_CLUSTER");

        // This lock is another process's, as far as the script's round is concerned.
        try (var state = StateFolder.open(folder.resolve("state"))) {
            assertThat(alarm(LIVE, "ban").refusal()).contains("another round");
            assertThat(state.read().rounds()).isZero();
        }
        assertThat(folder.resolve("applied")).doesNotExist();
    }
}

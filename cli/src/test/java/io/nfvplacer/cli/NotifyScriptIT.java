package io.nfvplacer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The FastNetMon notify script of examples/incident, called as FastNetMon calls it. */
@EnabledOnOs(OS.LINUX)
class NotifyScriptIT {
    private static final String LIVE = "PLACER_FLOWS='cat examples/incident/flows.json'"
            + " PLACER_CLUSTER='cat examples/incident/cluster.json' PLACER_APPLY='cat >applied' ";

    @TempDir
    Path folder;

    @BeforeEach
    void prepare() throws IOException {
        Exit.linkCheckout(folder);
    }

    /** The details are more than a pipe holds, so a script that does not read them fails their writer. */
    private Exit alarm(String settings, String address, String action) throws Exception {
        Exit exit = Exit.shell(
                folder,
                "{ head -c 200000 /dev/zero || touch unread; } | PLACER_STATE=state %s examples/incident/notify %s incoming 9 %s"
                        .formatted(settings, address, action));
        assertThat(folder.resolve("unread")).doesNotExist();
        return exit;
    }

    private String latest(String file) throws IOException {
        return Files.readString(folder.resolve("state/latest").resolve(file));
    }

    @Test
    void plansForAllWhoAreBannedAndAppliesOnlyIfTold() throws Exception {
        assertThat(alarm("", "203.0.113.231", "ban").result()).startsWith("Nothing was applied.");
        assertThat(latest("manifests.yaml")).contains("kind: Deployment");
        assertThat(latest("report.html")).contains("zurich");
        String first = latest("attacks.csv");

        assertThat(alarm(LIVE, "203.0.113.9", "ban").result()).startsWith("Applied");
        assertThat(folder.resolve("applied")).hasContent(latest("manifests.yaml"));
        assertThat(latest("attacks.csv")).contains(first.split("\n")).contains(",vienna,");

        alarm("", "203.0.113.9", "unban").result();
        assertThat(latest("attacks.csv")).isEqualTo(first);
        alarm("", "203.0.113.231", "unban").result();
        assertThat(latest("attacks.csv")).hasLineCount(1);
    }

    @Test
    void appliesNothingAfterAFault() throws Exception {
        assertThat(alarm("PLACER_APPLY='cat >applied'", "203.0.113.231", "ban").refusal())
                .contains("sample files");
        assertThat(alarm(LIVE, "192.0.2.1", "ban").refusal()).contains("is in no prefix");
        assertThat(alarm(LIVE + "PLACER_FLOWS=false", "203.0.113.231", "ban").err())
                .contains("Check PLACER_FLOWS");
        Exit silent = alarm(LIVE + "PLACER_FLOWS='echo []'", "203.0.113.231", "attack_details");
        assertThat(silent.code()).isOne();
        assertThat(silent.err()).contains("the filters stay as they are");
        assertThat(folder.resolve("applied")).doesNotExist();
    }
}

package io.nfvplacer.operations.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class RoundFilesTest {
    @TempDir
    Path root;

    private static void save(RoundFiles files, int round) throws IOException {
        String text = "round " + round;
        files.save(round, text, Map.of("rules.json", text, "manifests.yaml", text));
    }

    /** Saving cleans nothing up on its way out, so a failure leaves just what a kill at that moment would. */
    @Test
    void aKillOrAFullDiskAtAnyStepLeavesOneWholeRound() throws IOException {
        Set<String> outcomes = new LinkedHashSet<>();
        for (int fatal = 0; !outcomes.contains("round 3, round 3"); fatal++) {
            Path folder = Files.createDirectory(root.resolve("state" + fatal));
            save(new RoundFiles(folder), 1);
            save(new RoundFiles(folder), 2);
            var left = new AtomicInteger(fatal);
            var failing = new RoundFiles(folder, () -> {
                if (left.getAndDecrement() == 0) {
                    throw new IOException("No space left on device");
                }
            });
            Throwable failure = catchThrowable(() -> save(failing, 3));
            assertThat(failure == null).isEqualTo(left.get() >= 0);
            String shown = Files.readString(folder.resolve("latest/rules.json"));
            assertThat(folder.resolve("latest/manifests.yaml")).hasContent(shown);
            outcomes.add(Files.readString(folder.resolve(RoundFiles.STATE)) + ", " + shown);

            save(new RoundFiles(folder), 4);
            assertThat(folder.resolve("latest/rules.json")).hasContent("round 4");
            assertThat(folder.resolve("rounds").toFile().list()).hasSize(2);
        }
        assertThat(outcomes).containsExactly("round 2, round 2", "round 3, round 2", "round 3, round 3");
    }

    @Test
    void goesOnInACopiedFolderAndAfterTheStateWasDeleted() throws IOException {
        Files.writeString(Files.createDirectory(root.resolve("latest")).resolve("old.nft"), "");
        save(new RoundFiles(root), 1);
        new RoundFiles(root).save(1, "", Map.of("rules.json", "again"));
        assertThat(root.resolve("latest").toFile().list()).containsExactly("rules.json");
        assertThat(root.resolve("latest/rules.json")).hasContent("again");
    }
}

package io.nfvplacer.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nfvplacer.InvalidInputException;
import io.nfvplacer.Placement;
import io.nfvplacer.io.Input;
import io.nfvplacer.operations.rollout.Counts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFolderTest {
    private static final Path SAMPLE = Path.of("src/test/resources/saved/state-1.json");

    @TempDir
    Path folder;

    @Test
    void aSavedStateOpensWholeAndGoesOn() throws IOException {
        var drill = new Drill(Map.of("m", 4));
        drill.state = DefenceState.read(Input.of(SAMPLE));
        assertThat(drill.state.toJson()).isEqualTo(Files.readString(SAMPLE));
        drill.pods = Counts.of(List.of(new Placement("m", "f", 4)));
        drill.ready = drill.pods;
        drill.now = Drill.START.plusSeconds(300);
        Round round = drill.minute("");
        assertThat(round.state().rounds()).isEqualTo(6);
        assertThat(Drill.rules(round)).isEqualTo("m>v 12, m>w 6");
        assertThat(drill.filters()).isEqualTo("m 4");
    }

    @Test
    void aDamagedOrNewerStateIsRefused() throws IOException {
        String sample = Files.readString(SAMPLE);
        Map<String, String> faults = Map.of(
                "",
                "empty",
                sample.substring(0, sample.length() / 2),
                "ends",
                sample.replace("\"volume\": 12", "\"volume\": 2"),
                "checksum",
                sample.replace("\"version\": 1", "\"version\": 2"),
                "newer release");
        try (var state = StateFolder.open(folder)) {
            for (var fault : faults.entrySet()) {
                Files.writeString(folder.resolve("state.json"), fault.getKey());
                assertThatThrownBy(state::read)
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll("state.json", fault.getValue(), "delete the file");
            }
        }
    }

    @Test
    void aSecondRoundIsLockedOut() {
        try (var first = StateFolder.open(folder)) {
            assertThatThrownBy(() -> StateFolder.open(folder.resolve("."))).hasMessageContaining("another round");
            assertThat(first.read().rounds()).isZero();
        }
        StateFolder.open(folder).close();
    }
}

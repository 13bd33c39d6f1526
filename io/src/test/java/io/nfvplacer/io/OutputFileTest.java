package io.nfvplacer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacesTheFileBehindALinkWithoutTouchingTheOldContent() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("latest"), file.getFileName());
        try (InputStream earlierReader = Files.newInputStream(file)) {
            OutputFile.write(link, "Zürich");
            assertThat(earlierReader).hasContent("old");
        }
        assertThat(Files.readString(file)).isEqualTo("Zürich");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        assertThat(link).isSymbolicLink();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plan.json", "latest");
    }

    @Test
    void writesOnAnInterruptedThread() {
        Thread.currentThread().interrupt();
        try {
            OutputFile.write(folder.resolve("best.json"), "plan");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder.resolve("best.json")).hasContent("plan");
    }

    @Test
    void refusesAFolderOrAMissingOne() {
        assertThatThrownBy(() -> OutputFile.write(folder, "")).hasMessageContaining("this is a folder");
        assertThatThrownBy(() -> OutputFile.write(folder.resolve("no/plan"), ""))
                .hasMessageContaining("does not exist");
        assertThat(folder).isEmptyDirectory();
    }
}

package io.nfvplacer.verification.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** Native code loads, or falls back, in a JVM of its own, which prints nothing and leaves no temporary file. */
@EnabledOnOs(LINUX)
@Timeout(120)
class LoadingTest {
    private static final String SCIP = "scip by scip OPTIMAL 910.0";
    private static final String HIGHS = "ortools by ortools OPTIMAL 910.0";
    private static final String MP_SOLVER = "ortools:scip by ortools OPTIMAL 910.0";
    private static final String FALLBACK = "default by ojalgo OPTIMAL 910.0";

    @TempDir
    Path folder;

    private Path home;
    private Path temporary;
    private Path working;

    private record ChildJvm(Process process, Path answers, Path output) {
        List<String> await() throws IOException, InterruptedException {
            int exit = process.waitFor();
            assertThat(output).isEmptyFile();
            assertThat(exit).isZero();
            return Files.readAllLines(answers);
        }
    }

    @BeforeEach
    void makeFolders() throws IOException {
        home = folder.resolve("home");
        temporary = Files.createDirectory(folder.resolve("tmp"));
        working = Files.createDirectory(folder.resolve("working"));
    }

    private ChildJvm start(Class<?> main, List<String> flags, String... arguments) throws IOException {
        Path answers = Files.createTempFile(folder, "answers", "");
        Path output = Files.createTempFile(folder, "output", "");
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-Duser.home=" + home,
                "-Djava.io.tmpdir=" + temporary));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName(), answers.toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .directory(working.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("XDG_CACHE_HOME", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return new ChildJvm(builder.start(), answers, output);
    }

    private List<String> probe(List<String> flags, String... backends) throws IOException, InterruptedException {
        return start(LoadingProbe.class, flags, backends).await();
    }

    private List<Path> cachedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(home.resolve(".cache/nfv-placer"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @Test
    void twoProcessesRaceToExtractAndLoadInEitherOrder() throws Exception {
        ChildJvm first = start(LoadingProbe.class, List.of(), "scip", "ortools", "ortools:scip", "scip");
        ChildJvm second = start(LoadingProbe.class, List.of(), "ortools:scip", "scip", "ortools");
        assertThat(first.await()).containsExactly(SCIP, HIGHS, MP_SOLVER);
        assertThat(second.await()).containsExactly(MP_SOLVER, SCIP, HIGHS);
        assertThat(cachedFiles())
                .map(file -> file.getFileName().toString())
                .containsExactly("nfv-highs.so", "nfv-scip.so", "nfv-z.so");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aDamagedOrSharedCacheIsNotLoaded() throws Exception {
        probe(List.of(), "scip", "ortools");
        Path highs = cachedFiles().get(0);
        Path scip = cachedFiles().get(1);
        assertThat(Files.getPosixFilePermissions(scip.getParent()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        long size = Files.size(scip);
        try (var file = new RandomAccessFile(scip.toFile(), "rw")) {
            file.setLength(size / 2);
        }
        byte[] whole = Files.readAllBytes(highs);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 1;
        Files.write(highs, flipped);
        Path zlib = cachedFiles().get(2);
        Files.setPosixFilePermissions(zlib, PosixFilePermissions.fromString("rw-rw-rw-"));
        assertThat(probe(List.of(), "scip", "ortools")).containsExactly(SCIP, HIGHS);
        assertThat(scip).hasSize(size);
        assertThat(Arrays.mismatch(Files.readAllBytes(highs), whole)).isEqualTo(-1);
        assertThat(Files.getPosixFilePermissions(zlib)).isEqualTo(PosixFilePermissions.fromString("rw-------"));

        Files.delete(scip);
        Files.setPosixFilePermissions(scip.getParent(), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(probe(List.of(), "scip")).containsExactly(SCIP);
        assertThat(scip).doesNotExist();
    }

    @Test
    void theCacheOfAnotherUserIsNotUsed() throws Exception {
        assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "only root can give a folder away");
        probe(List.of(), "scip", "ortools");
        Path highs = cachedFiles().get(0);
        Path scip = cachedFiles().get(1);
        Files.delete(highs);
        Files.setAttribute(highs.getParent(), "unix:uid", 4711);
        Files.setAttribute(scip, "unix:uid", 4711);
        assertThat(probe(List.of(), "scip", "ortools")).containsExactly(SCIP, HIGHS);
        assertThat(highs).doesNotExist();
        assertThat(Files.getAttribute(scip, "unix:uid")).isEqualTo(0);
    }

    @Test
    void theWorkingDirectoryIsNeitherSearchedNorWrittenEvenWithoutAHome() throws Exception {
        Path decoy = Files.writeString(working.resolve("libpthread.so.0"), "not a library");
        Path another = Files.copy(decoy, working.resolve("libstdc++.so.6"));
        assertThat(probe(List.of("-Duser.home=?"), "ortools", "scip")).containsExactly(HIGHS, SCIP);
        try (Stream<Path> files = Files.list(working)) {
            assertThat(files).containsExactlyInAnyOrder(decoy, another);
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void anUnwritableHomeFallsBackToATemporaryFolder() throws Exception {
        // A file in the folder's place, since permissions do not stop root.
        Files.createFile(home);
        assertThat(probe(List.of(), "scip", "ortools")).containsExactly(SCIP, HIGHS);
        try (Stream<Path> left = Files.walk(temporary)) {
            assertThat(left.filter(Files::isRegularFile)).isEmpty();
        }
    }

    @Test
    void withNowhereToWriteTheDefaultIsPureJava() throws Exception {
        Files.createFile(home);
        Files.delete(temporary);
        temporary = Path.of("/proc");
        List<String> answers = probe(List.of(), "default", "scip");
        assertThat(answers.get(0)).isEqualTo(FALLBACK);
        assertThat(answers.get(1)).contains("JNA", "jna.tmpdir", "nfvplacer.cache", "ojalgo");
    }

    @Test
    void onAnUnsupportedPlatformTheDefaultIsPureJava() throws Exception {
        List<String> answers = probe(List.of("-Dos.arch=s390x"), "default", "scip");
        assertThat(answers.get(0)).isEqualTo(FALLBACK);
        assertThat(answers.get(1)).contains("no build for Linux on s390x", "ojalgo");
    }

    @Test
    void highsRepairsASolutionInSilence() throws Exception {
        assertThat(start(RepairProbe.class, List.of()).await()).containsOnly("SOLVED");
    }

    @Test
    void aNamedLibraryReplacesTheBundledOne() throws Exception {
        List<String> answers =
                probe(List.of("-Dnfvplacer.scip.library=" + folder.resolve("missing.so")), "default", "scip");
        assertThat(answers.get(0)).isEqualTo("default by ortools OPTIMAL 910.0");
        assertThat(answers.get(1)).contains("missing.so");
    }
}

package io.nfvplacer.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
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

    private record Child(Process process, Path answers, Path output) {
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
    }

    private Child start(Class<?> main, List<String> flags, String... arguments) throws IOException {
        Path answers = Files.createTempFile(folder, "answers", "");
        Path output = Files.createTempFile(folder, "output", "");
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Duser.home=" + home,
                "-Djava.io.tmpdir=" + temporary));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName(), answers.toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("XDG_CACHE_HOME", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return new Child(builder.start(), answers, output);
    }

    private List<String> probe(List<String> flags, String... backends) throws IOException, InterruptedException {
        return start(Probe.class, flags, backends).await();
    }

    private List<Path> cachedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(home.resolve(".cache/nfv-placer"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @Test
    void twoProcessesRaceToExtractAndLoadInEitherOrder() throws Exception {
        Child first = start(Probe.class, List.of(), "scip", "ortools", "ortools:scip", "scip");
        Child second = start(Probe.class, List.of(), "ortools:scip", "scip", "ortools");
        assertThat(first.await()).containsExactly(SCIP, HIGHS, MP_SOLVER);
        assertThat(second.await()).containsExactly(MP_SOLVER, SCIP, HIGHS);
        assertThat(cachedFiles())
                .map(file -> file.getFileName().toString())
                .containsExactly("libhighs.so.1", "libscip.so.10.0", "libz.so.1");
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
        Files.write(highs, new byte[(int) Files.size(highs)]);
        assertThat(probe(List.of(), "scip", "ortools")).containsExactly(SCIP, HIGHS);
        assertThat(scip).hasSize(size);

        Files.delete(scip);
        Files.setPosixFilePermissions(scip.getParent(), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(probe(List.of(), "scip")).containsExactly(SCIP);
        assertThat(scip).doesNotExist();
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
        assertThat(answers.get(1)).contains("nfvplacer.cache", "ojalgo");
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

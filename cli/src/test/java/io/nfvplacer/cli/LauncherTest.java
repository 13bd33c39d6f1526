package io.nfvplacer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real scripts in a checkout whose Maven and Java are stand-ins. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    @BeforeEach
    void checkOut() throws IOException {
        for (String script : List.of("placer", "cli/src/dist/placer")) {
            write("my checkout/" + script, Files.readString(Exit.ROOT.resolve(script)));
        }
        write("my checkout/core/src/main/A.java", "");
        write("my checkout/core/src/test/ATest.java", "");
        write("bin/mvn", """
                #!/bin/sh
                cat >/dev/null; echo built >>../builds; echo chatter; echo half >cli/target/placer.jar
                sleep "${SLOW:-0}"; [ -z "$BROKEN" ] && echo whole >cli/target/placer.jar
                """);
        write("bin/java", """
                #!/bin/sh
                printf '<%s>' "$@"; cat - "$PLACER_JAR"
                """);
        Files.createSymbolicLink(folder.resolve("placer"), Path.of("my checkout/placer"));
    }

    @Test
    void theBuildNeitherPrintsToStandardOutputNorEatsStandardInput() throws Exception {
        Exit exit = run("echo input | JAVA_OPTS='-Xmx512m -Dx=*' ./placer solve 'a b' ''");
        assertThat(exit.result())
                .contains("<-Xmx512m><-Dx=*>")
                .endsWith("placer.jar><solve><a b><>input\nwhole\n")
                .doesNotContain("chatter");
        assertThat(exit.err()).contains("chatter");
    }

    @Test
    void onlyAChangeOfTheMainSourcesRebuilds() throws Exception {
        run("./placer; touch -t 209901010000 my*/core/src/test/ATest.java; ./placer")
                .result();
        assertThat(builds()).isEqualTo(1);
        run("touch -t 209901010000 my*/core/src/main/A.java; ./placer").result();
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aSecondStartWaitsForTheWholeJar() throws Exception {
        Exit exit = run("SLOW=1 ./placer & until [ -f my*/cli/target/placer.jar ]; do :; done; ./placer; wait");
        assertThat(exit.result().lines()).hasSize(2).allMatch(line -> line.endsWith("whole"));
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
        Exit exit = run("BROKEN=1 ./placer");
        assertThat(exit.code()).isEqualTo(1);
        assertThat(exit.out()).isEmpty();
        assertThat(run("./placer").result()).endsWith("whole\n");
    }

    @Test
    void whatAKilledBuildLeftIsNotTrusted() throws Exception {
        write("my checkout/cli/target/placer.jar", "half");
        Exit exit = run("ln -s \"$(sh -c 'echo $$')\" 'my checkout/cli/target/build.lock'; ./placer");
        assertThat(exit.result()).endsWith("whole\n");
    }

    @Test
    void theProgramLearnsByWhichNameItWasCalled() throws Exception {
        write("bin/java", "#!/bin/sh\necho \"$PLACER_COMMAND\"\n");
        assertThat(run("./placer; my*/cli/src/dist/placer").result())
                .isEqualTo("./placer\nmy checkout/cli/src/dist/placer\n");
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        Exit exit = run("./placer >/dev/null; JAVA_HOME=/nowhere ./placer");
        assertThat(exit.code()).isEqualTo(1);
        assertThat(exit.err()).contains("no java in JAVA_HOME");
    }

    private Exit run(String script) throws IOException, InterruptedException {
        return Exit.shell(folder, "export PATH=\"$PWD/bin:$PATH\" JAVA_HOME=\"$PWD\"; " + script);
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}

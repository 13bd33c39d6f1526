package io.nfvplacer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import io.nfvplacer.Solution;
import io.nfvplacer.Status;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import io.nfvplacer.io.SolutionJson;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: its streams, its locale, its memory and its signals. */
@DisabledOnOs(OS.WINDOWS)
class ProcessIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void prepare() throws Exception {
        Exit.linkCheckout(folder);
        // The first start makes the class-data archive, and says so on a terminal.
        Exit.shell(folder, "./placer --version").result();
        InstanceJson.write(
                Generator.backbone(1000)
                        .withAttacks(60)
                        .withTargets(6)
                        .generate()
                        .instance(),
                folder.resolve("hard.json"));
    }

    @Test
    void theJarKnowsItsVersionAndStartsFromAClassDataArchive() throws Exception {
        Exit exit = Exit.shell(folder, "JAVA_OPTS=-Xlog:class+load:file=loaded.txt ./placer --version");
        assertThat(exit.result()).matches("NFV Placer \\d+\\.\\d+\\.\\d+.*\n");
        assertThat(folder.resolve("loaded.txt"))
                .content()
                .contains("io.nfvplacer.cli.SolveCommand source: shared objects file");
    }

    @Test
    void theLocaleChangesNothing() throws Exception {
        Exit exit = Exit.shell(folder, """
                sed s/Dublin/Átha/ examples/europe.json >é.json
                LC_ALL=C JAVA_OPTS='-Duser.language=de -Dfile.encoding=ISO-8859-1' ./placer solve é.json
                """);
        assertThat(exit.result()).containsPattern("Átha +\\d+ × filter").containsPattern(", \\d+\\.\\d+ s\\.\n");
        assertThat(exit.err()).isEmpty();
    }

    @Test
    void aFallbackIsAWarningOnStandardError() throws Exception {
        Exit exit = Exit.shell(
                folder, "JAVA_OPTS=-Dos.arch=vax ./placer solve examples/standing.json --method compact --format json");
        assertThat(exit.result()).startsWith("{").contains("\"backend\": \"ojalgo\"");
        assertThat(exit.err()).startsWith("warning: ").contains("Falling back to ojalgo");
    }

    @Test
    void aDefaultSolveLoadsNoBackend() throws Exception {
        Exit exit = Exit.shell(folder, "JAVA_OPTS=-Xlog:class+load:file=solve.txt ./placer solve examples/europe.json");
        assertThat(exit.result()).contains("backend core");
        assertThat(folder.resolve("solve.txt"))
                .content()
                .contains("io.nfvplacer.Placer")
                .doesNotContain("io.nfvplacer.backend.scip");
    }

    @Test
    void runningOutOfMemoryIsAMessage() throws Exception {
        Exit exit = Exit.shell(folder, "JAVA_OPTS=-Xmx16m ./placer generate --size 100000");
        assertThat(exit.refusal()).contains("JAVA_OPTS=-Xmx");
    }

    @Test
    void aPipeGetsNoProgress() throws Exception {
        Exit exit = Exit.shell(folder, "./placer solve hard.json --time-limit 1.3");
        // The solve outlasts the progress line's delay. Whether it has a plan by then depends on the machine.
        assertThat(exit.out()).containsPattern("^(FEASIBLE|UNKNOWN)");
        assertThat(exit.err()).isEmpty();
    }

    @Test
    void aTerminalGetsProgressAndControlCGivesTheBestPlan() throws Exception {
        String terminal = "env --default-signal=INT SHELL=/bin/sh script -qec ";
        assumeTrue(Exit.shell(folder, terminal + "true /dev/null").code() == 0, "needs util-linux's script");
        Exit exit = Exit.shell(
                folder,
                "(until grep -qs gap screen; do sleep 0.1; done; printf '\\003') | " + terminal
                        + "'exec ./placer solve hard.json --format json >best.json' /dev/null >screen; code=$?;"
                        + " cat screen; exit $code");
        assertThat(exit.result())
                .containsPattern("\r\\d+\\.\\d s  best \\d+  bound \\d+  gap [\\d.]+%")
                .doesNotContainPattern("(?s)\n.*Ctrl-C stops");
        Solution best = SolutionJson.read(folder.resolve("best.json"));
        assertThat(best.status()).isEqualTo(Status.FEASIBLE);
        assertThat(best.placement()).isNotEmpty();
    }

    @Test
    void whatNativeCodePrintsGoesToStandardError() throws Exception {
        Exit exit = Exit.shell(
                folder,
                "\"$JAVA_HOME/bin/java\" -cp '" + System.getProperty("java.class.path") + "' '" + Chatty.class.getName()
                        + "'");
        assertThat(exit.result()).isEqualTo("result");
        assertThat(exit.err()).contains("banner", "stray");
    }

    static final class Chatty {
        public static void main(String[] args) {
            Console console = Console.ofProcess();
            System.out.println("stray");
            console.descriptors()
                    .withOutputDiverted(
                            () -> NativeLibrary.getProcess().getFunction("puts").invokeInt(new Object[] {"banner"}));
            console.print("result");
        }
    }
}

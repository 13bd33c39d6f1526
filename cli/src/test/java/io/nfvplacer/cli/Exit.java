package io.nfvplacer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How a command ended, and the ways in which tests run one. */
record Exit(int code, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final String EUROPE = example("europe.json");
    static final String OVERRUN = example("overrun.json");

    static String example(String name) {
        return ROOT.resolve("examples").resolve(name).toString();
    }

    static Exit placer(Object... args) {
        return piped("", args);
    }

    /** Runs the command line in this JVM. */
    static Exit piped(String input, Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var console = new Console(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                new Descriptors() {},
                new Interruption(handler -> {}));
        int code = PlacerCommand.run(
                console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Exit(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a shell script in a folder. */
    static Exit shell(Path folder, String script) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        Path file = Files.writeString(Files.createTempFile(folder, "script", ""), script);
        var builder = new ProcessBuilder("sh", file.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // The JVM would announce these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        process.getOutputStream().close();
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("it hangs: " + script);
        }
        return new Exit(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Makes a folder look like the project's root to the commands in the docs. */
    static void linkCheckout(Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("placer"), ROOT.resolve("placer"));
        Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples"));
    }

    /** Standard output, of a command that must have succeeded. */
    String result() {
        assertThat(code).as(err).isZero();
        return out;
    }

    /** The one line with which a command must have refused. */
    String refusal() {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("error: ").hasLineCount(1);
        return err;
    }
}

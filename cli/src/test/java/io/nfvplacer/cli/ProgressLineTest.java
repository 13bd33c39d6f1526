package io.nfvplacer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.nfvplacer.Options;
import io.nfvplacer.Placer;
import io.nfvplacer.io.InstanceJson;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLineTest {
    @Test
    @Timeout(60)
    void aTerminalSeesWhatTheListenerHeardOfTheLeakUntilTheEnd() throws InterruptedException {
        var screen = new ByteArrayOutputStream();
        var terminal = new Descriptors() {
            @Override
            public boolean errorIsTerminal() {
                return true;
            }
        };
        var console = new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(screen, true, UTF_8),
                terminal,
                new Interruption(handler -> {}));
        try (var line = ProgressLine.start(console, 0)) {
            Placer.solve(
                    InstanceJson.read(Path.of(Exit.OVERRUN)),
                    Options.defaults().withBudget(0).withListener(line.listener(ProgressLine.Captions.LEAK)));
            while (!screen.toString(UTF_8).contains("gap 0%")) {
                Thread.sleep(20);
            }
        }
        assertThat(screen.toString(UTF_8))
                .contains(" s  leak at most 1900  at least 1900  gap 0%")
                .endsWith("\r\u001b[K");
    }
}

package io.nfvplacer.cli;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.io.InstanceJson;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs the common commands once, so that the launcher's class-data archive holds the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        Console process = Console.ofProcess();
        byte[] instance = InstanceJson.toJson(ring()).getBytes(StandardCharsets.UTF_8);
        for (String command : List.of("solve -", "solve - --format json --time-limit 5")) {
            var console = new Console(
                    new ByteArrayInputStream(instance),
                    OutputStream.nullOutputStream(),
                    process.err(),
                    process.descriptors(),
                    process.interruption());
            PlacerCommand.run(console, command.split(" ", -1));
        }
        process.interruption().finish(ExitCode.RESULT);
    }

    private static Instance ring() {
        var ring = Instance.builder().nfvType(NfvType.of("f", 16, 130).withResource("cpu", 4));
        for (int v = 0; v < 8; v++) {
            ring.node(Node.of("n" + v).withResource("cpu", 40)).link("n" + v, "n" + (v + 1) % 8);
        }
        return ring.attack(Attack.of("n0", "n4", 300))
                .attack(Attack.of("n2", "n4", 200))
                .build();
    }
}

package io.nfvplacer.cli;

import io.nfvplacer.Attack;
import io.nfvplacer.Instance;
import io.nfvplacer.Link;
import io.nfvplacer.NfvType;
import io.nfvplacer.Node;
import io.nfvplacer.io.Generator;
import io.nfvplacer.io.InstanceJson;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Runs the common commands once, so that the launcher's class-data archive holds the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        Console process = Console.ofProcess();
        Instance drawn = Generator.backbone(60).generate().instance();
        solve(process, drawn, "");
        solve(process, drawn, "--format json --backend ortools");
        solve(process, drawn, "--gap 0.1 --backend ojalgo");
        solve(process, ring(9000), "");
        solve(process, ring(300), "--model node-arc --penalty 20");
        process.interruption().finish(ExitCode.RESULT);
    }

    private static void solve(Console process, Instance instance, String options) {
        var console = new Console(
                new ByteArrayInputStream(InstanceJson.toJson(instance).getBytes(StandardCharsets.UTF_8)),
                OutputStream.nullOutputStream(),
                process.err(),
                process.descriptors(),
                process.interruption());
        PlacerCommand.run(console, ("solve - --time-limit 1 " + options).strip().split(" ", -1));
    }

    private static Instance ring(double volume) {
        var ring = Instance.builder().nfvType(NfvType.of("f", 16, 130).withResource("cpu", 4));
        for (int v = 0; v < 6; v++) {
            ring.node(Node.of("n" + v).withResource("cpu", 40))
                    .link(Link.of("n" + v, "n" + (v + 1) % 6).withBandwidth(150));
        }
        return ring.attack(Attack.of("n0", "n3", volume))
                .attack(Attack.of("n1", "n3", 200))
                .build();
    }
}

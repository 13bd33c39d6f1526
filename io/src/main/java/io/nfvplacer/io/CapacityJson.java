package io.nfvplacer.io;

import io.nfvplacer.Capacity;
import io.nfvplacer.io.json.JsonOutput;
import io.nfvplacer.io.json.SolutionWriter;

/** Capacities as JSON; {@code docs/cli.md} lists the fields. Thread-safe. */
public final class CapacityJson {
    private CapacityJson() {}

    /** The JSON text. {@link OutputFile#write} saves it. */
    public static String toJson(Capacity capacity) {
        return JsonOutput.document(out -> {
            out.count("version", 1);
            SolutionWriter.survive(out, capacity.survive());
            out.objects("scenarios", capacity.scenarios(), CapacityJson::scenario);
            SolutionWriter.unreachable(out, capacity.unreachable());
            SolutionWriter.statistics(out, capacity.statistics());
        });
    }

    private static void scenario(JsonOutput out, Capacity.Scenario scenario) {
        scenario.name().ifPresent(name -> out.text("scenario", name));
        out.number("volume", scenario.volume());
        factor(out, "running", scenario.running());
        factor(out, "possible", scenario.possible());
        out.flag("proven", scenario.running().proven() && scenario.possible().proven())
                .texts("bottleneck", scenario.bottleneck());
    }

    private static void factor(JsonOutput out, String key, Capacity.Factor factor) {
        out.number(key, factor.value()).number(key + "Bound", factor.bound());
        factor.worstFailure().ifPresent(node -> out.text(key + "WorstFailure", node));
    }
}

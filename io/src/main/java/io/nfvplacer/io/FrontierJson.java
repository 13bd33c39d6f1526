package io.nfvplacer.io;

import io.nfvplacer.Frontier;
import io.nfvplacer.io.json.JsonOutput;
import io.nfvplacer.io.json.SolutionWriter;

/** Frontiers as JSON; {@code docs/cli.md} lists the fields. Thread-safe. */
public final class FrontierJson {
    private FrontierJson() {}

    /** The JSON text. {@link OutputFile#write} saves it. */
    public static String toJson(Frontier frontier) {
        return JsonOutput.document(out -> {
            out.count("version", 1)
                    .text("model", frontier.model().id())
                    .text("backend", frontier.backend())
                    .flag("complete", frontier.complete())
                    .objects("points", frontier.points(), FrontierJson::point);
            SolutionWriter.unreachable(out, frontier.unreachable());
            SolutionWriter.statistics(out, frontier.statistics());
        });
    }

    private static void point(JsonOutput out, Frontier.Point point) {
        out.number("cost", point.cost()).number("leak", point.leak()).flag("proven", point.proven());
        SolutionWriter.plan(out, point.plan());
        SolutionWriter.routing(out, point.routing());
    }
}

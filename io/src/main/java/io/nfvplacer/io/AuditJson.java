package io.nfvplacer.io;

import io.nfvplacer.Audit;
import io.nfvplacer.io.json.JsonOutput;
import io.nfvplacer.io.json.SolutionWriter;

/** Audits as JSON; {@code docs/cli.md} lists the fields. Thread-safe. */
public final class AuditJson {
    private AuditJson() {}

    /** The JSON text. {@link OutputFile#write} saves it. */
    public static String toJson(Audit audit) {
        return JsonOutput.document(out -> {
            out.count("version", 1)
                    .text("model", audit.model().id())
                    .text("backend", audit.backend())
                    .number("cost", audit.cost())
                    .number("leak", audit.leak())
                    .flag("exact", audit.exact())
                    .flag("filteringChosen", audit.filteringChosen())
                    .objects("violations", audit.violations(), AuditJson::violation);
            SolutionWriter.survive(out, audit.survive());
            if (!audit.cases().isEmpty()) {
                out.object("worstCase", () -> figures(out, audit.cases().get(0)));
                out.objects("cases", audit.cases(), AuditJson::figures);
            }
            if (!audit.priorities().isEmpty()) {
                out.objects("priorities", audit.priorities(), SolutionWriter::priority);
            }
            SolutionWriter.plan(out, audit.plan());
            SolutionWriter.routing(out, audit.routing());
            SolutionWriter.paths(out, "weakestPaths", audit.weakestPaths());
            SolutionWriter.floodedLinks(out, audit.floodedLinks());
            SolutionWriter.unreachable(out, audit.unreachable());
            SolutionWriter.statistics(out, audit.statistics());
        });
    }

    private static void figures(JsonOutput out, Audit.Case one) {
        SolutionWriter.caseName(out, one.scenario(), one.failed())
                .number("leak", one.leak())
                .flag("exact", one.exact())
                .flag("filteringChosen", one.filteringChosen());
    }

    private static void violation(JsonOutput out, Audit.Violation violation) {
        out.text("kind", violation.kind().name()).text("node", violation.node());
        violation.resource().ifPresent(resource -> out.text("resource", resource));
        out.number("used", violation.used())
                .number("available", violation.available())
                .text("message", violation.message());
    }
}

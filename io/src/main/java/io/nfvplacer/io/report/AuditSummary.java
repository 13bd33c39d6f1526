package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Instance;
import io.nfvplacer.io.report.Summary.Figure;
import io.nfvplacer.io.report.Summary.Table;
import io.nfvplacer.io.report.Summary.Tone;
import java.util.ArrayList;
import java.util.List;

/** Puts an audit into words. */
public final class AuditSummary {
    private AuditSummary() {}

    /** The verdict and the leak first; then what is broken, the leak per attack and the weakest paths. */
    public static Summary of(Instance instance, Audit audit) {
        var tables = new Tables(instance);
        boolean broken = !audit.violations().isEmpty();
        boolean leaks = audit.leak() > 0;
        String leakVerdict = audit.exact() ? "LEAKS" : "MAY LEAK";
        return new Summary(
                broken ? "BROKEN PLAN" : leaks ? leakVerdict : "NO LEAK",
                broken ? Tone.BAD : leaks ? Tone.OPEN : Tone.GOOD,
                List.of(
                        new Figure("cost", Figures.amount(audit.cost())),
                        new Figure(audit.exact() ? "leak" : "leak at most", Figures.amount(audit.leak()))),
                paragraphs(instance, audit),
                List.of(
                        new Table(
                                "Broken constraints",
                                List.of("Node", "Fault"),
                                audit.violations().stream()
                                        .map(fault -> List.of(tables.node(fault.node()), fault.message()))
                                        .toList()),
                        tables.leaks(audit.routing()),
                        tables.paths(audit.weakestPaths()),
                        tables.plan("Plan", audit.plan())),
                "Audit by model " + audit.model().id() + ", backend " + audit.backend() + ", "
                        + Figures.seconds(audit.statistics().seconds()) + ".");
    }

    private static List<String> paragraphs(Instance instance, Audit audit) {
        List<String> paragraphs = new ArrayList<>();
        if (!audit.violations().isEmpty()) {
            paragraphs.add("The plan breaks " + Figures.count(audit.violations().size(), "constraint")
                    + ", so it cannot run as written. The figures take it at its word.");
        }
        double volume = instance.attacks().stream().mapToDouble(Attack::volume).sum();
        paragraphs.add(
                audit.leak() > 0
                        ? "Of an attack volume of " + Figures.amount(volume) + ", up to " + Figures.amount(audit.leak())
                                + " can reach the victims."
                        : "No routing that the network can carry gets any traffic past the filters.");
        if (audit.filteringChosen()) {
            paragraphs.add("The plan did not say how to share its filters among the attacks, so the audit chose the "
                    + (audit.exact() ? "best sharing." : "best sharing that it found."));
        }
        if (!audit.exact()) {
            paragraphs.add("The audit stopped before a proof, so the true leak may be smaller.");
        }
        return paragraphs;
    }
}

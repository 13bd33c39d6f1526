package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Instance;
import io.nfvplacer.io.report.Summary.KeyFigure;
import io.nfvplacer.io.report.Summary.Paragraph;
import io.nfvplacer.io.report.Summary.Severity;
import java.util.ArrayList;
import java.util.List;

/** Puts an audit into words: the verdict, what to do about it, and where the plan is weak. */
public final class AuditSummary {
    private final Instance instance;
    private final Audit audit;
    private final ResultTables tables;
    private final double leak;

    private AuditSummary(Instance instance, Audit audit) {
        this.instance = instance;
        this.audit = audit;
        tables = new ResultTables(instance);
        leak = tables.denoised(audit.leak());
    }

    /**
     * Sums up an audit.
     *
     * @param detailed whether to show each attack, however many there are
     * @param command the command line that solves the instance on top of the audited plan; may be empty
     */
    public static Summary of(Instance instance, Audit audit, boolean detailed, String command) {
        var words = new AuditSummary(instance, audit);
        boolean broken = !audit.violations().isEmpty();
        boolean leaks = words.leak > 0;
        boolean abridged = !detailed && words.tables.hasManyAttacks();
        String leakVerdict = audit.exact() ? "LEAKS" : "MAY LEAK";
        var summary = new Summary(
                broken ? "BROKEN PLAN" : leaks ? leakVerdict : "NO LEAK",
                broken ? Severity.BAD : leaks ? Severity.OPEN : Severity.GOOD,
                List.of(
                        new KeyFigure("cost", Figures.amount(audit.cost())),
                        new KeyFigure(audit.exact() ? "leak" : "leak at most", Figures.amount(words.leak))),
                words.paragraphs(command),
                words.tables(detailed, abridged),
                abridged,
                "Audit by model " + audit.model().id() + ", backend " + audit.backend() + ", "
                        + Figures.seconds(audit.statistics().seconds()) + ".");
        return TopologyWarning.addTo(summary, audit.unreachable(), detailed);
    }

    private List<ReportTable> tables(boolean detailed, boolean abridged) {
        List<ReportTable> shown = new ArrayList<>();
        shown.add(tables.violations(audit.violations(), detailed));
        shown.add(
                detailed
                        ? tables.byAttack("By attack", audit.plan().filtering(), audit.routing())
                        : tables.worstLeaks(audit.routing()));
        if (!abridged) {
            shown.add(tables.paths(audit.weakestPaths()));
            shown.add(tables.byNode("Plan", audit.plan()));
        }
        return shown;
    }

    private List<Paragraph> paragraphs(String command) {
        List<Paragraph> paragraphs = new ArrayList<>();
        if (!audit.violations().isEmpty()) {
            paragraphs.add(
                    Paragraph.of("Mend the " + Figures.count(audit.violations().size(), "broken constraint")
                            + ": the plan cannot run as written. The figures take it at its word."));
        } else if (leak > 0 && audit.exact()) {
            paragraphs.add(
                    command.isEmpty()
                            ? Paragraph.of("To close the leak, solve with this plan as --installed.")
                            : new Paragraph("To close the leak, run:", command));
        }
        double volume = instance.attacks().stream().mapToDouble(Attack::volume).sum();
        paragraphs.add(Paragraph.of(
                leak > 0
                        ? "Of an attack volume of " + Figures.amount(volume) + ", up to " + Figures.amount(leak)
                                + " can reach the victims."
                        : "No routing that the network can carry gets any traffic past the filters."));
        if (!audit.exact()) {
            paragraphs.add(
                    Paragraph.of(
                            "The audit stopped before a proof, so the true leak may be smaller. Allow more time with --time-limit."));
        }
        if (audit.filteringChosen()) {
            paragraphs.add(Paragraph.of(
                    "The plan did not say how to share its filters among the attacks, so the audit chose the "
                            + (audit.exact() ? "best sharing." : "best sharing that it found.")));
        }
        long stopped = PlanContents.count(audit.plan().unneeded());
        if (stopped > 0) {
            paragraphs.add(Paragraph.of("The plan says to stop " + Figures.count(stopped, "NFV")
                    + ", and the audit takes that as done. If it was not, add --keep-unneeded."));
        }
        return paragraphs;
    }
}

package io.nfvplacer.io.report;

import io.nfvplacer.Attack;
import io.nfvplacer.Audit;
import io.nfvplacer.Instance;
import io.nfvplacer.internal.text.Words;
import io.nfvplacer.io.report.Summary.KeyFigure;
import io.nfvplacer.io.report.Summary.Paragraph;
import io.nfvplacer.io.report.Summary.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts an audit into words: the verdict, what to do about it, and where the plan is weak. */
public final class AuditSummary {
    private final Instance instance;
    private final Audit audit;
    private final ResultTables tables;
    private final CaseTables cases;
    private final double leak;

    private AuditSummary(Instance instance, Audit audit, Detail detail) {
        this.instance = instance;
        this.audit = audit;
        tables = new ResultTables(instance);
        cases = new CaseTables(instance, audit.plan(), detail);
        leak = tables.denoised(audit.leak());
    }

    /**
     * Sums up an audit.
     *
     * @param command the command line that solves the instance on top of the audited plan; may be empty
     */
    public static Summary of(Instance instance, Audit audit, Detail detail, String command) {
        var words = new AuditSummary(instance, audit, detail);
        boolean broken = !audit.violations().isEmpty();
        boolean leaks = words.leak > 0;
        boolean abridged = detail == Detail.BRIEF && words.tables.hasManyAttacks();
        String leakVerdict = audit.exact() ? "LEAKS" : "MAY LEAK";
        var summary = new Summary(
                broken ? "BROKEN PLAN" : leaks ? leakVerdict : "NO LEAK",
                broken ? Severity.BAD : leaks ? Severity.OPEN : Severity.GOOD,
                List.of(
                        new KeyFigure("cost", Figures.amount(audit.cost())),
                        new KeyFigure(audit.exact() ? "leak" : "leak at most", words.tables.mbps(words.leak))),
                words.paragraphs(command),
                words.tables(detail),
                abridged,
                "Audit by model " + audit.model().id() + ", backend " + audit.backend() + ", "
                        + Figures.seconds(audit.statistics().seconds()) + ".");
        return TopologyWarning.addTo(
                FloodWarning.addTo(summary, audit.floodedLinks(), words.tables, detail), audit.unreachable(), detail);
    }

    private List<ReportTable> tables(Detail detail) {
        var victims = new VictimTables(instance, audit.plan(), audit.unreachable(), detail);
        List<ReportTable> shown = new ArrayList<>();
        shown.add(tables.violations(audit.violations(), detail));
        shown.add(victims.byPriority(audit.priorities(), false));
        shown.add(cases.leaks(audit.cases()));
        if (detail == Detail.PAGE) {
            shown.add(tables.starts("Plan", audit.plan()));
        } else {
            shown.addAll(tablesOfTheWorstCase(victims, detail));
        }
        return shown;
    }

    /** If there are several cases, each title names the one that all its figures belong to. */
    private List<ReportTable> tablesOfTheWorstCase(VictimTables victims, Detail detail) {
        CaseView worst = new CaseViews(instance, audit.plan()).of(audit).get(0);
        String when = audit.cases().isEmpty() ? "" : " (" + shortName(worst) + ")";
        boolean many = tables.hasManyAttacks();
        List<ReportTable> shown = new ArrayList<>();
        if (many && (leak > 0 || detail == Detail.FULL)) {
            shown.add(victims.byVictim("By victim, in the worst routing" + when, List.of(worst)));
            shown.add(victims.bySite("By site" + when, List.of(worst)));
        }
        if (detail == Detail.FULL) {
            List<Attack> attacks = new PlanCases(instance, audit.plan()).attacks(worst.scenario());
            shown.add(tables.byAttack("By attack" + when, attacks, worst.filtering(), worst.routing()));
        } else if (!many) {
            shown.add(tables.worstLeaks("Leak in the worst routing" + when, worst.routing()));
        }
        if (detail == Detail.FULL || !many) {
            shown.add(tables.paths("Weakest paths" + when, worst.paths()));
            shown.add(tables.byNode(audit.survive() > 0 ? "Plan, with nothing failed" : "Plan", audit.plan()));
        }
        return shown;
    }

    private String shortName(CaseView view) {
        String failure = view.failed().map(tables::node).orElse("nothing") + " failed";
        return view.scenario()
                .map(name -> "scenario " + name + (audit.survive() > 0 ? ", " + failure : ""))
                .orElse(failure);
    }

    private String worstCase() {
        Optional<Audit.Case> worst = audit.cases().stream().findFirst();
        double volume = worst.map(one -> cases.volume(one.scenario()))
                .orElseGet(() ->
                        instance.attacks().stream().mapToDouble(Attack::volume).sum());
        return worst.map(one -> "The worst case is " + name(one) + ". ").orElse("") + "Of an attack volume of "
                + tables.mbps(volume) + ", up to " + tables.mbps(leak) + " can reach the victims.";
    }

    private String name(Audit.Case one) {
        Optional<String> failure = one.failed().map(node -> "the failure of " + tables.node(node));
        return one.scenario()
                .map(name -> "the scenario " + Words.quote(name)
                        + failure.map(words -> " with " + words).orElse(""))
                .orElse(failure.orElse("the one in which nothing fails"));
    }

    private String noLeak() {
        return "No routing that the network can carry gets any traffic past the filters"
                + (instance.scenarios().size() > 1 ? ", in any scenario" : "")
                + (audit.survive() > 0 ? ", even if the NFVs of any one node fail." : ".");
    }

    private List<String> failures() {
        if (audit.survive() == 0) {
            return audit.plan().failovers().isEmpty()
                    ? List.of()
                    : List.of("The plan's failovers were not audited. To try each failure, add --survive 1.");
        }
        Map<Optional<String>, Double> intact = new HashMap<>();
        audit.cases().stream()
                .filter(one -> one.failed().isEmpty())
                .forEach(one -> intact.put(one.scenario(), one.leak()));
        List<String> weak = audit.cases().stream()
                .filter(one ->
                        one.exact() && tables.denoised(one.leak() - intact.getOrDefault(one.scenario(), 0.0)) > 0)
                .flatMap(one -> one.failed().stream())
                .distinct()
                .map(tables::node)
                .toList();
        List<String> sentences = new ArrayList<>();
        if (!weak.isEmpty()) {
            sentences.add((weak.size() == 1 ? "Single point" : "Single points") + " of failure: "
                    + String.join(", ", weak) + ".");
        }
        if (audit.cases().stream().anyMatch(one -> one.failed().isPresent() && one.filteringChosen())) {
            sentences.add(
                    "The plan has no failovers, so after each failure the audit shared the remaining filters anew.");
        }
        return sentences;
    }

    private List<Paragraph> paragraphs(String command) {
        List<Paragraph> paragraphs = new ArrayList<>();
        if (!audit.violations().isEmpty()) {
            paragraphs.add(
                    Paragraph.of("Fix the " + Figures.count(audit.violations().size(), "broken constraint")
                            + ": the plan cannot run as written. The figures assume that it could."));
        } else if (leak > 0 && audit.exact()) {
            paragraphs.add(
                    command.isEmpty()
                            ? Paragraph.of("To close the leak, solve with this plan as --installed"
                                    + (audit.survive() > 0 ? ", and with --survive 1." : "."))
                            : new Paragraph("To close the leak, run:", command));
        }
        paragraphs.add(Paragraph.of(leak > 0 ? worstCase() : noLeak()));
        failures().forEach(sentence -> paragraphs.add(Paragraph.of(sentence)));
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

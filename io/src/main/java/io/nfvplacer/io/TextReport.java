package io.nfvplacer.io;

import io.nfvplacer.Audit;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Solution;
import io.nfvplacer.io.report.AuditSummary;
import io.nfvplacer.io.report.FrontierSummary;
import io.nfvplacer.io.report.SolutionSummary;
import io.nfvplacer.io.report.TextPage;

/**
 * Results as the command line prints them: the verdict first, then tables. The text is safe for a terminal. It is
 * meant for people, and its wording may change between releases. Thread-safe.
 */
public final class TextReport {
    private TextReport() {}

    /** A solution of the instance. */
    public static String of(Instance instance, Solution solution) {
        return TextPage.render(SolutionSummary.of(instance, solution));
    }

    /** An audit of a plan for the instance. */
    public static String of(Instance instance, Audit audit) {
        return TextPage.render(AuditSummary.of(instance, audit));
    }

    /** A frontier of the instance. */
    public static String of(Instance instance, Frontier frontier) {
        return TextPage.render(FrontierSummary.of(instance, frontier));
    }
}

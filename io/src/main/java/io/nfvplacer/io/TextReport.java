package io.nfvplacer.io;

import io.nfvplacer.Audit;
import io.nfvplacer.Capacity;
import io.nfvplacer.Frontier;
import io.nfvplacer.Instance;
import io.nfvplacer.Solution;
import io.nfvplacer.io.report.AuditSummary;
import io.nfvplacer.io.report.CapacitySummary;
import io.nfvplacer.io.report.Detail;
import io.nfvplacer.io.report.FrontierSummary;
import io.nfvplacer.io.report.SolutionSummary;
import io.nfvplacer.io.report.TextPage;

/**
 * Results as the command line prints them: the verdict and what to do, and then tables, within 120 columns. The text is
 * safe for a terminal. It is meant for people, and its wording may change between releases. Thread-safe.
 *
 * <pre>{@code
 * String byAttack = TextReport.of(instance, solution, TextOptions.defaults().withDetails(true));
 * }</pre>
 */
public final class TextReport {
    private TextReport() {}

    /** A solution of the instance. */
    public static String of(Instance instance, Solution solution) {
        return of(instance, solution, TextOptions.defaults());
    }

    /** A solution of the instance, as the options ask. */
    public static String of(Instance instance, Solution solution, TextOptions options) {
        return TextPage.render(
                SolutionSummary.of(instance, solution, Detail.ofText(options.details()), options.solveCommand()));
    }

    /** An audit of a plan for the instance. */
    public static String of(Instance instance, Audit audit) {
        return of(instance, audit, TextOptions.defaults());
    }

    /** An audit of a plan for the instance, as the options ask. */
    public static String of(Instance instance, Audit audit, TextOptions options) {
        return TextPage.render(
                AuditSummary.of(instance, audit, Detail.ofText(options.details()), options.solveCommand()));
    }

    /** A frontier of the instance. */
    public static String of(Instance instance, Frontier frontier) {
        return of(instance, frontier, TextOptions.defaults());
    }

    /** A frontier of the instance, as the options ask. */
    public static String of(Instance instance, Frontier frontier, TextOptions options) {
        return TextPage.render(FrontierSummary.of(instance, frontier, Detail.ofText(options.details())));
    }

    /** The capacity of the instance. */
    public static String of(Instance instance, Capacity capacity) {
        return of(instance, capacity, TextOptions.defaults());
    }

    /** The capacity of the instance, as the options ask. */
    public static String of(Instance instance, Capacity capacity, TextOptions options) {
        return TextPage.render(CapacitySummary.of(instance, capacity, Detail.ofText(options.details())));
    }
}

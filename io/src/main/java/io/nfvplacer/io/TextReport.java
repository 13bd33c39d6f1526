package io.nfvplacer.io;

import io.nfvplacer.Instance;
import io.nfvplacer.Solution;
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
}

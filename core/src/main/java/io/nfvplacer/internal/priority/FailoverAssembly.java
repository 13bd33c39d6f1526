package io.nfvplacer.internal.priority;

import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.plan.IndexedPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Turns a plan for the copies of a {@link CaseExpansion} into one for the instance, with its failovers. Thread-safe. */
final class FailoverAssembly {
    private final IndexedInstance instance;
    private final CaseExpansion expansion;
    private final boolean failures;

    // A search reports the same plan with each new bound.
    private IndexedPlan last = IndexedPlan.NONE;
    private IndexedPlan assembled = IndexedPlan.NONE;

    FailoverAssembly(IndexedInstance instance, CaseExpansion expansion, boolean failures) {
        this.instance = instance;
        this.expansion = expansion;
        this.failures = failures;
    }

    synchronized IndexedPlan of(IndexedPlan copies) {
        if (!copies.equals(last)) {
            last = copies;
            assembled = assemble(copies);
        }
        return assembled;
    }

    private IndexedPlan assemble(IndexedPlan copies) {
        SortedMap<IndexedCase, List<IndexedPlan.Share>> byCase = expansion.split(copies);
        List<IndexedPlan.Share> shares = new ArrayList<>();
        Map<IndexedCase, List<IndexedPlan.Share>> failovers = new HashMap<>();
        var leaks = new CaseLeaks(instance);
        for (int s = 0; s < instance.scenarioCount(); s++) {
            List<IndexedPlan.Share> intact = byCase.getOrDefault(IndexedCase.intact(s), List.of());
            shares.addAll(intact);
            for (int v : failures
                    ? intact.stream()
                            .mapToInt(IndexedPlan.Share::node)
                            .distinct()
                            .toArray()
                    : new int[0]) {
                var failure = new IndexedCase(s, v);
                // A search that ran out of time may have done less for a failure than changing nothing does.
                List<IndexedPlan.Share> own = byCase.getOrDefault(failure, List.of());
                List<IndexedPlan.Share> rest =
                        intact.stream().filter(share -> share.node() != v).toList();
                boolean worse = GoalProgramming.isWorse(leaks.byPriority(s, own), leaks.byPriority(s, rest));
                failovers.put(failure, worse ? rest : own);
            }
        }
        return new IndexedPlan(copies.starts(), shares, failovers);
    }
}

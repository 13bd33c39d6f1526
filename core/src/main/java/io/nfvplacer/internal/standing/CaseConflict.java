package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.feasibility.ConflictAnalysis;
import io.nfvplacer.internal.feasibility.Feasibility;
import io.nfvplacer.internal.feasibility.IndexedConflict;
import io.nfvplacer.internal.feasibility.Shortfall;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.instance.IndexedInstance;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.solve.SolveContext;
import java.util.List;
import java.util.TreeSet;

/**
 * Why a standing defence has no plan.
 *
 * @param conflict in terms of the instance's attacks; one may be listed for several failures
 * @param cases for each of its attacks, the case in which it takes part
 */
public record CaseConflict(IndexedConflict conflict, List<IndexedCase> cases) {
    /**
     * Explains cases that cannot all be stopped: by the first that is impossible alone, if there is one. Otherwise they
     * need different types in the same room.
     */
    public static CaseConflict explain(IndexedInstance instance, List<IndexedCase> impossible, SolveContext context) {
        var expansion = new CaseExpansion(instance, narrowed(instance, impossible, context));
        IndexedConflict copies = ConflictAnalysis.explain(expansion.instance(), context);
        return new CaseConflict(
                new IndexedConflict(
                        copies.attacks().stream().map(expansion::original).toList(),
                        copies.nodes(),
                        copies.soldOut(),
                        copies.shortfall(),
                        copies.leak(),
                        copies.routes(),
                        copies.minimal()),
                copies.attacks().stream().map(expansion::caseOf).toList());
    }

    private static List<IndexedCase> narrowed(IndexedInstance instance, List<IndexedCase> cases, SolveContext context) {
        // A failure is not to blame for a scenario that cannot be stopped anyway.
        var suspects = new TreeSet<>(cases);
        cases.forEach(which -> suspects.add(IndexedCase.intact(which.scenario())));
        for (IndexedCase which : suspects) {
            if (suspects.size() > 1 && !context.shouldStop() && isImpossible(instance, which, context)) {
                return List.of(which);
            }
        }
        return cases.stream().sorted().toList();
    }

    private static boolean isImpossible(IndexedInstance instance, IndexedCase which, SolveContext context) {
        IndexedInstance alone = new CaseExpansion(instance, List.of(which)).instance();
        return Shortfall.decide(alone, context) instanceof Feasibility.Impossible;
    }
}

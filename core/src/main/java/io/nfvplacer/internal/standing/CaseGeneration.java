package io.nfvplacer.internal.standing;

import io.nfvplacer.internal.full.Baseline;
import io.nfvplacer.internal.full.FullModel;
import io.nfvplacer.internal.full.FullResult;
import io.nfvplacer.internal.instance.IndexedCase;
import io.nfvplacer.internal.plan.CaseExpansion;
import io.nfvplacer.internal.plan.IndexedPlan;
import io.nfvplacer.internal.solve.SolveContext;
import io.nfvplacer.internal.standing.subproblem.CaseOracle;
import io.nfvplacer.internal.standing.subproblem.StandingSearch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plain method: solve the cases in which nothing fails by a baseline, check every other case by a linear program,
 * add those that are broken, and repeat.
 */
final class CaseGeneration {
    private final StandingSearch search;
    private final List<IndexedCase> active;
    private List<IndexedCase> broken = List.of();
    private @Nullable IndexedPlan checked;

    private CaseGeneration(StandingSearch search) {
        this.search = search;
        active = new ArrayList<>(IndexedCase.all(search.problem().instance(), false));
    }

    /** Works until the incumbent is closed or the call must stop. Returns cases that no plan stops, if there are such. */
    static List<IndexedCase> search(StandingSearch search, Baseline method) {
        return new CaseGeneration(search).run(method);
    }

    private List<IndexedCase> run(Baseline method) {
        SolveContext context = search.context();
        do {
            active.addAll(broken);
            broken = List.of();
            checked = null;
            var cases = new CaseExpansion(search.problem().instance(), active);
            FullResult result = FullModel.solve(
                    cases.instance(), method, context, search.incumbent().wantedGap(), (best, cost, bound) -> {
                        best.ifPresent(plan -> check(cases, plan));
                        search.incumbent().raiseBound(bound, !context.trustsSearch());
                    });
            if (result.isInfeasible()) {
                return active;
            }
        } while (!broken.isEmpty() && !context.shouldStop());
        return List.of();
    }

    private void check(CaseExpansion cases, IndexedPlan plan) {
        if (plan.equals(checked)) {
            return;
        }
        checked = plan;
        cases.split(plan).forEach(search.oracle()::remember);
        double[] point = search.problem().point(plan.starts());
        List<CaseOracle.BrokenCase> found = search.oracle().check(point, Integer.MAX_VALUE);
        if (found.isEmpty()) {
            search.offer(point);
        }
        broken = found.stream()
                .map(CaseOracle.BrokenCase::which)
                .filter(which -> !active.contains(which))
                .toList();
    }
}
